package main

import (
	"slices"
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

// loader returns a function that loads the vectors of an array.
func (v *vectors) loader(base reg.Register) func(i int) vec {
	return func(i int) vec { return v.load(v.at(base, i)) }
}

// tail emits the last levels of a transform: a network across the vectors of a
// tile, a transposition, and a network whose twiddles differ from lane to lane.
func (v *vectors) tail(name string, forward bool) {
	v.beginModular(name, "x, table []uint64")
	x, table := emit.Base("x"), emit.Base("table")
	first := func(tile, h int) factor {
		return v.field.Factor(v.broadcast(v.at(table, tile*v.lanes()).Offset(8 * h)))
	}
	second := func(tile, h int) factor { return v.field.Factor(v.load(v.at(table, tile*v.lanes()+h))) }
	if !forward {
		first, second = second, first
	}
	tiles := func(count int) {
		xs := v.loadRun(x, count*v.lanes())
		v.field.Butterflies(xs, v.field.Depth, forward, first)
		for tile := range slices.Chunk(xs, v.lanes()) {
			v.transpose(tile)
		}
		v.field.Butterflies(xs, v.field.Depth, forward, second)
		v.storeRun(x, xs)
	}
	// One tile is a single long chain of dependencies, so two run side by side.
	n, tile := emit.Len("x"), v.lanes()*v.lanes()
	if v.wide() { // narrow tiles always come in pairs
		even := emit.NewLabel("even")
		b.TESTQ(operand.U32(tile), n)
		b.JZ(even)
		tiles(1)
		emit.Advance(tile, x, table)
		b.SUBQ(operand.U32(tile), n)
		emit.Place(even)
	}
	v.loop(n, 2*v.lanes(), []reg.Register{x, table}, func() { tiles(2) })
	v.End()
}

// elementwise ends a kernel with a loop that sets the target to an update of the source, n vectors at a time.
func (v *vectors) elementwise(target, source, words reg.Register, n int, update func(xs []vec)) {
	v.loop(words, n, slices.Compact([]reg.Register{target, source}), func() {
		xs := v.loadRun(source, n)
		update(xs)
		v.storeRun(target, xs)
	})
	v.End()
}

func (v *vectors) products() {
	n := 2 * v.field.Batch

	v.beginModular("pointwise", "x, y []uint64, scale uint64")
	x, y, scale := emit.Base("x"), emit.Base("y"), v.factorArgument("scale")
	v.elementwise(x, y, emit.Len("x"), n, func(ys []vec) { v.field.Pointwise(ys, scale, v.loader(x)) })

	v.beginModular("weight", "y []uint64, scale uint64")
	y, scale = emit.Base("y"), v.factorArgument("scale")
	v.elementwise(y, y, emit.Len("y"), n, func(ys []vec) { v.field.Scale(ys, scale) })

	v.beginModular("pointwiseWeighted", "x, y []uint64")
	x, y = emit.Base("x"), emit.Base("y")
	v.elementwise(x, y, emit.Len("x"), n, func(ys []vec) { v.field.Elementwise(ys, v.loader(x)) })

	v.beginModular("scale", "z, x, tile []uint64")
	z, x, tile := emit.Base("z"), emit.Base("x"), emit.Base("tile")
	v.elementwise(z, x, emit.Len("z"), v.lanes(), func(xs []vec) { v.field.Elementwise(xs, v.loader(tile)) })
}
