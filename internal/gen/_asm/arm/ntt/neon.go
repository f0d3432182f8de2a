package main

import (
	"github.com/mmcloughlin/avo/operand"

	a "example.com/bignum/internal/gen/_asm/arm"
	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/schedule"
	"example.com/bignum/internal/ntt/formula"
)

// A value is a vector, or one of its lanes standing for both.
type value struct {
	vector operand.Op
	lane   int
}

type (
	factor   = formula.Factor[value]
	twiddles = formula.Twiddles[value]
)

const lanes = 2

// neon is the back end for arm64. Within a loop it records steps. Outside one, it emits
// each at once, into a register that it then holds.
type neon struct {
	field formula.Field[value]

	// These belong to the current kernel.
	body            *schedule.Body
	free            []operand.Op
	constants       [formula.Constants]value
	rounder, inMode a.Reg
}

// Steps are scheduled for the pipes and latencies of a Neoverse V2. Narrower processors need less overlap.
var vectorPipes, loaders = &schedule.Unit{Pipes: 4}, &schedule.Unit{Pipes: 3}

func newNEON(rounderData operand.Op) *neon {
	n := new(neon)
	n.field = formula.Field[value]{Floats: n, Set: formula.NEON}
	n.constants[formula.Rounder] = value{rounderData, a.Whole}
	return n
}

// begin starts a kernel in the default floating-point mode, where FPCR is zero, whatever
// C code has left on its thread. Writing FPCR is slow, so it is done only when the mode differs.
func (n *neon) begin(name, parameters string) {
	a.Kernel(name+"NEON", "("+parameters+")", contract.Doc)
	n.free = nil
	for v := range a.Vector(32) {
		n.free = append(n.free, v)
	}
	n.rounder, n.inMode = a.Take(), a.Take()
	a.Move(n.rounder, n.constants[formula.Rounder].vector)
	a.Op("MRS", a.Text("FPCR"), n.inMode)
	n.setModeUnlessDefault(a.Zero)
}

// end restores the mode and returns from the kernel.
func (n *neon) end() {
	n.setModeUnlessDefault(n.inMode)
	a.Return()
}

func (n *neon) setModeUnlessDefault(mode a.Reg) {
	skip := a.NewLabel("default")
	a.Op("CBZ", n.inMode, skip)
	a.Op("MSR", mode, a.Text("FPCR"))
	a.Place(skip)
}

// beginModular starts a kernel whose last argument is its modulus.
func (n *neon) beginModular(name, parameters string) {
	n.begin(name, parameters+", m *[5]uint64")
	m := a.Arg("m")
	n.useModulus(a.Word(m, 0))
	a.Free(m)
}

func (n *neon) useModulus(at a.Text) {
	m := n.loadFrom(at).vector
	n.constants[formula.Prime], n.constants[formula.Inverse] = value{m, 0}, value{m, 1}
	n.constants[formula.RounderTimesPrime] = n.Mul(n.load(n.rounder, 0), n.constants[formula.Prime])
}

// loop emits a body that handles so many words, until the count, which may be zero, is done.
func (n *neon) loop(count a.Reg, words int, pointers []a.Reg, body func()) {
	a.Loop(count, words, func() {
		n.scheduled(body)
		a.Advance(words, pointers...)
	})
}

func (n *neon) scheduled(body func()) {
	n.body = new(schedule.Body)
	body()
	n.body.Emit(n.free)
	n.body = nil
}

// step adds an instruction. emit gets the registers of the sources, and then that of a new result.
func (n *neon) step(unit *schedule.Unit, latency int, result schedule.Result, emit func(v []a.Vector), sources ...value) value {
	kind := schedule.Kind{Unit: unit, Latency: latency, Result: result, Emit: func(operands ...operand.Op) {
		var registers []a.Vector
		for _, o := range operands {
			registers = append(registers, o.(a.Vector))
		}
		emit(registers)
	}}
	var operands []operand.Op
	for _, s := range sources {
		operands = append(operands, s.vector)
	}
	if n.body != nil {
		return value{n.body.Step(kind, operands...), a.Whole}
	}
	if result != schedule.ToNewRegister {
		panic("outside a loop, a step can only make a new value")
	}
	held := n.free[len(n.free)-1]
	n.free = n.free[:len(n.free)-1]
	kind.Emit(append(operands, held)...)
	return value{held, a.Whole}
}

func (n *neon) loadBy(instruction string, from a.Text) value {
	return n.step(loaders, 6, schedule.ToNewRegister, func(v []a.Vector) { a.Op(instruction, from, v[0].Float()) })
}

func (n *neon) loadFrom(from a.Text) value { return n.loadBy("FMOVQ", from) }

// loadWord loads one lane.
func (n *neon) loadWord(from a.Text) value { return n.loadBy("FMOVD", from) }

// load loads vector i of the array at base.
func (n *neon) load(base a.Reg, i int) value { return n.loadFrom(a.Word(base, i*lanes)) }

func (n *neon) store(base a.Reg, i int, x value) {
	n.step(vectorPipes, 0, schedule.ToMemory, func(v []a.Vector) { a.Op("FMOVQ", v[0].Float(), a.Word(base, i*lanes)) }, x)
}

// factorAt prepares the constant at an address.
func (n *neon) factorAt(from a.Text) factor { return oneLane(n.field.Factor(n.loadWord(from)), 0) }

func oneLane(w factor, lane int) factor {
	w.Value.lane, w.OverPrime.lane = lane, lane
	return w
}

func (n *neon) unary(op a.FloatOp, latency int, x value) value {
	return n.step(vectorPipes, latency, schedule.ToNewRegister, func(v []a.Vector) { op.Unary(v[1], v[0]) }, x)
}

func (n *neon) binary(op a.FloatOp, latency int, x, y value) value {
	return n.step(vectorPipes, latency, schedule.ToNewRegister, func(v []a.Vector) { op.Binary(v[2], v[0], v[1], y.lane) }, x, y)
}

// fused gets its copy of the rounder from memory, since a move would take a vector pipe.
func (n *neon) fused(op a.FloatOp, x, y, w value) value {
	if x == n.constants[formula.Rounder] {
		x = n.load(n.rounder, 0)
	}
	return n.step(vectorPipes, 4, schedule.OverLastSource, func(v []a.Vector) { op.Binary(v[2], v[0], v[1], w.lane) }, y, w, x)
}

// zip interleaves the low lanes (VZIP1) or the high lanes (VZIP2).
func (n *neon) zip(instruction string, x, y value) value {
	return n.step(vectorPipes, 2, schedule.ToNewRegister, func(v []a.Vector) { a.Op(instruction, v[1], v[0], v[2]) }, x, y)
}

// straddle returns the high lane of x and the low lane of y.
func (n *neon) straddle(x, y value) value {
	extract := func(v []a.Vector) { a.Op("VEXT", a.Imm(8), v[1].Bytes(), v[0].Bytes(), v[2].Bytes()) }
	return n.step(vectorPipes, 2, schedule.ToNewRegister, extract, x, y)
}

func (n *neon) Copy(x value) value {
	return n.step(vectorPipes, 1, schedule.ToNewRegister, func(v []a.Vector) { a.Op("VMOV", v[0].Bytes(), v[1].Bytes()) }, x)
}

func (n *neon) Constant(c formula.Constant) value { return n.constants[c] }
func (n *neon) Add(x, y value) value              { return n.binary(a.FADD, 2, x, y) }
func (n *neon) Sub(x, y value) value              { return n.binary(a.FSUB, 2, x, y) }
func (n *neon) Mul(x, y value) value              { return n.binary(a.FMUL, 3, x, y) }
func (n *neon) Round(x value) value               { return n.unary(a.FRINTN, 3, x) }
func (n *neon) PlusProduct(x, y, w value) value   { return n.fused(a.FMLA, x, y, w) }
func (n *neon) LessProduct(x, y, w value) value   { return n.fused(a.FMLS, x, y, w) }
func (n *neon) TimesLess(_, _, _ value) value     { panic("NEON's fused operations spoil the addend") }

// NonNegative needs the prime in both lanes.
func (n *neon) NonNegative(x value) value {
	p := n.constants[formula.Prime]
	if p.lane != a.Whole {
		panic("the prime is in one lane")
	}
	and := func(v []a.Vector) { a.Op("VAND", v[0].Bytes(), v[1].Bytes(), v[2].Bytes()) }
	return n.Add(x, n.step(vectorPipes, 2, schedule.ToNewRegister, and, n.unary(a.FCMLT, 2, x), p))
}
