package main

import (
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/contract"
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

// loadTransposed returns the columns of a tile in memory.
func (k *kernel) loadTransposed(base reg.Register) tile {
	part := func(offset int) []vec {
		return k.columnsOf(func(i int) address { return address{Base: base, Disp: i*k.cvecBytes() + offset} })
	}
	re, im := part(0), part(k.cvecBytes()/2)
	t := make(tile, k.lanes)
	for i := range t {
		t[i] = cvec{Re: re[i], Im: im[i]}
	}
	return t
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

// across emits the forward butterflies across the vectors of each tile.
func (k *kernel) across(name string) {
	k.eachTile([]string{name}, func(at []reg.Register, table address) {
		k.plane.Forward(k.lanes, k.loadTile(at[0]).get, k.twiddles(table), k.storeTo(at[0]))
	})
}

// back undoes across, on tiles that are transposed.
func (k *kernel) back() {
	k.eachTile([]string{"x"}, func(at []reg.Register, table address) {
		k.plane.Inverse(k.lanes, k.loadTransposed(at[0]).get, k.twiddles(table), k.storeTo(at[0]))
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

// A lastLevel does the butterflies within the vectors of tiles, which it transposes.
type lastLevel struct {
	*kernel
	twiddle source
}

func (l lastLevel) forward(at reg.Register) tile {
	t := make(tile, l.lanes)
	l.plane.Forward(l.lanes, l.loadTransposed(at).get, l.twiddle, t.set)
	return t
}

// multiply stores the inverse butterflies of the pointwise product.
func (l lastLevel) multiply(to reg.Register, x, y tile) {
	l.plane.Inverse(l.lanes, func(i int) cvec { return l.plane.Times(x[i], y[i]) }, l.twiddle, l.storeTo(to))
}

// within emits the loop over the last level.
func (k *kernel) within(names []string, body func(l lastLevel, at []reg.Register)) {
	fixed := emit.Base("perLane")
	k.eachTile(names, func(at []reg.Register, table address) { body(lastLevel{k, k.laneTwiddles(table, fixed)}, at) })
}

// tails emits the kernels that finish the transforms of tiles, multiply them, and begin the way back. Each has
// several loops: one loop with all the levels is a chain too long for a processor to overlap with the next tile's.
func (s set) tails() {
	k := s.begin("multiply", contract.TailParams)
	k.across("y")
	k.across("x")
	k.within([]string{"x", "y"}, func(l lastLevel, at []reg.Register) {
		y := l.forward(at[1])
		l.multiply(at[0], l.forward(at[0]), y)
	})
	k.back()
	k.End()

	k = s.begin("multiplyKept", contract.TailParams)
	k.across("x")
	k.within([]string{"x", "y"}, func(l lastLevel, at []reg.Register) { l.multiply(at[0], l.forward(at[0]), l.loadTile(at[1])) })
	k.back()
	k.End()

	k = s.begin("square", contract.TailParams)
	k.across("x")
	k.within([]string{"x"}, func(l lastLevel, at []reg.Register) {
		x := l.forward(at[0])
		l.multiply(at[0], x, x)
	})
	k.back()
	k.End()

	k = s.begin("keep", contract.TailParams)
	k.across("x")
	k.within([]string{"x"}, func(l lastLevel, at []reg.Register) {
		l.plane.Forward(l.lanes, l.loadTransposed(at[0]).get, l.twiddle, l.storeTo(at[0]))
	})
	k.End()
}

// combine emits the kernel that begins the way back from a sum of two products.
func (s set) combine() {
	k := s.begin("combine", contract.CombineParams)
	sign := k.Broadcast(emit.Argument("sign"))
	k.within([]string{"x", "a", "b", "c", "d"}, func(l lastLevel, at []reg.Register) {
		a, b, c, d := l.loadTile(at[1]), l.loadTile(at[2]), l.loadTile(at[3]), l.loadTile(at[4])
		l.plane.Inverse(l.lanes, func(i int) cvec { return l.plane.Combination(a[i], b[i], c[i], d[i], sign) }, l.twiddle, l.storeTo(at[0]))
	})
	k.back()
	k.End()
}
