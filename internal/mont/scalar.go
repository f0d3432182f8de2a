package mont

import (
	"slices"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/scratch"
)

// Scalar is the form whose elements are words, below m, with R = B^len(m).
type Scalar struct {
	m       []uint64
	inverse uint64 // −1/m modulo B
}

// NewScalar prepares the trimmed, odd m of at least three words.
func NewScalar(m []uint64) Scalar { return Scalar{m, -Inverse(m[0])} }

// Len returns the words of an element.
func (s *Scalar) Len() int { return len(s.m) }

// Shift returns the logarithm of R.
func (s *Scalar) Shift() int { return 64 * len(s.m) }

// Pack makes the element z of the words x.
func (s *Scalar) Pack(_ *job.Job, z, x []uint64) { copy(z, x) }

// Unpack returns x/R, in scratch.
func (s *Scalar) Unpack(j *job.Job, x []uint64) []uint64 {
	t := j.Words(2 * len(x))
	limb.Set(t, x)
	reduce(t[:len(x)], t, s.m, s.inverse)
	return t[:len(x)]
}

// Mul sets z = x·y/R.
func (s *Scalar) Mul(j *job.Job, z, x, y rawmem.Array) {
	if len(s.m) <= mul.MaxStackFactor {
		product := scratch.OnStack(2 * len(s.m))
		mul.OnStack(product, s.words(x), s.words(y))
		reduce(s.words(z), product, s.m, s.inverse)
		return
	}
	j, loan := job.Borrow(j)
	defer loan.End()
	reduce(s.words(z), mul.Temp(j, s.words(x), s.words(y)), s.m, s.inverse)
}

// Add sets z = x + y.
func (s *Scalar) Add(z, x, y rawmem.Array) { limb.AddMod(s.words(z), s.words(x), s.words(y), s.m) }

// Sub sets z = x − y.
func (s *Scalar) Sub(z, x, y rawmem.Array) { limb.SubMod(s.words(z), s.words(x), s.words(y), s.m) }

func (s *Scalar) words(x rawmem.Array) []uint64 { return rawmem.Slice(x, len(s.m)) }

// Equal reports whether x and y stand for the same residue.
func (s *Scalar) Equal(x, y []uint64) bool { return slices.Equal(x, y) }

// reduceGo sets z = t/R modulo m, for t < m·R. It spoils t, whose low half z may be.
func reduceGo(z, t, m []uint64, inverse uint64) {
	n := len(m)
	for i := range m {
		// The carry belongs n words up, where no row reads it. It waits in the word just cleared.
		t[i] = limb.AddMulWord(t[i:i+n], m, t[i]*inverse)
	}
	limb.AddMod(z, t[:n], t[n:], m)
}
