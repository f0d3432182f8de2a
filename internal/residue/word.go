package residue

import (
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mont"
	"example.com/bignum/internal/product"
	"example.com/bignum/power"
)

// MulWord returns x·y modulo m.
func MulWord(x, y, m uint64) uint64 {
	hi, lo := bits.Mul64(x, y)
	return bits.Rem64(hi, lo, m)
}

// PowWord returns x^e modulo m, for a trimmed e. j may be nil.
func PowWord(j *job.Job, x uint64, e []uint64, m uint64) uint64 {
	if len(e) == 0 {
		return 1 % m
	}
	twos := bits.TrailingZeros64(m)
	odd := m >> twos
	var a uint64
	if odd > 1 {
		a = powOddWord(j, x, e, odd)
	}
	if twos == 0 {
		return a
	}
	// As in powEven. The power of an even x is 0 if e has a second word.
	b := product.PowWord(x, e[0])
	if len(e) > 1 && x%2 == 0 {
		b = 0
	}
	return a + odd*((b-a)*mont.Inverse(odd)&(1<<twos-1))
}

// powOddWord works from the low bit up, with no table: the squarings do not
// wait for the other products, which the processor overlaps with them. m is above 1.
func powOddWord(j *job.Job, x uint64, e []uint64, m uint64) uint64 {
	w := mont.NewWord(m)
	// z is an ordinary number, and stays one when multiplied by an element.
	square, z := w.Enter(x), uint64(1)
	for i, word := range e {
		j.Step(64)
		n := 64
		if i == len(e)-1 {
			n = bits.Len64(word)
		}
		for range n {
			z ^= (z ^ w.Mul(z, square)) & -(word % 2)
			square, word = w.Mul(square, square), word/2
		}
	}
	return z
}

// LucasWord is [Modulus.Lucas] for an odd modulus of one word.
func LucasWord(p uint64, k []uint64, m uint64) (v, next uint64) {
	w := mont.NewWord(m)
	two, p := w.Enter(2), w.Enter(p)
	terms := [2]uint64{two, p}
	for i := limb.BitLen(k) - 1; i >= 0; i-- {
		bit := power.Words(k).Bit(i)
		terms[bit], terms[1-bit] = w.Sub(w.Mul(terms[bit], terms[bit]), two), w.Sub(w.Mul(terms[0], terms[1]), p)
	}
	return w.Leave(terms[0]), w.Leave(terms[1])
}
