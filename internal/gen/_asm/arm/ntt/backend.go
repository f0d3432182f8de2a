package main

import (
	"github.com/mmcloughlin/avo/operand"

	a "example.com/bignum/internal/gen/_asm/arm"
	"example.com/bignum/internal/gen/_asm/arm/neon"
	"example.com/bignum/internal/gen/_asm/schedule"
	"example.com/bignum/internal/ntt/formula"
)

type (
	value    = neon.Value
	factor   = formula.Factor[value]
	twiddles = formula.Twiddles[value]
)

const lanes = neon.Lanes

// backEnd runs package formula on arm64.
type backEnd struct {
	field       formula.Field[value]
	rounderData operand.Op

	// These belong to the current kernel. The rounder is the zero value, since it stays in memory.
	*neon.Kernel
	constants [formula.Constants]value
	rounder   a.Reg
}

func newBackEnd(rounderData operand.Op) *backEnd {
	n := &backEnd{rounderData: rounderData}
	n.field = formula.Field[value]{Floats: n, Set: formula.NEON}
	return n
}

func (n *backEnd) begin(name, parameters string) {
	n.Kernel, n.rounder = neon.Begin(name, parameters), a.Take()
	a.Move(n.rounder, n.rounderData)
}

// beginModular starts a kernel whose last argument is its modulus.
func (n *backEnd) beginModular(name, parameters string) {
	n.begin(name, parameters+", m *[5]uint64")
	m := a.Arg("m")
	n.useModulus(a.Word(m, 0))
	a.Free(m)
}

func (n *backEnd) useModulus(at a.Text) {
	m := n.LoadFrom(at)
	n.constants[formula.Prime], n.constants[formula.Inverse] = m.Lane(0), m.Lane(1)
	n.constants[formula.RounderTimesPrime] = n.Mul(n.Load(n.rounder, 0), n.constants[formula.Prime])
}

// useConstant loads one that few kernels need.
func (n *backEnd) useConstant(c formula.Constant) {
	n.constants[c] = n.LoadWord(a.Word(a.Arg("m"), int(c))).Lane(0)
}

// factorAt prepares the constant at an address.
func (n *backEnd) factorAt(from a.Text) factor { return oneLane(n.field.Factor(n.LoadWord(from)), 0) }

func oneLane(w factor, lane int) factor {
	return factor{Value: w.Value.Lane(lane), OverPrime: w.OverPrime.Lane(lane)}
}

// fused gets its copy of the rounder from memory, since a move would take a vector pipe.
func (n *backEnd) fused(op a.FloatOp, x, y, w value) value {
	if x == n.constants[formula.Rounder] {
		x = n.Load(n.rounder, 0)
	}
	return n.Fused(op, x, y, w)
}

// straddle returns the high lane of x and the low lane of y.
func (n *backEnd) straddle(x, y value) value {
	extract := func(v []a.Vector) { a.Op("VEXT", a.Imm(8), v[1].Bytes(), v[0].Bytes(), v[2].Bytes()) }
	return n.Step(2, schedule.ToNewRegister, extract, x, y)
}

func (n *backEnd) Constant(c formula.Constant) value { return n.constants[c] }
func (n *backEnd) Round(x value) value               { return n.Unary(a.FRINTN, 3, x) }
func (n *backEnd) PlusProduct(x, y, w value) value   { return n.fused(a.FMLA, x, y, w) }
func (n *backEnd) LessProduct(x, y, w value) value   { return n.fused(a.FMLS, x, y, w) }
func (n *backEnd) TimesLess(_, _, _ value) value     { panic("NEON's fused operations spoil the addend") }

// NonNegative needs the prime in both lanes.
func (n *backEnd) NonNegative(x value) value {
	p := n.constants[formula.Prime]
	if !p.IsWhole() {
		panic("the prime is in one lane")
	}
	return n.Add(x, n.OnBits("VAND", n.Unary(a.FCMLT, 2, x), p))
}
