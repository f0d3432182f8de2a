// Package neon writes the floating-point vector code that the transforms share.
package neon

import (
	"github.com/mmcloughlin/avo/operand"

	a "example.com/bignum/internal/gen/_asm/arm"
	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/schedule"
)

// Lanes is how many words a vector holds.
const Lanes = 2

// A Value is a vector, or one of its lanes standing for both.
type Value struct {
	vector operand.Op
	lane   int
}

// Lane returns one lane of v, as the last operand of a product.
func (v Value) Lane(i int) Value { return Value{v.vector, i} }

// IsWhole reports whether v is a vector, rather than one lane.
func (v Value) IsWhole() bool { return v.lane == a.Whole }

// Register returns that of a value that was made outside a loop.
func (v Value) Register() a.Vector { return v.vector.(a.Vector) }

// A Kernel is a function being written. Within [Kernel.Scheduled] it records steps. Outside,
// it emits each at once, into a register that it then holds.
type Kernel struct {
	body   *schedule.Body
	free   []operand.Op
	inMode a.Reg
}

// Steps are scheduled for the pipes and latencies of a Neoverse V2. Narrower processors need less overlap.
var vectorPipes, loaders = &schedule.Unit{Pipes: 4}, &schedule.Unit{Pipes: 3}

// Begin starts a kernel in the default floating-point mode, where FPCR is zero, whatever
// C code has left on its thread. Writing FPCR is slow, so it is done only when the mode differs.
func Begin(name, parameters string) *Kernel {
	a.Kernel(name+"NEON", "("+parameters+")", contract.Doc)
	k := &Kernel{inMode: a.Take()}
	for v := range a.Vector(32) {
		k.free = append(k.free, v)
	}
	a.Op("MRS", a.Text("FPCR"), k.inMode)
	k.setModeUnlessDefault(a.Zero)
	return k
}

// End restores the mode and returns from the kernel.
func (k *Kernel) End() {
	k.setModeUnlessDefault(k.inMode)
	a.Return()
}

func (k *Kernel) setModeUnlessDefault(mode a.Reg) {
	skip := a.NewLabel("default")
	a.Op("CBZ", k.inMode, skip)
	a.Op("MSR", mode, a.Text("FPCR"))
	a.Place(skip)
}

// Scope returns a function that frees the registers of both kinds that are taken from now on.
func (k *Kernel) Scope() (restore func()) {
	free, restoreGeneral := k.free, a.Scope()
	return func() {
		k.free = free
		restoreGeneral()
	}
}

// Loop emits a body that handles so many words, until the count, which may be zero, is done.
func (k *Kernel) Loop(count a.Reg, words int, pointers []a.Reg, body func()) {
	a.Loop(count, words, func() {
		k.Scheduled(body)
		a.Advance(words, pointers...)
	})
}

// Scheduled emits the steps of body, in the order in which they can start.
func (k *Kernel) Scheduled(body func()) {
	k.body = new(schedule.Body)
	body()
	k.body.Emit(k.free)
	k.body = nil
}

// An Emitter gets the registers of a step's sources, and then that of a new result.
type Emitter func(v []a.Vector)

// Step adds an instruction for the vector pipes.
func (k *Kernel) Step(latency int, result schedule.Result, emit Emitter, sources ...Value) Value {
	return k.step(schedule.Kind{Unit: vectorPipes, Latency: latency, Result: result}, emit, sources...)
}

func (k *Kernel) step(kind schedule.Kind, emit Emitter, sources ...Value) Value {
	kind.Emit = func(operands ...operand.Op) {
		var registers []a.Vector
		for _, o := range operands {
			registers = append(registers, o.(a.Vector))
		}
		emit(registers)
	}
	var operands []operand.Op
	for _, s := range sources {
		operands = append(operands, s.vector)
	}
	switch {
	case k.body != nil:
		return Value{k.body.Step(kind, operands...), a.Whole}
	case kind.Result == schedule.ToMemory:
		kind.Emit(operands...)
		return Value{}
	case kind.Result != schedule.ToNewRegister:
		panic("outside a loop, a step cannot spoil a value")
	}
	held := k.free[len(k.free)-1]
	k.free = k.free[:len(k.free)-1]
	kind.Emit(append(operands, held)...)
	return Value{held, a.Whole}
}

func (k *Kernel) loadBy(instruction string, from a.Text) Value {
	kind := schedule.Kind{Unit: loaders, Latency: 6}
	return k.step(kind, func(v []a.Vector) { a.Op(instruction, from, v[0].Float()) })
}

// LoadFrom loads the vector at an address.
func (k *Kernel) LoadFrom(from a.Text) Value { return k.loadBy("FMOVQ", from) }

// LoadWord loads the first lane.
func (k *Kernel) LoadWord(from a.Text) Value { return k.loadBy("FMOVD", from) }

// Load loads vector i of the array at base.
func (k *Kernel) Load(base a.Reg, i int) Value { return k.LoadFrom(a.Word(base, i*Lanes)) }

// Store sets vector i of the array at base. The result must depend on every load from there.
func (k *Kernel) Store(base a.Reg, i int, x Value) { k.store(base, i, x, false) }

// StoreAfterLoads is Store for any result. It waits for every load that a step has used so far.
func (k *Kernel) StoreAfterLoads(base a.Reg, i int, x Value) { k.store(base, i, x, true) }

func (k *Kernel) store(base a.Reg, i int, x Value, afterLoads bool) {
	kind := schedule.Kind{Unit: vectorPipes, Result: schedule.ToMemory, AfterLoads: afterLoads}
	k.step(kind, func(v []a.Vector) { a.Op("FMOVQ", v[0].Float(), a.Word(base, i*Lanes)) }, x)
}

// Repeated holds a word in both lanes.
func (k *Kernel) Repeated(word uint64) Value {
	defer a.Scope()()
	r := a.Take()
	a.Move(r, a.Hex(word))
	return k.Step(0, schedule.ToNewRegister, func(v []a.Vector) { a.Op("VDUP", r, v[0]) })
}

// Unary returns op x.
func (k *Kernel) Unary(op a.FloatOp, latency int, x Value) Value {
	return k.Step(latency, schedule.ToNewRegister, func(v []a.Vector) { op.Unary(v[1], v[0]) }, x)
}

func (k *Kernel) binary(op a.FloatOp, latency int, x, y Value) Value {
	return k.Step(latency, schedule.ToNewRegister, func(v []a.Vector) { op.Binary(v[2], v[0], v[1], y.lane) }, x, y)
}

// Add returns x + y.
func (k *Kernel) Add(x, y Value) Value { return k.binary(a.FADD, 2, x, y) }

// Sub returns x − y.
func (k *Kernel) Sub(x, y Value) Value { return k.binary(a.FSUB, 2, x, y) }

// Mul returns x·y.
func (k *Kernel) Mul(x, y Value) Value { return k.binary(a.FMUL, 3, x, y) }

// Fused returns x + y·w or x − y·w, in the place of x.
func (k *Kernel) Fused(op a.FloatOp, x, y, w Value) Value {
	return k.Step(4, schedule.OverLastSource, func(v []a.Vector) { op.Binary(v[2], v[0], v[1], w.lane) }, y, w, x)
}

// Copy returns x in a register of its own.
func (k *Kernel) Copy(x Value) Value {
	return k.Step(1, schedule.ToNewRegister, func(v []a.Vector) { a.Op("VMOV", v[0].Bytes(), v[1].Bytes()) }, x)
}

// OnWords returns the result of an integer instruction, such as VADD. VZIP1 gives the low lanes of x and y, and VZIP2 the high.
func (k *Kernel) OnWords(instruction string, x, y Value) Value {
	return k.Step(2, schedule.ToNewRegister, func(v []a.Vector) { a.Op(instruction, v[1], v[0], v[2]) }, x, y)
}

// OnBits returns the result of a logical instruction, such as VAND.
func (k *Kernel) OnBits(instruction string, x, y Value) Value {
	return k.Step(2, schedule.ToNewRegister, func(v []a.Vector) { a.Op(instruction, v[1].Bytes(), v[0].Bytes(), v[2].Bytes()) }, x, y)
}
