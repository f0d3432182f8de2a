package main

import (
	a "example.com/bignum/internal/gen/_asm/arm"
	"example.com/bignum/internal/gen/_asm/contract"
)

// A half is two columns of a tile: one register from each of its rows.
type half [side]number

func (h *half) get(i int) number    { return h[i] }
func (h *half) set(i int, x number) { h[i] = x }

type tile [halves]half

func (k *kernel) loadHalf(base a.Reg, which int) *half {
	h := new(half)
	for row := range h {
		h[row] = k.load(base, row, which)
	}
	return h
}

func (k *kernel) transposed(t *tile) *tile {
	zip := func(instruction string, x, y number) number {
		return number{Re: k.OnWords(instruction, x.Re, y.Re), Im: k.OnWords(instruction, x.Im, y.Im)}
	}
	result := new(tile)
	for to := range halves {
		for from := range halves {
			upper, lower := t[from][2*to], t[from][2*to+1]
			result[to][2*from], result[to][2*from+1] = zip("VZIP1", upper, lower), zip("VZIP2", upper, lower)
		}
	}
	return result
}

// eachTile emits a loop over the tiles of the named arguments and their twiddles.
func (k *kernel) eachTile(names []string, body func(tiles []a.Reg, table a.Reg)) {
	defer k.Scope()()
	var tiles []a.Reg
	for _, name := range names {
		tiles = append(tiles, a.Base(name))
	}
	table := a.Base("twiddles")
	a.Repeat(a.Len("x"), side*complexWords, func() {
		k.Scheduled(func() { body(tiles, table) })
		a.Advance(side*complexWords, tiles...)
		a.Advance(4*(side-1), table)
	})
}

// across emits the forward butterflies across the vectors of each tile, and transposes it.
func (k *kernel) across(name string) {
	k.eachTile([]string{name}, func(at []a.Reg, table a.Reg) {
		t, twiddle := new(tile), k.twiddles(table, 0, side)
		for which := range t {
			k.plane.Forward(side, k.loadHalf(at[0], which).get, twiddle, t[which].set)
		}
		for which, h := range k.transposed(t) {
			for row, x := range h {
				storeBy(k.StoreAfterLoads, at[0], row, which, x)
			}
		}
	})
}

// back undoes across.
func (k *kernel) back() {
	k.eachTile([]string{"x"}, func(at []a.Reg, table a.Reg) {
		twiddle := k.twiddles(table, 0, side)
		for which, h := range k.transposed(&tile{*k.loadHalf(at[0], 0), *k.loadHalf(at[0], 1)}) {
			k.plane.Inverse(side, h.get, twiddle, func(row int, x number) { storeBy(k.StoreAfterLoads, at[0], row, which, x) })
		}
	})
}

// A lastLevel does the butterflies of one half of transposed tiles.
type lastLevel struct {
	*kernel
	which    int
	twiddles half
}

func (l *lastLevel) forward(at a.Reg) *half {
	h := new(half)
	l.plane.Forward(side, l.loadHalf(at, l.which).get, l.twiddles.get, h.set)
	return h
}

func (l *lastLevel) storeTo(base a.Reg) func(int, number) {
	return func(row int, x number) { storeBy(l.Store, base, row, l.which, x) }
}

// multiply stores the inverse butterflies of the pointwise product.
func (l *lastLevel) multiply(to a.Reg, x, y *half) {
	l.plane.Inverse(side, func(i int) number { return l.plane.Times(x[i], y[i]) }, l.twiddles.get, l.storeTo(to))
}

// within emits the loop over the last level, whose twiddles are the tile's own times a fixed one for each lane.
func (k *kernel) within(names []string, body func(l *lastLevel, at []a.Reg)) {
	defer k.Scope()()
	fixed := a.Base("perLane")
	k.eachTile(names, func(at []a.Reg, table a.Reg) {
		for which := range halves {
			l, own := &lastLevel{kernel: k, which: which}, k.twiddles(table, side-1, side)
			for p := 1; p < side; p++ {
				l.twiddles[p] = k.plane.Times(own(p), k.load(fixed, p, which))
			}
			body(l, at)
		}
	})
}

// tails emits the kernels that finish the transforms of tiles, multiply them, and begin the way back.
func tails() {
	k := begin("multiply", contract.TailParams)
	k.across("y")
	k.across("x")
	k.within([]string{"x", "y"}, func(l *lastLevel, at []a.Reg) { l.multiply(at[0], l.forward(at[0]), l.forward(at[1])) })
	k.back()
	k.End()

	k = begin("multiplyKept", contract.TailParams)
	k.across("x")
	k.within([]string{"x", "y"}, func(l *lastLevel, at []a.Reg) { l.multiply(at[0], l.forward(at[0]), l.loadHalf(at[1], l.which)) })
	k.back()
	k.End()

	k = begin("square", contract.TailParams)
	k.across("x")
	k.within([]string{"x"}, func(l *lastLevel, at []a.Reg) {
		x := l.forward(at[0])
		l.multiply(at[0], x, x)
	})
	k.back()
	k.End()

	k = begin("keep", contract.TailParams)
	k.across("x")
	k.within([]string{"x"}, func(l *lastLevel, at []a.Reg) {
		l.plane.Forward(side, l.loadHalf(at[0], l.which).get, l.twiddles.get, l.storeTo(at[0]))
	})
	k.End()
}

// combine emits the kernel that begins the way back from a sum of two products.
func combine() {
	k := begin("combine", contract.CombineParams)
	sign := k.LoadWord(a.Argument("sign")).Lane(0)
	k.within([]string{"x", "a", "b", "c", "d"}, func(l *lastLevel, at []a.Reg) {
		l.plane.Inverse(side, func(i int) number {
			term := func(n int) number { return l.load(at[n], i, l.which) }
			return l.plane.Combination(term(1), term(2), term(3), term(4), sign)
		}, l.twiddles.get, l.storeTo(at[0]))
	})
	k.back()
	k.End()
}
