package main

import (
	"slices"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

// A fixedDivision is long division whose whole remainder stays in registers. It shifts
// its operands itself, by products with a power of two. The low words of the shifted
// dividend wait in the quotient, where each gives its place to a digit.
type fixedDivision struct {
	window     []reg.Register // the remainder, least significant word first
	complement operand.Mem    // of the shifted divisor
	place      reg.Register   // just above the next digit

	hi, lo operand.Mem // the top words of the shifted divisor
	shift  operand.Mem
}

func divFixed() {
	emit.Kernel("divFixedAsm", "func(q, r, x, d *uint64, digits, n int, inverse, top uint64)",
		"is DivShort for a divisor of 2 ≤ n ≤ 8 words. It finds the inverse if that is 0. If d has its top bit set, a word top may lie above x.")
	complement, hi, lo, shift := b.AllocLocal(8*stripWords), b.AllocLocal(8), b.AllocLocal(8), b.AllocLocal(8)
	emit.Switch(emit.Arg("n"), 2, stripWords, func(n int) {
		f := fixedDivision{window: make([]reg.Register, n), complement: complement, hi: hi, lo: lo, shift: shift}
		f.shiftOperands()
		digit, next := emit.NewLabel("digit"), emit.NewLabel("next")
		b.TESTQ(f.window[n-1], f.window[n-1])
		b.JNZ(digit)
		f.digitOfOneBit()
		b.JMP(next)

		emit.Place(digit)
		rare := f.digit()
		emit.Place(next)
		emit.Advance(-1, f.place)
		b.CMPQ(f.place, emit.Argument("q"))
		b.JNE(digit)
		f.storeRemainder()
		rare()
	})
}

// shifted returns a word times DX, joined with what the word below shifted out, which it replaces.
func shifted(word operand.Op, out reg.Register) reg.Register {
	lo, hi := b.GP64(), b.GP64()
	b.MULXQ(word, lo, hi)
	b.ORQ(out, lo)
	b.MOVQ(hi, out)
	return lo
}

func (f *fixedDivision) shiftOperands() {
	n := len(f.window)
	d, shift, out := emit.Arg("d"), b.GP64(), emit.ClearedFlags()
	b.LZCNTQ(emit.Word(d, n-1), shift) // whatever has ADX has this
	b.MOVQ(shift, f.shift)
	b.MOVL(operand.U32(1), reg.EDX)
	b.SHLXQ(shift, reg.RDX, reg.RDX)
	complements := make([]reg.Register, n)
	for i := range n {
		w := shifted(emit.Word(d, i), out)
		if i >= n-2 {
			b.MOVQ(w, []operand.Mem{f.lo, f.hi}[i-(n-2)])
		}
		b.NOTQ(w)
		b.MOVQ(w, f.complement.Offset(8*i))
		complements[i] = w
	}
	f.findInverse(complements[n-1], complements[n-2])
	x, i := emit.Arg("x"), emit.Arg("digits")
	f.place = emit.Arg("q")
	emit.IndexFromEnd(i, x, f.place)
	again := emit.Here("shift") // nothing has left the divisor, so out is zero
	b.MOVQ(shifted(emit.Indexed(x, i, 0), out), emit.Indexed(f.place, i, 0))
	b.INCQ(i)
	b.JNZ(again)
	for k := range n - 1 {
		f.window[k] = shifted(emit.Word(x, k), out)
	}
	f.window[n-1] = out
	b.ORQ(emit.Argument("top"), out)
}

// findInverse emits double.NewDivisor, unless the inverse is given. It keeps DX.
func (f *fixedDivision) findInverse(notHi, notLo reg.Register) {
	given, power := emit.NewLabel("given"), b.GP64()
	b.CMPQ(emit.Argument("inverse"), operand.U8(0))
	b.JNE(given)
	b.MOVQ(reg.RDX, power)
	b.MOVQ(notHi, reg.RDX)
	b.MOVQ(notLo, reg.RAX)
	b.DIVQ(f.hi)
	rest, t0, t1, once := b.GP64(), b.GP64(), b.GP64(), emit.ClearedFlags()
	b.MOVQ(reg.RDX, rest)
	b.MOVQ(reg.RAX, reg.RDX)
	b.MULXQ(f.lo, t0, t1)
	b.NOTQ(t0) // (rest, B−1) less the product
	b.SUBQ(t1, rest)
	b.SBBQ(once, once)
	b.ADDQ(f.lo, t0)
	b.ADCQ(f.hi, rest)
	b.SBBQ(t1, t1)
	b.NOTQ(t1)
	b.ANDQ(once, t1) // −1 if adding the divisor once did not restore it
	b.ADDQ(once, reg.RDX)
	b.ADDQ(t1, reg.RDX)
	b.MOVQ(reg.RDX, emit.Argument("inverse"))
	b.MOVQ(power, reg.RDX)
	emit.Place(given)
}

// bringDown returns the window with the next word of the dividend below it.
func (f *fixedDivision) bringDown() []reg.Register {
	next := emit.Copy(emit.Word(f.place, -1))
	return append([]reg.Register{next}, f.window...)
}

// keep makes the low words of u the window.
func (f *fixedDivision) keep(u []reg.Register) {
	for i := len(f.window) - 1; i >= 0; i-- {
		b.MOVQ(u[i], f.window[i])
	}
}

// digitOfOneBit is for a window whose top word is zero. It subtracts the divisor if it can.
func (f *fixedDivision) digitOfOneBit() {
	u := f.bringDown()[:len(f.window)]
	bit, t := emit.ClearedFlags(), b.GP64()
	b.STC()
	for i, w := range u {
		b.MOVQ(w, t)
		b.ADCQ(f.complement.Offset(8*i), t)
	}
	b.ADCQ(bit, bit)
	b.MOVQ(bit, emit.Word(f.place, -1))
	less := emit.NewLabel("less")
	b.JZ(less)
	b.STC()
	for i, w := range u {
		b.ADCQ(f.complement.Offset(8*i), w)
	}
	emit.Place(less)
	f.keep(u)
}

// digit emits the common case of a step, and returns what emits the others out of line.
func (f *fixedDivision) digit() (rare func()) {
	n, u := len(f.window), f.bringDown()
	hi, lo, digit := f.hi, f.lo, emit.Word(f.place, -1)
	greatest, tooLarge, done := emit.NewLabel("greatest"), emit.NewLabel("tooLarge"), emit.NewLabel("done")
	if n > 2 {
		b.CMPQ(u[n-1], lo)
		t := emit.Copy(u[n])
		b.SBBQ(hi, t)
		b.JCC(greatest)
	}
	threeByTwo(u[n], u[n-1], u[n-2], hi, lo, emit.Argument("inverse"))
	b.MOVQ(reg.RDX, digit)
	left := slices.Concat(u[:n-2], u[n-1:])
	if n == 2 {
		b.MOVQ(left[0], f.window[0])
		return func() {}
	}
	f.subtractRest(left)
	b.JCS(tooLarge)
	emit.Place(done)
	for i := n - 3; i >= 0; i-- { // the top two are in place
		b.MOVQ(left[i], f.window[i])
	}
	return func() {
		emit.Place(tooLarge)
		b.DECQ(digit)
		for i, w := range left { // CF is still set, and subtracting the complement and one adds
			b.SBBQ(f.complement.Offset(8*i), w)
		}
		b.JMP(done)

		// The top two words equal the divisor's, so the digit is B−1 as in Div, and
		// (hi, lo, w) − (B−1)·(hi, lo) = (hi, lo) + w.
		emit.Place(greatest)
		b.MOVQ(operand.I32(-1), reg.RDX)
		b.MOVQ(reg.RDX, digit)
		b.ADDQ(u[n-2], u[n-1])
		b.ADCQ(operand.U8(0), u[n])
		f.subtractRest(left)
		b.JMP(done)
	}
}

// subtractRest takes from u the product of DX and all but the top two words of the divisor.
// It adds the product with their complement, and DX once more. CF is the borrow.
func (f *fixedDivision) subtractRest(u []reg.Register) {
	n := len(u) - 2
	lo, hi := b.GP64(), b.GP64()
	b.XORL(lo.As32(), lo.As32())
	b.MOVQ(reg.RDX, hi)
	for i, w := range u[:n] {
		b.ADOXQ(hi, w)
		b.MULXQ(f.complement.Offset(8*i), lo, hi)
		b.ADCXQ(lo, w)
	}
	b.MOVL(operand.U32(0), lo.As32())
	b.ADOXQ(lo, hi)
	b.SBBQ(hi, reg.RDX)
	b.SUBQ(reg.RDX, u[n])
	b.SBBQ(operand.U8(0), u[n+1])
}

func (f *fixedDivision) storeRemainder() {
	r, shift, store := emit.Arg("r"), emit.Copy(f.shift), emit.NewLabel("store")
	b.TESTQ(shift, shift)
	b.JZ(store)
	left, t := emit.Copy(shift), b.GP64()
	b.NEGQ(left)
	for i, w := range f.window {
		b.SHRXQ(shift, w, w)
		if i+1 < len(f.window) {
			b.SHLXQ(left, f.window[i+1], t)
			b.ORQ(t, w)
		}
	}
	emit.Place(store)
	emit.Store(r, 0, f.window)
	b.RET()
}
