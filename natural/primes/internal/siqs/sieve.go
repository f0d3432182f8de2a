package siqs

import (
	"math"

	"example.com/bignum/internal/rawmem"
)

// A sieve is one worker's memory. For each place in the interval, it adds up the logarithms of the
// primes that divide the value there. Where the sum is near the value's own logarithm, the value is worth dividing.
type sieve struct {
	family
	words []uint64 // the sums, a byte to each place
	// start is the first value of each sum. It is such that the sum for a promising place sets its top bit.
	start uint8

	value value // what is left of the value that is being divided
	found []relation
}

func newSieve(base *factorBase) *sieve {
	s := &sieve{words: make([]uint64, base.length/8)}
	s.factorBase, s.strides = base, make([]stride, len(base.primes))
	for i, prime := range base.primes {
		s.strides[i] = stride{p: prime.p, rounds: uint16(uint32(base.length) / prime.p)}
	}
	kn, _ := base.kn.Float64()
	largestValue := float64(base.length) * math.Sqrt(kn/32)
	threshold := math.Log2(largestValue/float64(base.largeBound)) - base.slack
	s.start = uint8(max(128-threshold, 0))
	return s
}

// search returns the relations of the current polynomial. The next call reuses the slice.
func (s *sieve) search() []relation {
	const topBits = 0x8080808080808080
	sums := rawmem.Bytes(s.words)
	fill(sums, s.start)
	addLogs(sums, s.strides[s.firstSieved:])
	s.found = s.found[:0]
	for i := 0; i+8 <= len(s.words); i += 8 {
		w := (*[8]uint64)(s.words[i:])
		if (w[0]|w[1]|w[2]|w[3]|w[4]|w[5]|w[6]|w[7])&topBits == 0 {
			continue
		}
		for place, sum := range sums[8*i : 8*i+64] {
			if sum >= 128 {
				s.examine(uint32(8*i+place), int(sum-s.start))
			}
		}
	}
	return s.found
}

func fill(sums []uint8, value uint8) {
	sums[0] = value
	for done := 1; done < len(sums); done *= 2 {
		copy(sums[done:], sums[:done])
	}
}

// addLogs adds the logarithm of each prime at every place of its stride. The length of sums is a power of two.
//
// This is where the time goes. After its whole rounds, a stride may have one more place in the
// interval, and a branch on that would be wrong too often. So a place past the end wraps round and gets 0.
func addLogs(sums []uint8, strides []stride) {
	length := uint32(len(sums))
	for i := range strides {
		s := &strides[i]
		p, first, second, log := s.p, s.first, s.second, s.log
		for range s.rounds {
			sums[first] += log
			sums[second] += log
			first += p
			second += p
		}
		sums[first&(length-1)] += log & onesIfBelow(first, length)
		sums[second&(length-1)] += log & onesIfBelow(second, length)
	}
}

// onesIfBelow returns 255 if x < y, and 0 if not. Both are below 2^24.
func onesIfBelow(x, y uint32) uint8 { return uint8((x - y) >> 24) }
