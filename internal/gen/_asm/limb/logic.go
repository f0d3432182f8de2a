package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

// logic emits the bitwise operations, four words at a time.
func logic() {
	emit.Kernel("logicAVX2", "func(z, x, y []uint64, op uint)", "is logicGo for len(z) ≥ 4.")
	z, x, y, end := emit.Base("z"), emit.Base("x"), emit.Base("y"), emit.Len("z")
	b.SUBQ(operand.U8(4), end)
	instructions := []func(x, y, z operand.Op){b.VPAND, b.VPANDN, b.VPOR, b.VPXOR}
	emit.Switch(emit.Arg("op"), 0, len(instructions)-1, func(op int) {
		result := func(i reg.Register) reg.VecVirtual {
			v := b.YMM()
			b.VMOVDQU(emit.Indexed(y, i, 0), v)
			instructions[op](emit.Indexed(x, i, 0), v, v)
			return v
		}
		storeFours(z, end, true, result)
	})
}

// onesCount emits a loop without the test for the instruction that Go makes at every word.
func onesCount() {
	emit.Kernel("onesCountAsm", "func(x []uint64) int", "is onesCountGo.")
	x, n, total := emit.Base("x"), emit.Len("x"), emit.ClearedFlags()
	rowLoop(emit.ClearedFlags(), x, n, total, func(_, x, total reg.Register, words int) {
		sum := emit.ClearedFlags()
		for i := range words {
			ones := b.GP64()
			b.POPCNTQ(emit.Word(x, i), ones)
			b.ADDQ(ones, sum)
		}
		b.ADDQ(sum, total)
	})
	emit.Return(total)
}
