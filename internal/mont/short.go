package mont

import (
	"slices"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/rawmem"
)

// Short is the form of a [Word] or a [Double], for elements that lie in memory.
type Short struct {
	words  int
	word   Word
	double Double
}

// NewShort prepares the trimmed, odd m of one or two words.
func NewShort(m []uint64) Short {
	if len(m) == 1 {
		return Short{words: 1, word: NewWord(m[0])}
	}
	return Short{words: 2, double: NewDouble(double.Of(m))}
}

// Len returns the words of an element.
func (s *Short) Len() int { return s.words }

// Shift returns the logarithm of R.
func (s *Short) Shift() int { return 64 * s.words }

// Pack makes the element z of the words x.
func (s *Short) Pack(_ *job.Job, z, x []uint64) { copy(z, x) }

// Unpack returns x/R, in scratch.
func (s *Short) Unpack(j *job.Job, x []uint64) []uint64 {
	z := j.Zeros(s.words)
	z[0] = 1
	s.Mul(j, rawmem.ArrayOf(z), rawmem.ArrayOf(z), rawmem.ArrayOf(x))
	return z
}

// Mul sets z = x·y/R.
func (s *Short) Mul(_ *job.Job, z, x, y rawmem.Array) {
	if s.words == 1 {
		z[0] = s.word.Mul(x[0], y[0])
	} else {
		store(z, s.double.Mul(load(x), load(y)))
	}
}

// Add sets z = x + y, as x − (m − y), which cannot overflow.
func (s *Short) Add(z, x, y rawmem.Array) {
	if s.words == 1 {
		z[0] = s.word.Sub(x[0], s.word.m-y[0])
		return
	}
	minusY, _ := s.double.m.Sub(load(y))
	store(z, s.double.Sub(load(x), minusY))
}

// Sub sets z = x − y.
func (s *Short) Sub(z, x, y rawmem.Array) {
	if s.words == 1 {
		z[0] = s.word.Sub(x[0], y[0])
	} else {
		store(z, s.double.Sub(load(x), load(y)))
	}
}

// Equal reports whether x and y stand for the same residue.
func (s *Short) Equal(x, y []uint64) bool { return slices.Equal(x, y) }

func load(x rawmem.Array) double.Word     { return double.Word{Lo: x[0], Hi: x[1]} }
func store(z rawmem.Array, x double.Word) { z[0], z[1] = x.Lo, x.Hi }
