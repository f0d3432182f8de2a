package natural

import (
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// leafWords is the length up to which a product grows a word at a time.
const leafWords = 24

// factors gathers many nonzero words for one product. It packs them into full
// words, and those into the leaves of a product tree. The zero value is the empty product.
type factors struct {
	word   uint64 // the product of the latest factors, or 0 if there is none
	used   int
	leaf   [leafWords]uint64 // leaf[:used] is the product of the words before
	leaves []Natural
}

func (f *factors) add(w uint64) {
	if hi, lo := bits.Mul64(max(f.word, 1), w); hi == 0 {
		f.word = lo
		return
	}
	f.flushWord()
	f.word = w
}

func (f *factors) flushWord() {
	top := f.word
	if f.used > 0 {
		top = limb.MulWord(f.leaf[:f.used], f.leaf[:], f.word, 0)
	}
	f.leaf[f.used] = top
	if f.used += int(min(top, 1)); f.used == leafWords {
		f.leaves, f.used = append(f.leaves, copyOf(f.leaf[:])), 0
	}
}

// product uses f up.
func (f *factors) product(j *job.Job) Natural {
	f.word = max(f.word, 1)
	f.flushWord()
	last := copyOf(f.leaf[:f.used])
	if len(f.leaves) == 0 {
		return last
	}
	if f.used > 0 {
		f.leaves = append(f.leaves, last)
	}
	return product(j, f.leaves, MaxBits)
}

// primePowers gathers a factorisation. Element i holds the primes whose exponent has bit i set.
type primePowers []factors

// newPrimePowers makes room for exponents up to most.
func newPrimePowers(most uint64) primePowers { return make(primePowers, bits.Len64(most)) }

func (s primePowers) add(p, exponent uint64) {
	for ; exponent != 0; exponent &= exponent - 1 {
		s[bits.TrailingZeros64(exponent)].add(p)
	}
}

// product raises all the primes at once by squaring, so that most of the work is in squares.
func (s primePowers) product(j *job.Job) Natural {
	z := New(1)
	for i := len(s) - 1; i >= 0; i-- {
		z = z.mul(j, z).mul(j, s[i].product(j))
	}
	return z
}
