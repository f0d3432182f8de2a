// Package ntt multiplies large numbers by number-theoretic transforms. It takes the products
// that are too long for package fft, and all long ones where that has no kernels.
//
// An operand is cut into coefficients, which are convolved modulo three or four
// primes and recombined by the Chinese remainder theorem. With the coefficients
// laid out in rows, a product has three stages, each a set of independent tasks
// that fit a cache and may run on any number of workers:
//
//  1. for each strip of columns, pack it and transform down the columns;
//  2. for each row, transform it, multiply, and transform back;
//  3. for each strip, transform the columns back and recombine them into words.
//
// The first two stages take one prime at a time, so the second operand needs room
// for only one prime's residues, and finds it in the words of the result.
//
// docs/exactness.md shows why the floating-point kernels make no error.
package ntt

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/rawmem"
)

// Mul sets z = x·y. For a plan from ForProduct, len(z) is len(x) + len(y). For
// one from ForWrap, len(z) is its WrapWords, no operand is longer, and the result
// is congruent to the product but may be all ones in place of zero. For one from
// Window, z is that window.
//
// If x and y are the same slice, it is transformed once.
func Mul(j *job.Job, p Plan, z, x, y []uint64) {
	mark := j.Mark()
	w := newProduct(j, p)
	w.z = z
	w.x = operand{words: x, residues: j.Words(p.SpectrumWords())}
	if n := p.pitch(); len(x) == len(y) && &x[0] == &y[0] {
		w.y.residues, w.yIs = w.x.residues, same
	} else if len(z) >= n && len(rawmem.CacheAligned(z)) >= n { // z is not written until the last stage
		w.y = operand{y, j.Words((w.together - 1) * n), rawmem.CacheAligned(z)[:n]}
	} else {
		all := j.Words(w.together * n)
		w.y = operand{y, all[n:], all[:n]}
	}
	w.run(j)
	j.Release(mark)
}

// A Spectrum is the transform of an operand, kept for several products. It is
// never changed, so goroutines may share it.
type Spectrum []uint64

// Keep transforms y into room, which has p.SpectrumWords words.
func Keep(j *job.Job, p Plan, room, y []uint64) Spectrum {
	w := newProduct(j, p)
	w.x = operand{words: y, residues: room}
	w.run(j)
	return room
}

// Mul is like the function [Mul], with the kept operand as y. p is the plan
// that it was kept by, or a window of that.
func (s Spectrum) Mul(j *job.Job, p Plan, z, x []uint64) {
	mark := j.Mark()
	w := newProduct(j, p)
	w.z = z
	w.x = operand{words: x, residues: j.Words(len(s))}
	w.y.residues, w.yIs = s, kept
	w.run(j)
	j.Release(mark)
}

// An operand has no words if its residues need no transforming.
type operand struct{ words, residues, spare []uint64 }

// of returns one prime's residues. The primes that have no room of their own take turns in the spare.
func (o *operand) of(prime, pitch int) []uint64 {
	if prime*pitch >= len(o.residues) {
		return o.spare
	}
	return part(o.residues, prime, pitch)
}

// A product is the state that the tasks of one call share. Without a result z,
// only x is transformed.
type product struct {
	Plan
	kernels  *kernels
	x, y     operand
	yIs      form
	z        []uint64
	together int // how many primes go through the first two stages at once: one, or all
	prime    int // the first of them
	strip    int // the width of a strip
	batch    int // the rows in one task
	parallel bool
	inPlace  bool     // otherwise each strip is transformed in a buffer, where its rows lie together
	carries  []uint64 // two words above each run of z
}

// The shortest transforms that gain from workers: when those must be woken, and
// when they are already waiting. They come from BenchmarkCalibrate; tests lower them.
var parallelLength, crewedLength = 1 << 15, 1 << 12

// Below separateLength, each worker keeps a prime's residues in its own cache if
// the primes go together. From there on they take turns, for less memory. Tests lower it.
var separateLength = 1 << 18

func newProduct(j *job.Job, p Plan) product {
	w := product{Plan: p, kernels: active, strip: p.row, batch: 1, together: 1}
	if p.length <= tabledLength { // beyond the tables, twiddles are made for one row at a time
		w.batch = max(1, leafLength/p.row)
	}
	area := maxStripArea
	if p.used >= parallelLength || (p.used >= crewedLength && j.Crewed()) {
		workers := j.Workers()
		w.parallel = workers > 1
		for w.parallel && area > p.length/(4*workers) { // several strips for each worker
			area /= 2
		}
	}
	if w.parallel && p.length < separateLength {
		w.together = shapes[p.shape].primes
		w.batch = max(min(w.batch, area/p.row), 1)
	}
	w.inPlace = !w.parallel && p.length <= inPlaceLength
	if !w.inPlace {
		area = min(area, max(minStripArea, p.length/32)) // small beside the residues
		w.strip = max(minRow, area/(p.length/p.row))
	}
	return w
}

type stage int

const (
	packStage stage = iota
	rowStage
	assembleStage
)

// run orders the tasks of the first two stages by prime, so that few residues
// pass from one worker's cache to another's between them.
func (w *product) run(j *job.Job) {
	for ; w.prime < shapes[w.shape].primes; w.prime += w.together {
		w.each(j, packStage, w.together*w.strips())
		w.each(j, rowStage, w.together*w.batches())
	}
	if w.z != nil {
		w.carries = j.Zeros(2 * (w.to - w.from) / w.runLength())
		w.each(j, assembleStage, w.strips())
		w.addCarries()
	}
}

func (w *product) each(j *job.Job, s stage, tasks int) {
	if w.parallel {
		shared := *w // so that w itself stays on the stack of a serial call
		j.For(tasks, func(j *job.Job, i int) { shared.task(j, s, i) })
		return
	}
	for i := range tasks {
		w.task(j, s, i)
	}
}

func (w *product) task(j *job.Job, s stage, i int) {
	mark := j.Mark()
	j.Tick(0)
	switch s {
	case packStage:
		w.packStrip(j, &w.x, w.prime+i/w.strips(), i%w.strips())
		if w.y.words != nil {
			w.packStrip(j, &w.y, w.prime+i/w.strips(), i%w.strips())
		}
	case rowStage:
		w.multiplyRows(j, w.prime+i/w.batches(), i%w.batches()*w.batch)
	case assembleStage:
		w.assembleStrip(j, i)
	}
	j.Release(mark)
}

func (w *product) strips() int  { return w.row / w.strip }
func (w *product) batches() int { return (w.used/w.row + w.batch - 1) / w.batch }

// multiplyRows does the second stage on a batch of one prime's rows.
func (w *product) multiplyRows(j *job.Job, prime, first int) {
	f := w.kernels.field(prime)
	r := rowWork{field: f, job: j, room: newWorkspace(j, w.kernels), yIs: w.yIs}
	r.factor = f.scaleFor(f.prime, w.length/f.lanes)
	rows := blocks{w.row, first, min(w.batch, w.used/w.row-first)}
	from, n := first*w.row, rows.count*w.row
	var y []uint64
	if w.z != nil {
		y = w.y.of(prime, w.pitch())[from:][:n]
		j.Tick(int(int64(len(w.z)) * int64(n) / int64(shapes[w.shape].primes*w.used)))
	}
	r.run(w.x.of(prime, w.pitch())[from:][:n], y, rows)
}
