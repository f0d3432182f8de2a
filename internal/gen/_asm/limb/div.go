package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

const maxDivisorWords = 64

// longDivision emits the loop of divGo. The top two words of the remainder stay
// in registers. A row adds the digit times the negated rest of the divisor,
// which takes one instruction fewer for each word than subtracting.
func longDivision() {
	emit.Kernel("divAsm", "func(q, u, d []uint64, hi, lo, inverse uint64, cut int) (digits int, tooLarge bool)",
		"is divGo for len(q) ≥ 1 and len(d) ≤ 64.")
	b.Attributes(0) // the frame needs a stack check
	hi, lo, complement, rest := emit.Argument("hi"), emit.Argument("lo"), b.AllocLocal(8*maxDivisorWords), b.AllocLocal(8)

	n := emit.Len("d")
	b.SUBQ(operand.U8(2), n)
	b.MOVQ(n, rest)
	i, u := emit.Len("q"), emit.Base("u")
	b.LEAQ(emit.Indexed(u, i, 0), u)
	r1 := emit.Copy(emit.Indexed(u, n, 1))
	r0 := emit.Copy(emit.Indexed(u, n, 0))

	d, w, next := emit.Base("d"), b.GP64(), emit.Here("complement")
	b.MOVQ(emit.Indexed(d, n, 0), w)
	b.NOTQ(w)
	b.MOVQ(w, complement.Idx(n, 8))
	b.DECQ(n)
	b.JGE(next)

	tooLarge, stop := emit.ClearedFlags(), emit.NewLabel("stop")
	again := emit.Here("digit")
	b.CMPQ(r0, lo)
	b.MOVQ(r1, w)
	b.SBBQ(hi, w)
	b.JCC(stop)
	emit.Advance(-1, u)
	b.MOVQ(rest, n)
	threeByTwo(r1, r0, emit.Indexed(u, n, 0), hi, lo, emit.Argument("inverse"))
	b.MOVQ(reg.RDX, emit.Indexed(emit.Base("q"), i, -1))

	z, x, carry := b.GP64(), b.GP64(), b.GP64()
	b.MOVQ(emit.Argument("cut"), x)
	b.INCQ(x)
	b.XORL(z.As32(), z.As32())
	b.SUBQ(i, x)
	b.CMOVQLT(z, x) // the words that this row leaves out
	b.SUBQ(x, n)
	b.LEAQ(emit.Indexed(u, x, 0), z)
	b.LEAQ(complement.Idx(x, 8), x)
	b.MOVQ(reg.RDX, carry) // the negation is the complement plus one
	rowLoop(z, x, n, carry, addMulWords)
	b.SUBQ(carry, reg.RDX)
	b.SUBQ(reg.RDX, r0)
	b.SBBQ(operand.U8(0), r1)
	b.DECQ(i)
	negative := emit.NewLabel("negative")
	b.JCS(negative)
	b.JNZ(again)
	b.JMP(stop)

	emit.Place(negative)
	b.INCQ(tooLarge)
	emit.Place(stop)
	b.MOVQ(rest, n)
	b.MOVQ(r1, emit.Indexed(u, n, 1))
	b.MOVQ(r0, emit.Indexed(u, n, 0))
	digits := emit.Len("q")
	b.SUBQ(i, digits)
	emit.Return(digits, tooLarge.(reg.GPVirtual).As8())
}

// threeByTwo emits double.Divisor.Step on (r1, r0, u0). It leaves the digit in DX and
// the remainder in (r1, r0).
func threeByTwo(r1, r0 reg.Register, u0, hi, lo, inverse operand.Op) {
	fraction, t1, t0 := b.GP64(), b.GP64(), b.GP64()
	b.MOVQ(r1, reg.RDX)
	b.MULXQ(inverse, fraction, reg.RDX)
	b.ADDQ(r0, fraction)
	b.ADCQ(r1, reg.RDX)

	b.MOVQ(r0, r1)
	b.MOVQ(u0, r0)
	b.SUBQ(lo, r0)
	b.SBBQ(hi, r1)
	b.MOVQ(hi, t1)
	b.IMULQ(reg.RDX, t1)
	b.SUBQ(t1, r1)
	b.MULXQ(lo, t0, t1)
	b.SUBQ(t0, r0)
	b.SBBQ(t1, r1)

	b.MOVQ(lo, t0)
	b.MOVQ(hi, t1)
	b.ADDQ(r0, t0)
	b.ADCQ(r1, t1)
	b.CMPQ(r1, fraction)
	b.CMOVQCC(t0, r0)
	b.CMOVQCC(t1, r1)
	b.ADCQ(operand.U8(0), reg.RDX)

	done := emit.NewLabel("below")
	b.CMPQ(r0, lo)
	b.MOVQ(r1, t1)
	b.SBBQ(hi, t1)
	b.JCS(done)
	b.SUBQ(lo, r0)
	b.MOVQ(t1, r1)
	b.INCQ(reg.RDX)
	emit.Place(done)
}
