package main

import (
	"slices"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/_asm/emit"
)

// pairKernel emits an update of two arrays, element by element, that uses some constants.
func (v *vectors) pairKernel(name string, constants []string, update func(xs, ys, constants []vec)) {
	params := "x, y []uint64"
	for _, c := range constants {
		params += ", " + c + " uint64"
	}
	v.beginModular(name, params)
	var values []vec
	for _, c := range constants {
		values = append(values, v.broadcastRegister(emit.Arg(c)))
	}
	x, y := emit.Base("x"), emit.Base("y")
	v.loop(emit.Len("x"), v.batch, []reg.Register{x, y}, func() {
		xs, ys := v.loadRun(x, v.batch), v.loadRun(y, v.batch)
		update(xs, ys, values)
		v.storeRun(x, xs)
		if len(constants) == 1 {
			v.storeRun(y, ys)
		}
	})
	v.end()
}

func (v *vectors) pairKernels() {
	radix2 := func(forward bool) func(xs, ys, w []vec) {
		return func(xs, ys, w []vec) {
			var all []vec
			for i := range xs {
				all = append(all, xs[i], ys[i])
			}
			v.butterflies(all, 1, forward, func(_, _ int) vec { return w[0] })
			for i := range xs {
				xs[i], ys[i] = all[2*i], all[2*i+1]
			}
		}
	}
	v.pairKernel("forward2", []string{"w"}, radix2(true))
	v.pairKernel("inverse2", []string{"w"}, radix2(false))
	v.pairKernel("cross", []string{"w"}, func(xs, ys, w []vec) {
		v.multiply(ys, always(w[0]))
		v.reduce(xs...)
		for i, x := range xs {
			b.VSUBPD(ys[i], x, ys[i])
			b.VADDPD(ys[i], x, x)
		}
	})
	v.pairKernel("combine", []string{"a", "b"}, func(xs, ys, factors []vec) {
		v.multiply(xs, always(factors[0]))
		v.multiply(ys, always(factors[1]))
		for i, x := range xs {
			b.VADDPD(ys[i], x, x)
		}
	})
}

// tail emits the last levels of a transform: a network across the vectors of a
// tile, a transposition, and a network whose twiddles differ from lane to lane.
func (v *vectors) tail(name string, forward bool) {
	v.beginModular(name, "x, table []uint64")
	x, table := emit.Base("x"), emit.Base("table")
	first := func(tile, h int) vec { return v.broadcast(v.at(table, tile*v.lanes()).Offset(8 * h)) }
	second := func(tile, h int) vec { return v.load(v.at(table, tile*v.lanes()+h)) }
	if !forward {
		first, second = second, first
	}
	tiles := func(count int) {
		xs := v.loadRun(x, count*v.lanes())
		v.butterflies(xs, v.depth, forward, first)
		for tile := range slices.Chunk(xs, v.lanes()) {
			v.transpose(tile)
		}
		v.butterflies(xs, v.depth, forward, second)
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
	v.end()
}

func (v *vectors) pointwise() {
	v.beginModular("pointwise", "x, y []uint64, scale uint64")
	x, y, scale := emit.Base("x"), emit.Base("y"), v.broadcastRegister(emit.Arg("scale"))
	n := 2 * v.batch
	v.loop(emit.Len("x"), n, []reg.Register{x, y}, func() {
		ys := v.loadRun(y, n)
		v.multiply(ys, always(scale))
		v.multiply(ys, func(i int) vec { return v.load(v.at(x, i)) })
		v.storeRun(x, ys)
	})
	v.end()
}

// weightedProducts emits the two halves of pointwise.
func (v *vectors) weightedProducts() {
	n := 2 * v.batch
	v.beginModular("weight", "y []uint64, scale uint64")
	y, scale := emit.Base("y"), v.broadcastRegister(emit.Arg("scale"))
	v.loop(emit.Len("y"), n, []reg.Register{y}, func() {
		ys := v.loadRun(y, n)
		v.multiply(ys, always(scale))
		v.storeRun(y, ys)
	})
	v.end()

	v.beginModular("pointwiseWeighted", "x, y []uint64")
	x, y := emit.Base("x"), emit.Base("y")
	v.loop(emit.Len("x"), n, []reg.Register{x, y}, func() {
		ys := v.loadRun(y, n)
		v.multiply(ys, func(i int) vec { return v.load(v.at(x, i)) })
		v.storeRun(x, ys)
	})
	v.end()
}

func (v *vectors) scale() {
	v.beginModular("scale", "z, x, tile []uint64")
	z, x, tile := emit.Base("z"), emit.Base("x"), emit.Base("tile")
	v.loop(emit.Len("z"), v.lanes(), []reg.Register{z, x}, func() {
		xs := v.loadRun(x, v.lanes())
		v.multiply(xs, func(i int) vec { return v.load(v.at(tile, i)) })
		v.storeRun(z, xs)
	})
	v.end()
}
