// Package mul multiplies by the schoolbook method, Karatsuba's, Toom's or one of
// two transforms, and chooses among them.
//
// Operands have at least one word and need not be trimmed. A result has as many
// words as its operands together, and overlaps neither. When both operands are
// the same slice, every method takes its cheaper path for squares.
package mul

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/parallel"
)

// A method is the most advanced algorithm that a product may use.
type method int

const (
	bySchoolbook method = iota
	byKaratsuba
	byAny
)

// Try is [Mul] by the methods that need no Job. If none of them suits the operands, it
// reports false and has written nothing. Its arguments do not escape.
func Try(z, x, y []uint64) (done bool) {
	if len(x) < len(y) {
		x, y = y, x
	}
	square := same(x, y)
	if len(x) > MaxStackFactor {
		narrow := len(y) <= 2 && len(x) <= narrowRun
		if !narrow && !limitsFor(square).takesRows(len(x), len(y)) {
			return false
		}
	}
	switch {
	case len(y) == 1:
		z[len(x)] = limb.MulWord(z[:len(x)], x, y[0], 0)
	case square:
		limb.Square(z, x)
	case len(x) == len(y) && limb.HasFixed(len(x)):
		limb.MulFixed(&z[:2*len(x)][0], &x[0], &y[0], len(x))
	case y[0] == 0: // the rows for low words that are zero are left out
		zeros := limb.LowZeroWords(y[:len(y)-1])
		clear(z[:zeros])
		limb.Mul(z[zeros:], x, y[zeros:])
	default:
		limb.Mul(z, x, y)
	}
	return true
}

// MaxStackFactor is a length, in words, up to which [Try] takes any operands on every processor.
const MaxStackFactor = 20

// OnStack is [Try] for operands of up to [MaxStackFactor] words, where it cannot fail.
func OnStack(z, x, y []uint64) {
	if !Try(z, x, y) {
		panic("mul: an operand is longer than MaxStackFactor")
	}
}

// narrowRun is the longest operand that [Try] multiplies by one or two words, since that is one assembly call.
const narrowRun = 1 << 14

// Mul sets z = x·y by the fastest method. j may be nil.
func Mul(j *job.Job, z, x, y []uint64) { byAny.mul(j, z, x, y) }

// Schoolbook sets z = x·y by the schoolbook method at every size. j may be nil.
func Schoolbook(j *job.Job, z, x, y []uint64) { bySchoolbook.mul(j, z, x, y) }

// Karatsuba sets z = x·y by Karatsuba's method, down to the length at which the
// schoolbook method is faster. j may be nil.
func Karatsuba(j *job.Job, z, x, y []uint64) { byKaratsuba.mul(j, z, x, y) }

// Temp returns x·y, not trimmed, in the scratch of j. Here an operand may be empty.
func Temp(j *job.Job, x, y []uint64) []uint64 {
	if len(x) == 0 || len(y) == 0 {
		return nil
	}
	z := j.Words(len(x) + len(y))
	Mul(j, z, x, y)
	return z
}

func same(x, y []uint64) bool { return len(x) == len(y) && &x[0] == &y[0] }

func (m method) mul(j *job.Job, z, x, y []uint64) {
	if len(x) < len(y) {
		x, y = y, x
	}
	square := same(x, y)
	limits := limitsFor(square)
	if !m.takesRows(limits, len(x), len(y)) {
		m.split(j, z[:len(x)+len(y)], x, y, limits)
		return
	}
	j.Tick(len(z))
	if square {
		limb.Square(z, x)
	} else {
		limb.Mul(z, x, y)
	}
}

// takesRows reports whether m does a product in one call of the schoolbook method.
func (m method) takesRows(limits *thresholds, x, y int) bool {
	switch m {
	case bySchoolbook:
		return x <= maxFactor
	case byKaratsuba:
		return limits.beforeKaratsuba(x, y)
	default:
		return limits.takesRows(x, y)
	}
}

// split reduces a product with len(x) ≥ len(y) to smaller ones.
func (m method) split(j *job.Job, z, x, y []uint64, limits *thresholds) {
	j, loan := job.Borrow(j)
	defer loan.End()
	switch {
	case len(y) == 1:
		z[len(x)] = ByWord(j, z[:len(x)], x, y[0])
	case m == byAny && (x[0] == 0 || y[0] == 0) && limits.transforms(len(x), len(y)):
		aboveZeros(j, z, x, y)
	case m == byAny && limits.transforms(len(x), len(y)):
		transform(j, z, x, y)
	case m == bySchoolbook || len(y) < limits.karatsuba:
		Factor{words: y, method: m}.mulPieces(j, z, x, maxFactor)
	case len(y) <= (len(x)+1)/2:
		Factor{words: y, method: m}.mulPieces(j, z, x, len(y))
	case m == byAny && len(y) >= limits.toom && len(y) > 2*((len(x)+2)/3):
		toom3(j, z, x, y)
	default:
		m.karatsuba(j, z, x, y)
	}
}

// aboveZeros leaves out the operands' low words that are zero, as many are in a product of small factors.
func aboveZeros(j *job.Job, z, x, y []uint64) {
	x, y = x[limb.LowZeroWords(x[:len(x)-1]):], y[limb.LowZeroWords(y[:len(y)-1]):]
	zeros := len(z) - len(x) - len(y)
	j.Tick(zeros)
	parallel.Set(j, z[:zeros], nil)
	Mul(j, z[zeros:], x, y)
}

// ByWord sets z = x·w over len(z) words and returns the high word. j may be nil.
func ByWord(j *job.Job, z, x []uint64, w uint64) (carry uint64) {
	for ; len(z) > job.LinearRun; z, x = z[job.LinearRun:], x[job.LinearRun:] {
		j.Tick(0)
		carry = limb.MulWord(z[:job.LinearRun], x, w, carry)
	}
	return limb.MulWord(z, x, w, carry)
}
