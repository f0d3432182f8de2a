package main

import (
	"math"
	"slices"
	"strings"

	a "example.com/bignum/internal/gen/_asm/arm"
	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/ntt/formula"
)

// A tile is four rows of four words, so each of its rows takes two vectors.
const (
	tileSide    = 4
	tileWords   = tileSide * tileSide
	tileVectors = tileWords / lanes
)

// With two lanes, it takes many independent values to fill the pipes. These are how many one iteration holds.
const (
	networksAtOnce = 8
	tilesAtOnce    = 4
)

func (n *backEnd) pairKernels() {
	for _, k := range n.field.PairKernels() {
		n.beginModular(k.Name, "x, y []uint64, "+strings.Join(k.Factors, ", ")+" uint64")
		var factors []factor
		for _, name := range k.Factors {
			factors = append(factors, n.factorAt(a.Argument(name)))
		}
		x, y := a.Base("x"), a.Base("y")
		n.Loop(a.Len("x"), tileWords, []a.Reg{x, y}, func() {
			for i := range tileVectors {
				xs, ys := []value{n.Load(x, i)}, []value{n.Load(y, i)}
				k.Update(xs, ys, factors)
				n.Store(x, i, xs[0])
				if !k.KeepsY {
					n.Store(y, i, ys[0])
				}
			}
		})
		n.End()
	}
}

// quarters returns the addresses of four runs, step words apart from the block on, and moves the block past them.
func quarters(block, step a.Reg) []a.Reg {
	runs := a.TakeWords(4)
	a.Move(runs[0], block)
	for i, next := range append(runs[1:4:4], block) {
		a.Add(next, runs[i], a.Left(step, 3))
	}
	return runs
}

// sharedTwiddles returns the three twiddles, in heap order, of networks that share them.
func (n *backEnd) sharedTwiddles(outer, inner a.Text) twiddles {
	top, pair := n.factorAt(outer), n.field.Factor(n.LoadFrom(inner))
	return func(_, h int) factor { return []factor{1: top, oneLane(pair, 0), oneLane(pair, 1)}[h] }
}

func (n *backEnd) radix4(k contract.Radix4) {
	n.beginModular(k.Name, k.Params())
	x, quarter, outer, inner := a.Base("x"), a.Arg("quarter"), a.Base("outer"), a.Base("inner")
	rows, pitch, run := x, quarter, "run"
	if k.Moves {
		rows, pitch, run = a.Base("rows"), a.Arg("pitch"), "quarter"
	}
	a.Repeat(a.Len("outer"), 1, func() {
		twiddle := n.sharedTwiddles(a.Word(outer, 0), a.Word(inner, 0))
		a.Advance(1, outer)
		a.Advance(2, inner)
		source := quarters(x, quarter)
		target, pointers := source, source
		var ahead []a.Reg
		if k.Moves {
			target = quarters(rows, pitch)
			next := a.Take()
			a.Move(next, rows)
			ahead = quarters(next, pitch)
			pointers = slices.Concat(source, target, ahead)
		}
		if !k.Forward {
			source, target = target, source
		}
		n.Loop(a.Arg(run), networksAtOnce*lanes, pointers, func() {
			const lineWords = 8
			for _, row := range ahead {
				for offset := 0; offset < networksAtOnce*lanes; offset += lineWords {
					a.Op("PRFM", a.Word(row, offset), a.Text("PLDL2KEEP"))
				}
			}
			for u := range networksAtOnce {
				xs := []value{n.Load(source[0], u), n.Load(source[1], u), n.Load(source[2], u), n.Load(source[3], u)}
				n.field.Butterflies(xs, 2, k.Forward, twiddle)
				for i, result := range xs {
					n.Store(target[i], u, result)
				}
			}
		})
	})
	n.End()
}

// tail emits the network down the columns of each tile.
func (n *backEnd) tail(name string, forward bool) {
	n.beginModular(name, "x, table []uint64")
	x, table := a.Base("x"), a.Base("table")
	a.Loop(a.Len("x"), tilesAtOnce*tileWords, func() {
		n.Scheduled(func() {
			for tile := range tilesAtOnce {
				twiddle := n.sharedTwiddles(a.Word(table, tile*tileSide+1), a.Word(table, tile*tileSide+2))
				for half := range tileSide / lanes {
					vector := func(row int) int { return tile*tileVectors + 2*row + half }
					xs := []value{n.Load(x, vector(0)), n.Load(x, vector(1)), n.Load(x, vector(2)), n.Load(x, vector(3))}
					n.field.Tail(xs, forward, twiddle)
					for row, result := range xs {
						n.Store(x, vector(row), result)
					}
				}
			}
		})
		a.Advance(tilesAtOnce*tileWords, x)
		a.Advance(tilesAtOnce*tileSide, table)
	})
	n.End()
}

// pointwise emits the products of polynomials that each fill a row of a tile. Coefficient k of one
// multiplies the other shifted by k words, where what leaves the top comes back times the twiddle.
func (n *backEnd) pointwise() {
	n.beginModular("pointwise", "x, y, table []uint64, scale uint64")
	x, y, table := a.Base("x"), a.Base("y"), a.Base("table")
	scale, signs := n.LoadWord(a.Argument("scale")).Lane(0), n.OnWords("VZIP1", n.Repeated(math.Float64bits(1)), n.Repeated(math.Float64bits(-1)))
	n.useConstant(formula.BelowPrime)
	a.Loop(a.Len("x"), tileWords, func() {
		n.Scheduled(func() {
			for row := 0; row < tileSide; row += 2 {
				twiddle := n.LoadWord(a.Word(table, (tileSide+row)/2))
				both := n.field.Factor(n.Mul(signs, twiddle.Lane(0)))
				n.multiplyRow(x, y, row, oneLane(both, 0), scale)
				n.multiplyRow(x, y, row+1, oneLane(both, 1), scale)
			}
		})
		a.Advance(tileWords, x, y)
		a.Advance(tileSide, table)
	})
	n.End()
}

func (n *backEnd) multiplyRow(x, y a.Reg, row int, twiddle factor, scale value) {
	xs, ys := []value{n.Load(x, 2*row), n.Load(x, 2*row+1)}, []value{n.Load(y, 2*row), n.Load(y, 2*row+1)}
	wrapped := slices.Clone(ys)
	n.field.Scale(wrapped, twiddle)
	// pairs[i] has the words i+1 and i+2 of the wrapped row followed by the plain one.
	pairs := []value{n.straddle(wrapped[0], wrapped[1]), wrapped[1], n.straddle(wrapped[1], ys[0]), ys[0], n.straddle(ys[0], ys[1]), ys[1]}
	zs := make([]value, 2)
	n.field.SumsOfProducts(zs, func(i, k int) (value, value) {
		return pairs[3+2*i-k], xs[k/lanes].Lane(k % lanes)
	}, scale)
	for i, z := range zs {
		n.Store(x, 2*row+i, z)
	}
}

func (n *backEnd) scale() {
	n.beginModular("scale", "z, x, factors []uint64")
	z, x, at := a.Base("z"), a.Base("x"), a.Base("factors")
	halves := []factor{n.field.Factor(n.Load(at, 0)), n.field.Factor(n.Load(at, 1))}
	n.Loop(a.Len("z"), tileWords, []a.Reg{z, x}, func() {
		for i := range tileVectors {
			xs := []value{n.Load(x, i)}
			n.field.Scale(xs, halves[i%2])
			n.Store(z, i, xs[0])
		}
	})
	n.End()
}
