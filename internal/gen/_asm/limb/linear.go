package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

// carryChain emits addition or subtraction. The carry stays in CF throughout:
// LEA, DEC and JRCXZ leave it alone.
func carryChain(name string, op func(src, dst operand.Op)) {
	emit.Kernel(name, "func(z, x, y []uint64, carry uint64) uint64", "runs one carry chain over len(z) words.")
	z, x, y, groups, carry := emit.Base("z"), emit.Base("x"), emit.Base("y"), emit.Len("z"), emit.Arg("carry")
	b.MOVQ(groups, reg.RCX)
	b.ANDQ(operand.U8(3), reg.RCX)
	four := emit.Copy(groups)
	b.SHRQ(operand.U8(2), four)
	b.ANDQ(operand.U8(1), four)
	b.SHRQ(operand.U8(3), groups)
	b.NEGQ(carry)
	loop := func(words int) {
		done := emit.NewLabel("done")
		emit.JumpIfCXZero(done)
		again := emit.Here("loop")
		for i := range words {
			t := emit.Copy(emit.Word(x, i))
			op(emit.Word(y, i), t)
			b.MOVQ(t, emit.Word(z, i))
		}
		emit.Advance(words, x, y, z)
		b.DECQ(reg.RCX)
		b.JNZ(again)
		emit.Place(done)
	}
	loop(1)
	b.MOVQ(four, reg.RCX)
	loop(4)
	b.MOVQ(groups, reg.RCX)
	loop(8)
	b.SBBQ(carry, carry)
	b.NEGQ(carry)
	emit.Return(carry)
}

// A rowStep handles n words of a row whose multiplier is in DX. It takes the
// word carried in from carry and leaves the word carried out there.
type rowStep func(z, x, carry reg.Register, n int)

// row emits the product of a number and a word.
func row(name string, step rowStep) {
	emit.Kernel(name, "func(z, x []uint64, y, carry uint64) uint64", "forms one row of len(z) words.")
	z, x, n, carry := emit.Base("z"), emit.Base("x"), emit.Len("z"), emit.Arg("carry")
	b.Load(b.Param("y"), reg.RDX)
	rowLoop(z, x, n, carry, step)
	emit.Return(carry)
}

// rowLoop applies step to n words, advancing z and x past them and using up n.
func rowLoop(z, x, n, carry reg.Register, step rowStep) {
	for _, words := range []int{1, 2, 4} {
		skip := emit.NewLabel("skip")
		b.TESTQ(operand.U32(words), n)
		b.JZ(skip)
		step(z, x, carry, words)
		emit.Advance(words, x, z)
		emit.Place(skip)
	}
	done := emit.NewLabel("done")
	b.SHRQ(operand.U8(3), n)
	b.JZ(done)
	again := emit.Here("loop")
	step(z, x, carry, 8)
	emit.Advance(8, x, z)
	b.DECQ(n)
	b.JNZ(again)
	emit.Place(done)
}

// eachProduct multiplies n words of x by DX and stores what combine makes of
// each low half and the high half before it.
func eachProduct(z, x, carry reg.Register, n int, combine func(i int, lo, before reg.Register)) {
	before := carry
	for i := range n {
		lo, hi := b.GP64(), b.GP64()
		b.MULXQ(emit.Word(x, i), lo, hi)
		combine(i, lo, before)
		b.MOVQ(lo, emit.Word(z, i))
		before = hi
	}
	b.MOVQ(before, carry)
}

func mulWords(z, x, carry reg.Register, n int) {
	zero := emit.ClearedFlags()
	eachProduct(z, x, carry, n, func(_ int, lo, before reg.Register) { b.ADCQ(before, lo) })
	b.ADCQ(zero, carry)
}

func addMulWords(z, x, carry reg.Register, n int) {
	zero := emit.ClearedFlags()
	eachProduct(z, x, carry, n, func(i int, lo, before reg.Register) {
		b.ADOXQ(before, lo)
		b.ADCXQ(emit.Word(z, i), lo)
	})
	b.ADOXQ(zero, carry)
	b.ADCXQ(zero, carry)
}

// subMulWords adds the complement of the row and one, so CF set means no borrow.
func subMulWords(z, x, carry reg.Register, n int) {
	zero := emit.ClearedFlags()
	b.STC()
	eachProduct(z, x, carry, n, func(i int, lo, before reg.Register) {
		b.ADOXQ(before, lo)
		b.NOTQ(lo)
		b.ADCXQ(emit.Word(z, i), lo)
	})
	b.ADOXQ(zero, carry)
	b.SBBQ(operand.I8(-1), carry)
}

// funnel emits z[i] = x[i]>>s | x[i+1]<<(64−s), four words at a time.
func funnel(name string, upward bool) {
	emit.Kernel(name, "func(z, x []uint64, s uint)", "shifts len(z) ≥ 4 words.")
	z, x, n, s := emit.Base("z"), emit.Base("x"), emit.Len("z"), emit.Arg("s")
	right, left := b.YMM(), b.YMM()
	b.VMOVQ(s, right.AsX())
	b.VPBROADCASTQ(right.AsX(), right)
	b.NEGQ(s)
	b.ADDQ(operand.U8(64), s)
	b.VMOVQ(s, left.AsX())
	b.VPBROADCASTQ(left.AsX(), left)
	shifted := func(i reg.Register) reg.VecVirtual {
		low, high := b.YMM(), b.YMM()
		b.VMOVDQU(emit.Indexed(x, i, 0), low)
		b.VMOVDQU(emit.Indexed(x, i, 1), high)
		b.VPSRLVQ(right, low, low)
		b.VPSLLVQ(left, high, high)
		b.VPOR(low, high, low)
		return low
	}
	b.SUBQ(operand.U8(4), n)
	storeFours(z, n, upward, shifted)
}

// storeFours ends a kernel with a loop that stores result(i), which is four words, at z[i],
// for i between 0 and top. The last four may overlap those before them, so they are
// computed first, while the operands are still whole, and stored last.
func storeFours(z, top reg.Register, upward bool, result func(i reg.Register) reg.VecVirtual) {
	i, end := top, emit.ClearedFlags()
	if upward {
		i, end = end, i
	}
	last := result(end)
	again := emit.Here("loop")
	b.VMOVDQU(result(i), emit.Indexed(z, i, 0))
	if upward {
		b.ADDQ(operand.U8(4), i)
		b.CMPQ(i, end)
		b.JLT(again)
	} else {
		b.SUBQ(operand.U8(4), i)
		b.JGT(again)
	}
	b.VMOVDQU(last, emit.Indexed(z, end, 0))
	b.VZEROUPPER()
	b.RET()
}
