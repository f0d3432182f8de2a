package main

import (
	"fmt"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/emit"
)

// pass emits one level of butterflies on consecutive blocks.
func (s set) pass(radix int, forward bool) {
	name := "inverse"
	if forward {
		name = "forward"
	}
	k := s.begin(fmt.Sprint(name, radix), contract.PassParams)
	butterfly := k.plane.Inverse
	if forward {
		butterfly = k.plane.Forward
	}
	block, rows := emit.Base("x"), newStride(bytesOf("pitch"), radix)
	table, tableWords := emit.Base("twiddles"), emit.Len("twiddles")
	blockBytes := b.GP64()
	b.IMUL3Q(operand.U8(radix), rows[1], blockBytes)

	again := emit.Here("block")
	x := emit.Copy(block)
	twiddle := k.holdSome(k.twiddles(address{Base: table}), radix)
	butterfly(radix,
		func(p int) cvec { return k.loadComplex(rows.row(x, p)) },
		twiddle,
		func(j int, value cvec) { k.storeComplex(value, rows.row(x, j)) })
	k.loop(emit.Arg("run"), 2*s.lanes, func() { emit.Advance(2*s.lanes, x) })
	b.ADDQ(blockBytes, block)
	emit.Advance(2*(radix-1), table)
	b.SUBQ(operand.U8(2*(radix-1)), tableWords)
	b.JGT(again)
	k.End()
}

// holdSome keeps as many twiddles in registers as a butterfly leaves room for.
func (k *kernel) holdSome(twiddle source, radix int) source {
	const temporaries = 4
	spare := 4*k.lanes - 2*radix - temporaries
	held := map[int]cvec{}
	for p := 1; p < radix && 2*p <= spare; p++ {
		w := twiddle(p)
		held[p] = cvec{Re: k.Hold(w.Re), Im: k.Hold(w.Im)}
	}
	return func(p int) cvec {
		if w, ok := held[p]; ok {
			return w
		}
		return twiddle(p)
	}
}
