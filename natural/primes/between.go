package primes

import (
	"iter"

	"example.com/bignum/internal/prime"
)

// Between yields the primes p with low ≤ p ≤ high, in increasing order. It works as the loop
// asks for more, so high may be [math.MaxUint64]. It holds at most 32 MiB, and starts no goroutine.
func Between(low, high uint64) iter.Seq[uint64] { return prime.Between(nil, low, high) }
