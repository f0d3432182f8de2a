package main

import (
	b "github.com/mmcloughlin/avo/build"

	"example.com/bignum/internal/gen/_asm/emit"
)

// Whether a modular sum needs its correction is as good as random, so these kernels do not branch.

func addFixed() {
	emit.Kernel("addFixedAsm", "func(z, x, y, m *[32]uint64, n int)", "is limb.AddMod, for 3 ≤ n ≤ 8.")
	eachFixedLength(func(n int) {
		load(emit.Arg("x"), n).addAndStore(emit.WordsFrom(emit.Arg("y"), 0), emit.Arg("m"))
	})
}

func subFixed() {
	emit.Kernel("subFixedAsm", "func(z, x, y, m *[32]uint64, n int)", "is limb.SubMod, for 3 ≤ n ≤ 8.")
	eachFixedLength(func(n int) {
		x := load(emit.Arg("x"), n)
		borrow := emit.ClearedFlags()
		x.chain(b.SUBQ, b.SBBQ, emit.WordsFrom(emit.Arg("y"), 0))
		b.ADCQ(borrow, borrow)
		difference := x.save()
		x.chain(b.ADDQ, b.ADCQ, emit.WordsFrom(emit.Arg("m"), 0))
		b.TESTQ(borrow, borrow)
		x.chain(b.CMOVQEQ, b.CMOVQEQ, difference)
		emit.Store(emit.Arg("z"), 0, x)
	})
}
