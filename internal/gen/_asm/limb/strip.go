package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

// A strip is the product of a number x of any length and a number y of up to
// stripWords words. The running sum stays in a window of registers that slides
// up one word for each word of x, so memory is touched once for a whole row.
const stripWords = 8

func mulStrip() {
	emit.Kernel("mulStripAsm", "func(z, x *uint64, n int, y *uint64, k int)", "sets z[:n+k] = x[:n]·y[:k], for n ≥ 1 and 1 ≤ k ≤ 8.")
	emit.Switch(emit.Arg("k"), 1, stripWords, func(k int) { strip(k, false) })
}

func addMulStrip() {
	emit.Kernel("addMulStripAsm", "func(z, x *uint64, n int, y *uint64)", "sets z[:n+8] = z[:n] + x[:n]·y[:8], for n ≥ 1.")
	strip(stripWords, true)
}

func strip(k int, accumulate bool) {
	z, x, i, y := emit.Arg("z"), emit.Arg("x"), emit.Arg("n"), emit.Arg("y")
	emit.IndexFromEnd(i, z, x)
	window := make([]reg.Register, k)
	for j := range window {
		window[j] = emit.ClearedFlags()
	}
	emit.SlideAlong(window, y, z, x, i, accumulate)
	emit.Store(z, 0, window)
	b.RET()
}

// mulFixed emits balanced products without a loop.
func mulFixed() {
	emit.Kernel("mulFixedAsm", "func(z, x, y *uint64, n int)", "sets z[:2n] = x[:n]·y[:n], for 1 ≤ n ≤ 8.")
	z, x, y := emit.Arg("z"), emit.Arg("x"), emit.Arg("y")
	emit.Switch(emit.Arg("n"), 1, stripWords, func(n int) {
		emit.Product(z, x, y, n)
		b.RET()
	})
}
