package siqs

import (
	"math/bits"
	"slices"

	"example.com/bignum/internal/limb"
	"example.com/bignum/natural"
)

// examine divides the value at a place by the primes of the base. It adds a relation to s.found
// if at most a large prime is left. sieved is the sum of the logarithms there.
func (s *sieve) examine(place uint32, sieved int) {
	x := natural.NewInt(int64(place) - int64(s.length/2))
	ax := s.a.Int().Mul(x)
	signed := ax.Add(s.b).MulAdd(x, s.c)
	if signed.IsZero() || signed.BitLen() > 64*len(s.value) {
		return
	}
	var room [64]index
	factors := room[:0]
	if signed.Sign() < 0 {
		factors = append(factors, minusOne)
	}
	twos := signed.TrailingZeroBits()
	for range twos {
		factors = append(factors, two)
	}
	s.value = valueOf(signed.Abs().Rsh(twos))
	for i := firstOdd; i < s.firstSieved; i++ {
		if s.divides(i, place) {
			factors = s.divideOut(factors, i)
		}
	}
	// Most places fail here, now that the small primes are known and no longer guessed.
	if limb.BitLen(limb.Trim(s.value[:]))-sieved > bits.Len64(s.largeBound)+1 {
		return
	}
	for i := s.firstSieved; sieved > 0; i++ {
		i = s.nextDivisor(i, place)
		if i == len(s.primes) {
			break
		}
		factors = s.divideOut(factors, i)
		sieved -= int(s.strides[i].log)
	}
	for _, i := range s.lead.factors {
		factors = s.divideOut(factors, int(i))
	}

	large := s.value[0]
	if s.value == (value{large}) && large < s.largeBound {
		y := ax.Lsh(1).Add(s.b).Abs() // y² ≡ 2·2·A·Q(x)
		s.found = append(s.found, relation{y, slices.Concat(factors, []index{two, two}, s.lead.factors), uint32(large)})
	}
}

// divides reports whether place is on the stride of prime i.
func (s *sieve) divides(i int, place uint32) bool {
	r := s.primes[i].reducePlace(place)
	return r == s.strides[i].first || r == s.strides[i].second
}

// nextDivisor returns the first prime from i on that has place on its stride, or the size of the base.
func (s *sieve) nextDivisor(i int, place uint32) int {
	primes := s.primes
	strides := s.strides[:len(primes)]
	for ; i < len(primes) && primes[i].p <= place; i++ {
		r := primes[i].reducePlace(place)
		if r == strides[i].first || r == strides[i].second {
			return i
		}
	}
	for ; i < len(strides); i++ {
		if place == strides[i].first || place == strides[i].second {
			break
		}
	}
	return i
}

// divideOut divides s.value by the odd prime i as often as that is exact, and appends i to factors each time.
func (s *sieve) divideOut(factors []index, i int) []index {
	for s.value.divideExactly(&s.primes[i]) {
		factors = append(factors, index(i))
	}
	return factors
}

// A value is the magnitude of Q(x), or a divisor of it. Three words hold it at MaxBits, with a few bits to spare.
type value [3]uint64

func valueOf(x natural.Natural) value { return value{x.Word(0), x.Word(1), x.Word(2)} }

// divideExactly divides v by the prime and reports true, or leaves v alone if there would be a remainder.
// It works from the low word up: each word of the quotient is the one that cancels the next word of v.
func (v *value) divideExactly(prime *basePrime) bool {
	var quotient value
	var owed uint64
	for i, word := range v {
		word, borrow := bits.Sub64(word, owed, 0)
		quotient[i] = word * prime.inverseModWord
		owed, _ = bits.Mul64(quotient[i], uint64(prime.p))
		owed += borrow
	}
	if owed != 0 {
		return false
	}
	*v = quotient
	return true
}
