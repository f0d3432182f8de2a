package main

import (
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

// A tile is a square of complex numbers: as many vectors as each has lanes.
type tile []cvec

func (t tile) get(i int) cvec        { return t[i] }
func (t tile) set(i int, value cvec) { t[i] = value }

func (k *kernel) loadTile(base reg.Register) tile {
	t := make(tile, k.lanes)
	for i := range t {
		t[i] = k.loadComplex(address{Base: base, Disp: i * k.cvecBytes()})
	}
	return t
}

func (k *kernel) storeTo(base reg.Register) func(int, cvec) {
	return func(i int, value cvec) { k.storeComplex(value, address{Base: base, Disp: i * k.cvecBytes()}) }
}

func (k *kernel) transposedTile(t tile) tile {
	re, im := make([]vec, len(t)), make([]vec, len(t))
	for i, value := range t {
		re[i], im[i] = value.Re, value.Im
	}
	re, im = k.transposed(re), k.transposed(im)
	result := make(tile, len(t))
	for i := range result {
		result[i] = cvec{Re: re[i], Im: im[i]}
	}
	return result
}

// eachTile emits a loop over the tiles of the named arguments and their twiddles.
func (k *kernel) eachTile(names []string, body func(tiles []reg.Register, table address)) {
	lanes := k.lanes
	var tiles []reg.Register
	for _, name := range names {
		tiles = append(tiles, emit.Base(name))
	}
	table := emit.Base("twiddles")
	body(tiles, address{Base: table})
	k.loop(emit.Len("x"), 2*lanes*lanes, func() {
		emit.Advance(2*lanes*lanes, tiles...)
		emit.Advance(4*(lanes-1), table)
	})
}

// across emits the forward butterflies across the vectors of each tile, and transposes it.
func (k *kernel) across(name string) {
	k.eachTile([]string{name}, func(at []reg.Register, table address) {
		t := make(tile, k.lanes)
		k.plane.Forward(len(t), k.loadTile(at[0]).get, k.twiddles(table), t.set)
		for i, value := range k.transposedTile(t) {
			k.storeTo(at[0])(i, value)
		}
	})
}

// back undoes across.
func (k *kernel) back() {
	k.eachTile([]string{"x"}, func(at []reg.Register, table address) {
		k.plane.Inverse(k.lanes, k.transposedTile(k.loadTile(at[0])).get, k.twiddles(table), k.storeTo(at[0]))
	})
}

// laneTwiddles returns the twiddles of a transposed tile: its own, times a fixed one for each lane.
func (k *kernel) laneTwiddles(table address, fixed reg.Register) source {
	lanes := k.lanes
	own, perLane, made := k.twiddles(table.Offset(16*(lanes-1))), k.loadTile(fixed), make(tile, lanes)
	return func(p int) cvec {
		if made[p].Re == nil {
			made[p] = k.plane.Times(own(p), perLane[p])
		}
		return made[p]
	}
}

// tails emits the kernels that finish the transforms of tiles, multiply them, and begin the way back.
func (s set) tails() {
	const params = "x, y []uint64, twiddles, perLane []float64"
	for _, name := range []string{"multiply", "multiplyKept", "square", "keep"} {
		k := s.begin(name, params)
		operands := []string{"x"}
		if name == "multiply" || name == "multiplyKept" {
			operands = append(operands, "y")
		}
		if name == "multiply" {
			k.across("y")
		}
		k.across("x")
		fixed := emit.Base("perLane")
		k.eachTile(operands, func(at []reg.Register, table address) {
			twiddle := k.laneTwiddles(table, fixed)
			x, y := make(tile, s.lanes), make(tile, s.lanes)
			switch name {
			case "keep":
				k.plane.Forward(s.lanes, k.loadTile(at[0]).get, twiddle, k.storeTo(at[0]))
				return
			case "multiply":
				k.plane.Forward(s.lanes, k.loadTile(at[1]).get, twiddle, y.set)
			case "multiplyKept":
				y = k.loadTile(at[1])
			case "square":
				y = x
			}
			k.plane.Forward(s.lanes, k.loadTile(at[0]).get, twiddle, x.set)
			k.plane.Inverse(s.lanes, func(i int) cvec { return k.plane.Times(x[i], y[i]) }, twiddle, k.storeTo(at[0]))
		})
		if name != "keep" {
			k.back()
		}
		k.End()
	}
}
