package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

// modWord emits Divisor1.modNormGo. It chooses the width of its folds by the length, since
// each word of width needs one more power.
func modWord() {
	emit.Kernel("modNormBMI2", "func(x *uint64, n int, top, norm, inverse uint64) uint64", "is modNormGo for n ≥ 1.")
	const narrow, wide, narrowFrom, wideFrom = 4, 8, 13, 56
	powers := b.AllocLocal(8 * (wide + 3))
	power := func(i int) operand.Mem { return powers.Offset(8 * i) } // B^i, modulo norm and at most that
	x, n, norm, inverse := emit.Arg("x"), emit.Arg("n"), emit.Arg("norm"), emit.Argument("inverse")
	s1, s0 := emit.Arg("top"), b.GP64()
	b.DECQ(n)
	b.MOVQ(emit.Indexed(x, n, 0), s0)

	square := emit.Copy(norm)
	b.NEGQ(square)
	b.MOVQ(square, power(1))
	b.IMULQ(inverse, square)
	b.MOVQ(square, power(2))

	// twoByOne leaves in lo the remainder of (hi, lo), for hi < norm.
	twoByOne := func(hi, lo reg.Register) {
		q, fraction := b.GP64(), b.GP64()
		b.MOVQ(hi, reg.RDX)
		b.MULXQ(inverse, fraction, q)
		b.INCQ(reg.RDX)
		b.ADDQ(lo, fraction)
		b.ADCQ(reg.RDX, q)
		b.IMULQ(norm, q)
		b.SUBQ(q, lo)
		b.LEAQ(operand.Mem{Base: lo, Index: norm, Scale: 1}, q)
		b.CMPQ(fraction, lo)
		b.CMOVQCS(q, lo)
		lessIfPossible(lo, norm)
	}
	preparePowers := func(from, to int) {
		for i := from; i <= to; i++ {
			hi, lo := b.GP64(), b.GP64()
			b.MOVQ(power(i/2), reg.RDX)
			b.MULXQ(power(i-i/2), lo, hi)
			twoByOne(hi, lo)
			b.MOVQ(lo, power(i))
		}
	}
	s2 := b.GP64()
	fold := func(width int, done operand.LabelRef) {
		again := emit.Here("fold")
		b.SUBQ(operand.U8(width), n)
		t0, t1, t2 := b.GP64(), b.GP64(), emit.ClearedFlags()
		b.MOVQ(emit.Indexed(x, n, 1), reg.RDX)
		b.MULXQ(power(1), t0, t1)
		b.ADDQ(emit.Indexed(x, n, 0), t0)
		b.ADCQ(t2, t1)
		add := func(word operand.Op, place int) {
			hi, lo := b.GP64(), b.GP64()
			b.MOVQ(word, reg.RDX)
			b.MULXQ(power(place), lo, hi)
			b.ADDQ(lo, t0)
			b.ADCQ(hi, t1)
			b.ADCQ(operand.U8(0), t2)
		}
		for i := 2; i < width; i++ {
			add(emit.Indexed(x, n, i), i)
		}
		for i, s := range []reg.Register{s0, s1, s2} {
			add(s, width+i)
		}
		b.MOVQ(t0, s0)
		b.MOVQ(t1, s1)
		b.MOVQ(t2, s2)
		b.CMPQ(n, operand.U8(width))
		b.JGE(again)
		b.JMP(done)
	}

	single, folded, wider := emit.NewLabel("single"), emit.NewLabel("folded"), emit.NewLabel("wider")
	b.CMPQ(n, operand.U8(narrowFrom))
	b.JLT(single)
	b.XORQ(s2, s2)
	preparePowers(3, narrow+2)
	b.CMPQ(n, operand.U8(wideFrom))
	b.JGE(wider)
	fold(narrow, folded)
	emit.Place(wider)
	preparePowers(narrow+3, wide+2)
	fold(wide, folded)
	emit.Place(folded)
	twoByOne(s2, s1)

	// One word at a time: s1·B² becomes a product with square. The sum is below B² + norm·B,
	// so after a carry, taking off norm·B brings it back to two words.
	emit.Place(single)
	last := emit.NewLabel("last")
	b.TESTQ(n, n)
	b.JZ(last)
	again, next, less := emit.Here("word"), b.GP64(), b.GP64()
	b.MOVQ(square, reg.RDX)
	b.MULXQ(s1, next, s1)
	b.ADDQ(emit.Indexed(x, n, -1), next)
	b.ADCQ(s0, s1)
	b.MOVQ(next, s0)
	b.MOVQ(power(1), less)
	b.LEAQ(operand.Mem{Base: s1, Index: less, Scale: 1}, less)
	b.CMOVQCS(less, s1)
	b.DECQ(n)
	b.JNZ(again)
	emit.Place(last)
	lessIfPossible(s1, norm)
	twoByOne(s1, s0)
	emit.Return(s0)
}

// lessIfPossible subtracts d from x, unless x is the lesser.
func lessIfPossible(x, d reg.Register) {
	less := emit.Copy(x)
	b.SUBQ(d, less)
	b.CMOVQCC(less, x)
}
