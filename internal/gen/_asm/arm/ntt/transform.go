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

func (n *neon) pairKernels() {
	for _, k := range n.field.PairKernels() {
		n.beginModular(k.Name, "x, y []uint64, "+strings.Join(k.Factors, ", ")+" uint64")
		var factors []factor
		for _, name := range k.Factors {
			factors = append(factors, n.factorAt(a.Argument(name)))
		}
		x, y := a.Base("x"), a.Base("y")
		n.loop(a.Len("x"), tileWords, []a.Reg{x, y}, func() {
			for i := range tileVectors {
				xs, ys := []value{n.load(x, i)}, []value{n.load(y, i)}
				k.Update(xs, ys, factors)
				n.store(x, i, xs[0])
				if !k.KeepsY {
					n.store(y, i, ys[0])
				}
			}
		})
		n.end()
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
func (n *neon) sharedTwiddles(outer, inner a.Text) twiddles {
	top, pair := n.factorAt(outer), n.field.Factor(n.loadFrom(inner))
	return func(_, h int) factor { return []factor{1: top, oneLane(pair, 0), oneLane(pair, 1)}[h] }
}

func (n *neon) radix4(k contract.Radix4) {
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
		n.loop(a.Arg(run), networksAtOnce*lanes, pointers, func() {
			const lineWords = 8
			for _, row := range ahead {
				for offset := 0; offset < networksAtOnce*lanes; offset += lineWords {
					a.Op("PRFM", a.Word(row, offset), a.Text("PLDL2KEEP"))
				}
			}
			for u := range networksAtOnce {
				xs := []value{n.load(source[0], u), n.load(source[1], u), n.load(source[2], u), n.load(source[3], u)}
				n.field.Butterflies(xs, 2, k.Forward, twiddle)
				for i, result := range xs {
					n.store(target[i], u, result)
				}
			}
		})
	})
	n.end()
}

// tail emits the network down the columns of each tile.
func (n *neon) tail(name string, forward bool) {
	n.beginModular(name, "x, table []uint64")
	x, table := a.Base("x"), a.Base("table")
	a.Loop(a.Len("x"), tilesAtOnce*tileWords, func() {
		n.scheduled(func() {
			for tile := range tilesAtOnce {
				twiddle := n.sharedTwiddles(a.Word(table, tile*tileSide+1), a.Word(table, tile*tileSide+2))
				for half := range tileSide / lanes {
					vector := func(row int) int { return tile*tileVectors + 2*row + half }
					xs := []value{n.load(x, vector(0)), n.load(x, vector(1)), n.load(x, vector(2)), n.load(x, vector(3))}
					n.field.Tail(xs, forward, twiddle)
					for row, result := range xs {
						n.store(x, vector(row), result)
					}
				}
			}
		})
		a.Advance(tilesAtOnce*tileWords, x)
		a.Advance(tilesAtOnce*tileSide, table)
	})
	n.end()
}

// pointwise emits the products of polynomials that each fill a row of a tile. Coefficient k of one
// multiplies the other shifted by k words, where what leaves the top comes back times the twiddle.
func (n *neon) pointwise() {
	n.beginModular("pointwise", "x, y, table []uint64, scale uint64")
	x, y, table := a.Base("x"), a.Base("y"), a.Base("table")
	scale, signs := n.loadWord(a.Argument("scale")), n.zip("VZIP1", n.repeated(math.Float64bits(1)), n.repeated(math.Float64bits(-1)))
	scale.lane = 0
	n.constants[formula.BelowPrime] = value{n.loadWord(a.Word(a.Arg("m"), int(formula.BelowPrime))).vector, 0}
	a.Loop(a.Len("x"), tileWords, func() {
		n.scheduled(func() {
			for row := 0; row < tileSide; row += 2 {
				twiddle := n.loadWord(a.Word(table, (tileSide+row)/2))
				both := n.field.Factor(n.Mul(signs, value{twiddle.vector, 0}))
				n.multiplyRow(x, y, row, oneLane(both, 0), scale)
				n.multiplyRow(x, y, row+1, oneLane(both, 1), scale)
			}
		})
		a.Advance(tileWords, x, y)
		a.Advance(tileSide, table)
	})
	n.end()
}

func (n *neon) multiplyRow(x, y a.Reg, row int, twiddle factor, scale value) {
	xs, ys := []value{n.load(x, 2*row), n.load(x, 2*row+1)}, []value{n.load(y, 2*row), n.load(y, 2*row+1)}
	wrapped := slices.Clone(ys)
	n.field.Scale(wrapped, twiddle)
	// pairs[i] has the words i+1 and i+2 of the wrapped row followed by the plain one.
	pairs := []value{n.straddle(wrapped[0], wrapped[1]), wrapped[1], n.straddle(wrapped[1], ys[0]), ys[0], n.straddle(ys[0], ys[1]), ys[1]}
	zs := make([]value, 2)
	n.field.SumsOfProducts(zs, func(i, k int) (value, value) {
		return pairs[3+2*i-k], value{xs[k/lanes].vector, k % lanes}
	}, scale)
	for i, z := range zs {
		n.store(x, 2*row+i, z)
	}
}

func (n *neon) scale() {
	n.beginModular("scale", "z, x, factors []uint64")
	z, x, at := a.Base("z"), a.Base("x"), a.Base("factors")
	halves := []factor{n.field.Factor(n.load(at, 0)), n.field.Factor(n.load(at, 1))}
	n.loop(a.Len("z"), tileWords, []a.Reg{z, x}, func() {
		for i := range tileVectors {
			xs := []value{n.load(x, i)}
			n.field.Scale(xs, halves[i%2])
			n.store(z, i, xs[0])
		}
	})
	n.end()
}
