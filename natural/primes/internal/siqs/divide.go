package siqs

import (
	"math/bits"
	"slices"

	"example.com/bignum/natural"
)

// examine divides the value at a place by the primes of the base. It adds a relation to s.found
// if at most a large prime is left. sieved is the sum of the logarithms there.
func (s *sieve) examine(place uint32, sieved int) {
	x := natural.NewInt(int64(place) - int64(s.length/2))
	ax := s.lead.a.Int().Mul(x)
	signed := ax.Add(s.b).MulAdd(x, s.c)
	if signed.IsZero() || signed.BitLen() > valueBits {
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
		if s.strides[i].startsAt(s.primes[i].reducePlace(place)) {
			factors = s.divideOut(factors, i)
		}
	}
	// Most places fail here, now that the small primes are known and no longer guessed.
	if s.value.bitLen()-sieved > bits.Len64(s.largeBound)+1 {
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

	large := s.value.low
	if s.value == (value{low: large}) && large < s.largeBound {
		y := ax.Lsh(1).Add(s.b).Abs() // y² ≡ 2·2·A·Q(x)
		s.found = append(s.found, relation{y, slices.Concat(factors, []index{two, two}, s.lead.factors), uint32(large)})
	}
}

// nextDivisor returns the first prime from i on that has place on its stride, or the size of the base.
func (s *sieve) nextDivisor(i int, place uint32) int {
	primes := s.primes
	strides := s.strides[:len(primes)]
	for ; i < len(primes) && primes[i].p <= place; i++ {
		if strides[i].startsAt(primes[i].reducePlace(place)) {
			return i
		}
	}
	for ; i < len(strides); i++ {
		if strides[i].startsAt(place) {
			break
		}
	}
	return i
}

// divideOut divides s.value by the odd prime i as often as that is exact, and appends i to factors each time.
func (s *sieve) divideOut(factors []index, i int) []index {
	var times int
	s.value, times = s.value.without(&s.primes[i])
	for range times {
		factors = append(factors, index(i))
	}
	return factors
}
