// Package fft multiplies numbers of middle length by a complex transform in float64.
//
// An operand is cut into balanced digits of 15 to 19 bits. With n points, digit k is the real part of
// point k, and digit n+k its imaginary part. A product of such polynomials modulo x^n − i is then the product
// of the numbers modulo 2^(2n·width) + 1. It takes three stages, each a set of independent tasks:
//
//  1. for each strip of columns, cut the digits and do the first level of butterflies;
//  2. for each row, finish the transforms, multiply, and transform back;
//  3. for each strip, undo the first level, round the coefficients and join them into bits.
//
// The width is small enough that every coefficient rounds to its true value, whatever the
// operands are. docs/exactness.md proves it.
package fft

import "example.com/bignum/internal/job"

// Mul sets z = x·y, where len(z) is len(x) + len(y). With a z of at least WrapWords, and so
// with a plan from [ForWrap], it sets z to the least residue of the product. That may be
// 2^(64·WrapWords), whose top word is dropped if z has no room for it.
//
// If x and y are the same slice, it is transformed once.
func Mul(j *job.Job, p Plan, z, x, y []uint64) {
	p.require(len(x) + len(y))
	mark := j.Mark()
	w := newProduct(j, p, square)
	w.x = j.Words(p.SpectrumWords())
	w.y = w.x
	w.cut(j, w.x, x)
	if len(x) != len(y) || &x[0] != &y[0] {
		w.operation, w.y = multiply, j.Words(p.SpectrumWords())
		w.cut(j, w.y, y)
	}
	w.transformRows(j)
	w.join(j, z)
	j.Release(mark)
}

// A Spectrum is the transform of an operand, kept for several products. It is
// never changed, so goroutines may share it.
type Spectrum struct {
	points []uint64
	words  int // of the operand
}

// Keep transforms y into room, which has p.SpectrumWords words.
func Keep(j *job.Job, p Plan, room, y []uint64) Spectrum {
	w := newProduct(j, p, keep)
	w.x, w.y = room, room
	w.cut(j, room, y)
	w.transformRows(j)
	return Spectrum{room, len(y)}
}

// Mul is like the function [Mul], with the kept operand as y. p is the plan that it was kept by.
func (s Spectrum) Mul(j *job.Job, p Plan, z, x []uint64) {
	p.require(len(x) + s.words)
	mark := j.Mark()
	w := newProduct(j, p, multiplyKept)
	w.x, w.y = j.Words(len(s.points)), s.points
	w.cut(j, w.x, x)
	w.transformRows(j)
	w.join(j, z)
	j.Release(mark)
}

// Combine sets z = a·b + sign·c·d modulo B^len(z), for a sign of 1 or −1. p is from [ForSum] and has kept
// all four. z is at most one word longer than the products that p is for.
func Combine(j *job.Job, p Plan, z []uint64, a, b Spectrum, sign int, c, d Spectrum) {
	p.require(sumLoad(max(a.words+b.words, c.words+d.words)))
	mark := j.Mark()
	w := newProduct(j, p, combine)
	w.x, w.sign = j.Words(len(a.points)), float64(sign)
	w.terms = [4][]uint64{a.points, b.points, c.points, d.points}
	w.transformRows(j)
	w.join(j, z)
	j.Release(mark)
}

// A product is the state that the tasks of one call share.
type product struct {
	Plan
	*tables
	kernels   *kernels
	operation operation
	x, y      []uint64    // the points
	terms     [4][]uint64 // of a combination
	sign      float64
	parallel  bool
}

// The fewest points that gain from workers: when those must be woken, and when
// they are already waiting. They come from BenchmarkCalibrate; tests lower them.
var parallelPoints, crewedPoints = 5 << 13, 1 << 13

func newProduct(j *job.Job, p Plan, op operation) product {
	w := product{Plan: p, tables: active.tablesFor(p.length), kernels: active, operation: op}
	if points := p.length.points(); points >= parallelPoints || points >= crewedPoints && j.Crewed() {
		w.parallel = j.Workers() > 1
	}
	return w
}

// stripWords is the most words of each row that belong to one strip. A strip stays
// in the second-level cache, and one call of a kernel takes it. Tests lower it.
var stripWords = 1 << 12

// strips returns how many strips there are, and the words of each in one row.
func (w *product) strips() (count, words int) {
	pitch := w.levels[0].pitch()
	words = min(pitch, stripWords)
	return pitch / words, words
}
