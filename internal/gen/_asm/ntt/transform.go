package main

import (
	"strings"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

func (v *vectors) pairKernels() {
	for _, k := range v.field.PairKernels() {
		v.beginModular(k.Name, "x, y []uint64, "+strings.Join(k.Factors, ", ")+" uint64")
		var factors []factor
		for _, name := range k.Factors {
			factors = append(factors, v.factorArgument(name))
		}
		x, y, n := emit.Base("x"), emit.Base("y"), v.field.Batch
		v.loop(emit.Len("x"), n, []reg.Register{x, y}, func() {
			xs, ys := v.loadRun(x, n), v.loadRun(y, n)
			k.Update(xs, ys, factors)
			v.storeRun(x, xs)
			if !k.KeepsY {
				v.storeRun(y, ys)
			}
		})
		v.End()
	}
}

func (v *vectors) factorArgument(name string) factor {
	return v.field.Factor(v.broadcastRegister(emit.Arg(name)))
}

// tail emits the network across the vectors of each tile.
func (v *vectors) tail(name string, forward bool) {
	v.beginModular(name, "x, table []uint64")
	x, table := emit.Base("x"), emit.Base("table")
	tiles := func(count int) {
		xs := v.loadRun(x, count*v.lanes())
		v.field.Tail(xs, forward, func(tile, h int) factor { return v.field.Factor(v.broadcast(v.at(table, tile).Offset(8 * h))) })
		v.storeRun(x, xs)
		emit.Advance(count*v.lanes(), table)
	}
	// One tile is a single long chain of dependencies, so two run side by side.
	n, tile := emit.Len("x"), v.lanes()*v.lanes()
	if v.wide() { // narrow tiles always come in pairs
		even := emit.NewLabel("even")
		b.TESTQ(operand.U32(tile), n)
		b.JZ(even)
		tiles(1)
		emit.Advance(tile, x)
		b.SUBQ(operand.U32(tile), n)
		emit.Place(even)
	}
	v.loop(n, 2*v.lanes(), []reg.Register{x}, func() { tiles(2) })
	v.End()
}

func (v *vectors) scale() {
	v.beginModular("scale", "z, x, factors []uint64")
	z, x, factors := emit.Base("z"), emit.Base("x"), v.field.Factor(v.load(v.at(emit.Base("factors"), 0)))
	v.loop(emit.Len("z"), v.lanes(), []reg.Register{z, x}, func() {
		xs := v.loadRun(x, v.lanes())
		v.field.Scale(xs, factors)
		v.storeRun(z, xs)
	})
	v.End()
}
