package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/_asm/emit"
)

const (
	stripWords = 8
	fusedWords = 5
)

// cancelLow finds the k words q for which t[:k] + q·m[:k] ends in k zero words.
// It stores them at q and returns the rest of that sum in registers.
func cancelLow(t, m, q reg.Register, k int) []reg.Register {
	inverse, err := b.Param("inverse").Resolve()
	if err != nil {
		panic(err)
	}
	window := make([]reg.Register, k)
	for i := range window {
		window[i] = b.GP64()
		b.MOVQ(emit.Word(t, i), window[i])
	}
	for i := range k {
		b.MOVQ(window[0], reg.RDX)
		b.IMULQ(inverse.Addr, reg.RDX)
		emit.Slide(window, m, emit.Word(q, i), false)
		b.MOVQ(reg.RDX, emit.Word(q, i))
	}
	return window
}

// chain applies first to word 0 of the window and the array, and rest to the others.
func chain(window []reg.Register, array reg.Register, from int, first, rest func(src, dst operand.Op)) {
	first(emit.Word(array, from), window[0])
	for i := 1; i < len(window); i++ {
		rest(emit.Word(array, from+i), window[i])
	}
}

func store(window []reg.Register, z reg.Register, from int) {
	for i, w := range window {
		b.MOVQ(w, emit.Word(z, from+i))
	}
}

// reduceAll emits the whole reduction of t[:2n], and the return.
func reduceAll(t reg.Register, n int) {
	m := emit.Arg("m")
	window, top := cancelLow(t, m, t, n), b.GP64()
	b.XORL(top.As32(), top.As32())
	chain(window, t, n, b.ADDQ, b.ADCQ)
	b.ADCQ(top, top)
	store(window, t, 0)
	chain(window, m, 0, b.SUBQ, b.SBBQ)
	b.SBBQ(operand.U8(0), top)
	chain(window, t, 0, b.CMOVQCS, b.CMOVQCS)
	store(window, emit.Arg("z"), 0)
	b.RET()
}

func reduceFixed() {
	emit.Kernel("reduceFixedADX", "func(z, t, m *uint64, n int, inverse uint64)", "is the whole reduction, for 1 ≤ n ≤ 8.")
	emit.Switch(emit.Arg("n"), 1, stripWords, func(n int) { reduceAll(emit.Arg("t"), n) })
}

func mulFixed() {
	emit.Kernel("mulFixedADX", "func(z, x, y, m *uint64, n int, inverse uint64)", "multiplies and reduces in one call, for 1 ≤ n ≤ 5.")
	t := b.AllocLocal(16 * fusedWords).Base
	emit.Switch(emit.Arg("n"), 1, fusedWords, func(n int) {
		x, y, window := emit.Arg("x"), emit.Arg("y"), make([]reg.Register, n)
		// The first row has nothing to add to.
		b.MOVQ(emit.Word(x, 0), reg.RDX)
		for i := range window {
			lo := b.GP64()
			window[i] = b.GP64()
			b.MULXQ(emit.Word(y, i), lo, window[i])
			switch i {
			case 0:
				b.MOVQ(lo, emit.Word(t, 0))
				b.CLC()
			default:
				b.ADCQ(lo, window[i-1])
			}
		}
		b.ADCQ(operand.U8(0), window[n-1])
		for i := 1; i < n; i++ {
			b.MOVQ(emit.Word(x, i), reg.RDX)
			emit.Slide(window, y, emit.Word(t, i), false)
		}
		store(window, t, n)
		reduceAll(t, n)
	})
}

func reduceStrip() {
	emit.Kernel("reduceStripADX", "func(t, m *uint64, n, k int, inverse uint64)",
		"adds the multiple of m[:n] that clears t[:k], and leaves there the k words carried out of t[:n], for 1 ≤ k ≤ 8 and k < n.")
	q := b.AllocLocal(8 * stripWords).Base
	emit.Switch(emit.Arg("k"), 1, stripWords, func(k int) {
		t, m := emit.Arg("t"), emit.Arg("m")
		window, i := cancelLow(t, m, q, k), emit.Arg("n")
		b.LEAQ(emit.Indexed(t, i, 0), t)
		b.LEAQ(emit.Indexed(m, i, 0), m)
		b.NEGQ(i)
		b.ADDQ(operand.U8(k), i)
		again := emit.Here("loop")
		b.MOVQ(emit.Indexed(m, i, 0), reg.RDX)
		emit.Slide(window, q, emit.Indexed(t, i, 0), true)
		b.INCQ(i)
		b.JNZ(again)
		store(window, emit.Arg("t"), 0)
		b.RET()
	})
}
