package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

func squareFixed() {
	emit.Kernel("squareFixedAsm", "func(z, x *uint64, n int)", "sets z[:2n] = x[:n]², for 1 ≤ n ≤ 8.")
	z, x := emit.Arg("z"), emit.Arg("x")
	emit.Switch(emit.Arg("n"), 1, stripWords, func(n int) {
		emit.Square(z, x, n)
		b.RET()
	})
}

func triangles() {
	emit.Kernel("triangleAsm", "func(z, x *uint64, n int)", "sets z[:2n] to the sum of the products of different words of x[:n], for 1 ≤ n ≤ 8.")
	z, x := emit.Arg("z"), emit.Arg("x")
	emit.Switch(emit.Arg("n"), 1, stripWords, func(n int) {
		emit.Triangle(z, x, n, false)
		b.RET()
	})

	emit.Kernel("addTriangleAsm", "func(z, x *uint64)", "sets z[:16] to z[:8] plus the products of different words of x[:8].")
	emit.Triangle(emit.Arg("z"), emit.Arg("x"), stripWords, true)
	b.RET()
}

func doubleAddSquares() {
	emit.Kernel("doubleAddSquaresAsm", "func(z, x *uint64, n int)", "doubles z[:2n] and adds the squares of the words of x[:n], for n ≥ 1.")
	z, x := emit.Arg("z"), emit.Arg("x")
	b.Load(b.Param("n"), reg.RCX)
	emit.ClearedFlags()
	again, done := emit.Here("loop"), emit.NewLabel("done")
	emit.DoubleAddSquare(z, x, 0)
	emit.Advance(1, x)
	emit.Advance(2, z)
	b.LEAQ(operand.Mem{Base: reg.RCX, Disp: -1}, reg.RCX)
	emit.JumpIfCXZero(done)
	b.JMP(again)
	emit.Place(done)
	b.RET()
}
