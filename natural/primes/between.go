package primes

import (
	"iter"

	"example.com/bignum/internal/prime"
)

// Between yields the primes p with low ≤ p ≤ high, in increasing order. It works as the loop
// asks for more, so high may be [math.MaxUint64]. It holds at most 32 MiB, and starts no goroutine.
func Between(low, high uint64) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		if low <= 2 && 2 <= high && !yield(2) {
			return
		}
		prime.OddBetween(nil, low, high)(yield)
	}
}
