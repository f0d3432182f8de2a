package main

import (
	"math"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/emit"
	"example.com/bignum/internal/ntt/formula"
)

type (
	vec    = operand.Op
	factor = formula.Factor[vec]
)

// vectors is the back end for one vector width, with registers that avo allocates.
type vectors struct {
	field  formula.Field[vec]
	suffix string

	constants [formula.Constants]vec // of the current kernel
	zero      reg.VecVirtual         // of a kernel that uses NonNegative
	emit.ModeSwitch
}

func newVectors(suffix string, set formula.Set) *vectors {
	v := &vectors{suffix: suffix}
	v.field = formula.Field[vec]{Floats: v, Set: set}
	return v
}

func (v *vectors) lanes() int { return 1 << v.field.Depth }
func (v *vectors) wide() bool { return v.lanes() == 8 }

func (v *vectors) new() reg.VecVirtual {
	if v.wide() {
		return b.ZMM()
	}
	return b.YMM()
}

// at addresses vector i of the array at base.
func (v *vectors) at(base reg.Register, i int) operand.Mem { return emit.Word(base, i*v.lanes()) }

func (v *vectors) load(from operand.Op) vec {
	x := v.new()
	b.VMOVUPD(from, x)
	return x
}

func (v *vectors) loadRun(base reg.Register, n int) []vec {
	xs := make([]vec, n)
	for i := range xs {
		xs[i] = v.load(v.at(base, i))
	}
	return xs
}

func (v *vectors) storeRun(base reg.Register, xs []vec) {
	for i, x := range xs {
		b.VMOVUPD(x, v.at(base, i))
	}
}

func (v *vectors) broadcast(from operand.Op) vec {
	x := v.new()
	b.VBROADCASTSD(from, x)
	return x
}

func (v *vectors) broadcastRegister(r reg.Register) vec {
	x := b.XMM()
	b.VMOVQ(r, x)
	return v.broadcast(x)
}

func (v *vectors) constant(bits uint64) vec {
	return v.broadcastRegister(emit.Copy(operand.U64(bits)))
}

func (v *vectors) float(f float64) vec { return v.constant(math.Float64bits(f)) }

// begin starts a kernel.
func (v *vectors) begin(name, params string) {
	emit.Kernel(name+v.suffix, "func("+params+")", contract.Doc)
	v.EnterDefaultMode()
	v.constants[formula.Rounder] = v.float(formula.RounderValue)
}

// beginModular starts a kernel whose last argument is its modulus.
func (v *vectors) beginModular(name, params string) {
	v.begin(name, params+", m *[5]uint64")
	v.useModulus(emit.Word(emit.Arg("m"), 0))
}

func (v *vectors) useModulus(m operand.Mem) {
	v.constants[formula.Prime], v.constants[formula.Inverse] = v.broadcast(m), v.broadcast(m.Offset(8))
}

// loop emits a body that handles some vectors, until n words are done. n may be zero.
func (v *vectors) loop(n reg.Register, vectors int, pointers []reg.Register, body func()) {
	loop(n, vectors*v.lanes(), pointers, body)
}

func loop(n reg.Register, words int, pointers []reg.Register, body func()) {
	done := emit.NewLabel("done")
	b.TESTQ(n, n)
	b.JZ(done)
	again := emit.Here("loop")
	body()
	emit.Advance(words, pointers...)
	b.SUBQ(operand.U32(words), n)
	b.JGT(again)
	emit.Place(done)
}

func (v *vectors) Constant(c formula.Constant) vec { return v.constants[c] }

func (v *vectors) fresh(instruction func(...operand.Op), sources ...operand.Op) vec {
	z := v.new()
	instruction(append(sources, z)...)
	return z
}

func (v *vectors) Add(x, y vec) vec { return v.fresh(b.VADDPD, y, x) }
func (v *vectors) Sub(x, y vec) vec { return v.fresh(b.VSUBPD, y, x) }
func (v *vectors) Mul(x, y vec) vec { return v.fresh(b.VMULPD, y, x) }
func (v *vectors) Copy(x vec) vec   { return v.load(x) }
func (v *vectors) Round(vec) vec    { panic("Intel's processors round more slowly than they add") }

func (v *vectors) PlusProduct(x, a, w vec) vec {
	if x == v.constants[formula.Rounder] {
		x = v.load(x)
	}
	b.VFMADD231PD(w, a, x)
	return x
}

func (v *vectors) LessProduct(x, a, w vec) vec {
	b.VFNMADD231PD(w, a, x)
	return x
}

func (v *vectors) TimesLess(x, w, less vec) vec {
	b.VFMSUB213PD(less, w, x)
	return x
}
