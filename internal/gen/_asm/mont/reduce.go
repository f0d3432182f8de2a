package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"example.com/bignum/internal/gen/_asm/emit"
)

const stripWords = 8

func reduceFixed() {
	emit.Kernel("reduceFixedAsm", "func(z, t, m *uint64, n int, inverse uint64)", "is the whole reduction, for 3 ≤ n ≤ 8.")
	eachFixedLength(func(n int) {
		t := emit.Arg("t")
		load(t, n).reduce(emit.WordsFrom(t, n))
	})
}

func reduceStrip() {
	emit.Kernel("reduceStripAsm", "func(t, m *uint64, n, k int, inverse uint64)",
		"adds the multiple of m[:n] that clears t[:k], and leaves there the k words carried out of t[:n], for 1 ≤ k ≤ 8 and k < n.")
	q := b.AllocLocal(8 * stripWords).Base
	emit.Switch(emit.Arg("k"), 1, stripWords, func(k int) {
		t, m := emit.Arg("t"), emit.Arg("m")
		window, i := load(t, k).cancel(m, q), emit.Arg("n")
		emit.IndexFromEnd(i, t, m)
		b.ADDQ(operand.U8(k), i)
		emit.SlideAlong(window, q, t, m, i, true)
		emit.Store(emit.Arg("t"), 0, window)
		b.RET()
	})
}
