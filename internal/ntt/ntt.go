// Package ntt multiplies large numbers by number-theoretic transforms.
//
// An operand is cut into coefficients, which are convolved modulo two to four
// primes and recombined by the Chinese remainder theorem. With the coefficients
// laid out in rows, a product has three stages, each a set of independent tasks
// that fit a cache and may run on any number of workers:
//
//  1. for each strip of columns, pack it and transform down the columns;
//  2. for each row, transform it, multiply, and transform back;
//  3. for each strip, transform the columns back and recombine them into words.
//
// docs/exactness.md shows why the floating-point kernels make no error.
package ntt

import (
	"example.com/bignum/internal/job"
)

// Mul sets z = x·y. For a plan from ForProduct, len(z) is len(x) + len(y). For
// one from ForWrap, len(z) is its WrapWords, no operand is longer, and the result
// is congruent to the product but may be all ones in place of zero.
//
// If x and y are the same slice, it is transformed once.
func Mul(j *job.Job, p Plan, z, x, y []uint64) {
	mark := j.Mark()
	w := newProduct(j, p)
	w.z, w.x = z, operand{words: x, residues: j.Words(p.SpectrumWords())}
	if len(x) == len(y) && &x[0] == &y[0] {
		w.y.residues = w.x.residues
	} else {
		w.y.words = y
		if !w.inPlace && w.batch == 1 { // z is not written until the last stage, so it can hold rows of y
			w.y.lastRows = z[:len(z)/p.row*p.row]
		}
		w.y.residues = j.Words(max(p.SpectrumWords()-len(w.y.lastRows), 0))
	}
	w.run(j)
	j.Release(mark)
}

// A Spectrum is the transform of an operand, kept for several products. It is
// never changed, so goroutines may share it.
type Spectrum struct {
	plan     Plan
	residues []uint64
}

// Keep transforms y into room, which has p.SpectrumWords words.
func Keep(j *job.Job, p Plan, room, y []uint64) Spectrum {
	w := newProduct(j, p)
	w.x = operand{words: y, residues: room}
	w.run(j)
	return Spectrum{p, room}
}

// Mul is like the function [Mul], with the kept operand as y.
func (s *Spectrum) Mul(j *job.Job, z, x []uint64) {
	mark := j.Mark()
	w := newProduct(j, s.plan)
	w.z, w.x, w.y.residues = z, operand{words: x, residues: j.Words(len(s.residues))}, s.residues
	w.run(j)
	j.Release(mark)
}

// An operand has no words if its residues need no transforming.
type operand struct{ words, residues, lastRows []uint64 }

// from returns the residues from a position on, at least to the end of its row.
func (o *operand) from(at int) []uint64 {
	if at < len(o.residues) {
		return o.residues[at:]
	}
	return o.lastRows[at-len(o.residues):]
}

// A product is the state that the tasks of one call share. Without a result z,
// only x is transformed.
type product struct {
	Plan
	kernels  *kernels
	x, y     operand
	z        []uint64
	strip    int // the width of a strip
	batch    int // the rows in one task
	parallel bool
	inPlace  bool     // otherwise each strip is transformed in a buffer, where its rows lie together
	carries  []uint64 // two words above each run of z
}

// The shortest transforms that gain from workers: when those must be woken, and
// when they are already waiting. They come from BenchmarkCalibrate; tests lower them.
var parallelLength, crewedLength = 1 << 15, 1 << 14

func newProduct(j *job.Job, p Plan) product {
	w := product{Plan: p, kernels: active, strip: p.row, batch: 1}
	if p.length <= tabledLength { // beyond the tables, twiddles are made for one row at a time
		w.batch = max(1, leafLength/p.row)
	}
	area := stripArea
	if p.used >= parallelLength || (p.used >= crewedLength && j.Crewed()) {
		workers := j.Workers()
		for w.parallel = workers > 1; w.parallel && area > p.length/(4*workers); { // several strips for each
			area /= 2
		}
	}
	w.inPlace = !w.parallel && p.length <= area
	if !w.inPlace {
		area = min(area, max(stripArea/2, p.length/32)) // small beside the residues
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
	primes := shapes[w.shape].primes
	w.each(j, packStage, primes*w.strips())
	w.each(j, rowStage, primes*w.batches())
	if w.z != nil {
		w.carries = j.Words(2 * w.used / w.runLength())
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
		w.packStrip(j, &w.x, i/w.strips(), i%w.strips())
		if w.y.words != nil {
			w.packStrip(j, &w.y, i/w.strips(), i%w.strips())
		}
	case rowStage:
		w.multiplyRows(j, i/w.batches(), i%w.batches()*w.batch)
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
	r := rowWork{field: f, job: j, room: newWorkspace(j, w.kernels), transformY: w.y.words != nil}
	r.factor = f.encodeScale(f.prime, f.invertPowerOfTwo(w.length))
	rows := blocks{w.row, first, min(w.batch, w.used/w.row-first)}
	from, n := prime*w.pitch()+first*w.row, rows.count*w.row
	var y []uint64
	if w.z != nil {
		y = w.y.from(from)[:n]
		j.Tick(int(int64(len(w.z)) * int64(n) / int64(shapes[w.shape].primes*w.used)))
	}
	r.run(w.x.residues[from:][:n], y, rows)
}
