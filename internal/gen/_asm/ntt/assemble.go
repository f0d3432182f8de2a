package main

import (
	"fmt"
	"slices"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/emit"
)

// assemble emits the scalar loop that evaluates each coefficient from its
// digits by Horner's rule, adds the carry, and stores its low bits.
func assemble(s contract.Shape) {
	emit.Kernel(fmt.Sprint("assemble", s.Width, "Asm"),
		"func(z, digits []uint64, pitch, n int, primes *[4]uint64, carry *[2]uint64)", contract.Doc)
	z, digits, pitch, primes := emit.Base("z"), emit.Base("digits"), emit.Arg("pitch"), emit.Arg("primes")
	b.SHLQ(operand.U8(3), pitch)
	rows := []operand.Mem{{Base: digits}, {Base: digits, Index: pitch, Scale: 1}, {Base: digits, Index: pitch, Scale: 2}}
	pointers := []reg.Register{digits}
	if s.Primes > len(rows) { // no index scale reaches the last row
		second := b.GP64()
		b.LEAQ(rows[1], second)
		rows = append(rows, operand.Mem{Base: second, Index: pitch, Scale: 2})
		pointers = append(pointers, second)
	}
	left := b.AllocLocal(8)
	b.MOVQ(emit.Arg("n"), left)
	held := []operand.Op{b.GP64(), b.GP64()}
	for i, c := range held {
		b.MOVQ(emit.Word(emit.Arg("carry"), i), c)
	}

	again, carry := emit.Here("loop"), held
	for k := range contract.Group {
		value := evaluate(func(i int) operand.Mem { return rows[i].Offset(8 * k) }, primes, s.Primes, carry)
		storeBytes(operand.Mem{Base: z, Disp: k * s.Width / 8}, value, s.Width/8, k == contract.Group-1)
		carry = shiftRight(value[s.Width/64:], s.Width%64)
	}
	for i, c := range held {
		b.MOVQ(carry[i], c)
	}
	emit.Advance(contract.Group*s.Width/64, z)
	emit.Advance(contract.Group, pointers...)
	b.SUBQ(operand.U8(contract.Group), left)
	b.JNZ(again)
	for i, c := range held {
		b.MOVQ(c, emit.Word(emit.Arg("carry"), i))
	}
	b.RET()
}

// evaluate returns the words of a coefficient plus the carry. The high word of a product
// with a prime is below 2^50 and that of a carry below 2^54, so their sum needs no third word.
func evaluate(digit func(i int) operand.Mem, primes reg.Register, count int, carry []operand.Op) []operand.Op {
	value := []operand.Op{digit(count - 1)}
	for i := count - 2; i >= 0; i-- {
		b.MOVQ(emit.Word(primes, i), reg.RDX)
		var lows, highs []operand.Op
		for _, w := range value {
			low, high := b.GP64(), b.GP64()
			b.MULXQ(w, low, high)
			lows, highs = append(lows, low), append(highs, high)
		}
		b.ADDQ(digit(i), lows[0])
		if i == 0 {
			b.ADCQ(carry[1], highs[0])
			b.ADDQ(carry[0], lows[0])
		}
		for k, w := range lows[1:] {
			b.ADCQ(highs[k], w)
		}
		top := highs[len(highs)-1]
		b.ADCQ(operand.U8(0), top)
		value = slices.Concat(lows, []operand.Op{top})
	}
	return value
}

// storeBytes stores the low n bytes of value. Unless they are the last, it may write past
// them; after the last may come another worker's.
func storeBytes(to operand.Mem, value []operand.Op, n int, last bool) {
	at := n &^ 7
	if at > 0 {
		b.MOVQ(value[0], to)
	}
	if at == n {
		return
	}
	if !last {
		b.MOVQ(value[at/8], to.Offset(at))
		return
	}
	rest := emit.Copy(value[at/8])
	for _, size := range []int{4, 2, 1} {
		if n&size == 0 {
			continue
		}
		switch size {
		case 4:
			b.MOVL(rest.As32(), to.Offset(at))
		case 2:
			b.MOVW(rest.As16(), to.Offset(at))
		default:
			b.MOVB(rest.As8(), to.Offset(at))
		}
		at += size
		if at < n {
			b.SHRQ(operand.U8(8*size), rest)
		}
	}
}

// shiftRight returns the two low words of x >> s, and spoils x.
func shiftRight(x []operand.Op, s int) []operand.Op {
	for i := 0; i < 2 && s > 0; i++ {
		b.SHRQ(operand.U8(s), x[i])
		if i+1 < len(x) {
			above := x[i+1]
			if i == 0 {
				above = emit.Copy(x[i+1])
			}
			b.SHLQ(operand.U8(64-s), above)
			b.ORQ(above, x[i])
		}
	}
	return x[:2]
}

// assembleWords emits assemble for coefficients of one word. Each row of digits is then a number
// as it lies, so Horner's rule can run on whole rows, with one product of words for each step.
func assembleWords() {
	const atOnce = 4
	emit.Kernel("assemble64Asm", "func(z, digits []uint64, pitch, n int, primes *[4]uint64, carry *[2]uint64)", contract.Doc)
	z, digits, pitch := emit.Base("z"), emit.Base("digits"), emit.Arg("pitch")
	b.SHLQ(operand.U8(3), pitch)
	rows := []operand.Mem{{Base: digits}, {Base: digits, Index: pitch, Scale: 1}, {Base: digits, Index: pitch, Scale: 2}}
	left, primes := b.AllocLocal(8), []operand.Mem{b.AllocLocal(8), b.AllocLocal(8)}
	b.MOVQ(emit.Arg("n"), left)
	for i, p := range primes {
		b.MOVQ(emit.Copy(emit.Word(emit.Arg("primes"), i)), p)
	}

	// Each step has its own carry, and the whole is carries[0] + p₀·carries[1].
	b.MOVQ(emit.Word(emit.Arg("carry"), 0), reg.RAX)
	b.MOVQ(emit.Word(emit.Arg("carry"), 1), reg.RDX)
	b.DIVQ(primes[0])
	carries := []reg.Register{emit.Copy(reg.RDX), emit.Copy(reg.RAX)}

	again := emit.Here("loop")
	words := make([]operand.Op, atOnce)
	for k := range words {
		words[k] = rows[2].Offset(8 * k)
	}
	for step := 1; step >= 0; step-- {
		b.MOVQ(primes[step], reg.RDX)
		words = mulAddRow(words, rows[step], carries[step])
	}
	for k, w := range words {
		b.MOVQ(w, emit.Word(z, k))
	}
	emit.Advance(atOnce, z, digits)
	b.SUBQ(operand.U8(atOnce), left)
	b.JNZ(again)

	low, high := b.GP64(), b.GP64()
	b.MULXQ(carries[1], low, high)
	b.ADDQ(carries[0], low)
	b.ADCQ(operand.U8(0), high)
	emit.Store(emit.Arg("carry"), 0, []reg.Register{low, high})
	b.RET()
}

// mulAddRow returns the low words of DX·words + digits + carry, and leaves the rest in carry.
// A digit and a high word are each below 2^50, so their sum needs no carry of its own.
func mulAddRow(words []operand.Op, digits operand.Mem, carry reg.Register) (lows []operand.Op) {
	highs := []reg.Register{carry}
	for k, w := range words {
		low, high := b.GP64(), b.GP64()
		b.MULXQ(w, low, high)
		b.ADDQ(digits.Offset(8*k), highs[k])
		lows, highs = append(lows, low), append(highs, high)
	}
	b.ADDQ(highs[0], lows[0])
	for k := 1; k < len(lows); k++ {
		b.ADCQ(highs[k], lows[k])
	}
	b.MOVQ(highs[len(lows)], carry)
	b.ADCQ(operand.U8(0), carry)
	return lows
}
