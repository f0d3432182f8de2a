// Package prime lists small primes, tests and finds large ones, and takes square roots modulo them.
package prime

import (
	"iter"
	"slices"
	"sync"

	"example.com/bignum/internal/job"
)

// tableLimit bounds the primes that are found once and kept.
const tableLimit = 1 << 14

// A table describes the odd numbers below tableLimit.
type table struct {
	composite marks // mark i is for 2i + 1
	primes    []uint16
}

var small = sync.OnceValue(func() *table {
	t := &table{composite: make(marks, tableLimit/2/64)}
	for p := uint64(3); p < tableLimit; p += 2 {
		if !t.composite.has(p / 2) {
			t.primes = append(t.primes, uint16(p))
			t.composite.strike(p*p/2, p)
		}
	}
	return t
})

// Odd yields the odd primes up to limit, in order. j may be nil.
func Odd(j *job.Job, limit uint64) iter.Seq[uint64] { return OddBetween(j, 0, limit) }

// OddBetween yields the odd primes from low to high inclusive, in order. j may be nil.
func OddBetween(j *job.Job, low, high uint64) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		EachBlock(j, low, high, func(start uint64, offsets []uint16) bool {
			for _, offset := range offsets {
				p := start + uint64(offset)
				if p > high || !yield(p) {
					return false
				}
			}
			return true
		})
	}
}

// EachBlock is [OddBetween] for a loop whose body costs less than a call. It yields primes as
// offsets from a start, and may go past high.
func EachBlock(j *job.Job, low, high uint64, yield func(start uint64, offsets []uint16) bool) {
	if low < tableLimit {
		known := small().primes
		first, _ := slices.BinarySearch(known, uint16(low))
		if !yield(0, known[first:]) {
			return
		}
	}
	start := max(low, tableLimit) | 1
	if start <= high {
		sieveRange(j, start, high, yield)
	}
}
