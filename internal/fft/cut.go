package fft

import (
	"math"

	"example.com/bignum/internal/fft/formula"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// A balanced digit is its bits, read as a signed number, plus the bit below them. What the sign takes
// from one digit, the next one adds back. So no carry travels, and no digit exceeds 2^(width−1) in magnitude.

// A cutter holds five vectors of constants that turn the bits of a group into its digits.
//
//  1. places names the two halves of words that each lane takes.
//  2. mask keeps the digit's bits and the bit below them.
//  3. flip makes them the mantissa of a float64 in which the digit's lowest bit counts 1. It also inverts
//     the sign bit, which adds 2^(width−1) to the signed number, and sets the bit that counts a quarter.
//  4. Adding offset rounds a quarter down or three quarters up, and leaves the digit plus the rounder.
//  5. bytePlaces is places for NEON, which picks bytes. The first four lanes count them from byte 0, and the others from byte 8.
type cutter = [5][group]uint64

var cutters = newCutters()

// newCutters rounds nothing, so the mode does not matter.
func newCutters() (all [maxWidth + 1]cutter) {
	for width := minWidth; width <= maxWidth; width++ {
		c := &all[width]
		places, mask, flip, offset, bytePlaces := &c[0], &c[1], &c[2], &c[3], &c[4]
		for lane := range group {
			start := 8*bitsLead + lane*width
			half := (start - 2) / 32
			lowest := start - 32*half // from 2 to 33, so that the widest digit still fits a mantissa
			power := float64(int64(1) << (52 - lowest))
			places[lane] = uint64(half+1)<<32 | uint64(half)
			bytePlaces[lane] = uint64(4*half-lane/4*8)*0x0101010101010101 + 0x0706050403020100
			mask[lane] = (1<<(width+1) - 1) << (lowest - 1)
			flip[lane] = math.Float64bits(power) | 1<<(lowest+width-1) | 1<<(lowest-2)
			offset[lane] = math.Float64bits(formula.Rounder - power - float64(int64(1)<<(width-1)))
		}
	}
	return all
}

// A source is an operand that the kernels may read, with all its digits.
type source struct {
	bits []byte
	// complexWords of each row have imaginary parts that may not be zero.
	complexWords int
}

// groupWords is the words that a group of points takes.
const groupWords = 2 * group

// bytesOf returns how many bytes hold the real parts of so many words of points.
func (p Plan) bytesOf(words int) int { return words / groupWords * p.width }

// newSource copies x between zeros, in scratch.
func (w *product) newSource(j *job.Job, x []uint64) source {
	m, s := w.WrapWords(), source{}
	digitWords := m / 2
	if len(x) >= m/2 { // the bit below a digit counts, so x has one digit more than its bits fill
		groups := (8*len(x)-4*m)/w.width + 1
		digitWords, s.complexWords = m, groups*groupWords
	}
	const lead = 8 // words, so that the copy starts a cache line
	padded := j.Words(lead + digitWords + bitsOverrun/8)
	padded[lead-1] = 0
	limb.Set(padded[lead:], x[:min(len(x), m)])
	if len(x) >= m {
		padded[lead-1] = fold(padded[lead:][:m], x[m:]) << 63
	}
	s.bits = rawmem.Bytes(padded)[8*lead-bitsLead:]
	return s
}

// fold turns the operand low + high·B^m, with m = len(low), into bits whose digits are congruent to it modulo B^m + 1.
// It returns the bit below them. The digits make low + below − top·B^m, where top is the top bit, and −B^m is congruent to 1.
func fold(low, high []uint64) (below uint64) {
	top := func() uint64 { return low[len(low)-1] >> 63 }
	excess := limb.SubFrom(low, high) // the operand is now congruent to low + excess
	if excess < top() {
		limb.Decrease(low, 1)
		excess++
	}
	return excess - top()
}

// cut does the first stage on one operand.
func (w *product) cut(j *job.Job, points, x []uint64) {
	mark := j.Mark()
	from := w.newSource(j, x)
	strips, _ := w.strips()
	if w.parallel {
		shared := *w
		j.For(strips, func(j *job.Job, i int) { shared.cutStrip(j, points, from, i) })
	} else {
		for i := range strips {
			w.cutStrip(j, points, from, i)
		}
	}
	j.Release(mark)
}

func (w *product) cutStrip(j *job.Job, points []uint64, x source, strip int) {
	j.Tick(0)
	top := &w.levels[0]
	run := func(kernel firstKernel, from, to int) {
		if from < to {
			kernel(points[from:], top.pitch(), to-from, x.bits[w.bytesOf(from):], w.bytesOf(top.pitch()), w.width, top.twiddles, &cutters[w.width])
		}
	}
	_, words := w.strips()
	start, end := strip*words, (strip+1)*words
	run(w.kernels.firstComplex[top.radix], start, min(end, x.complexWords))
	run(w.kernels.firstReal[top.radix], max(start, x.complexWords), end)
}
