// Package prime lists small primes, tests and finds large ones, and takes square roots modulo them.
package prime

import (
	"iter"
	"math/bits"
	"sync"

	"example.com/bignum/internal/job"
)

// tableLimit bounds the primes that are found once and kept.
const tableLimit = 1 << 14

// A table describes the numbers below tableLimit.
type table struct {
	composite marks // mark i is for 2i + 1
	primes    []uint16
	before    [tableLimit/128 + 1]uint16 // how many primes come before each word of marks
}

var small = sync.OnceValue(func() *table {
	t := &table{composite: make(marks, tableLimit/2/64), primes: []uint16{2}}
	for p := uint64(3); p < tableLimit; p += 2 {
		if !t.composite.has(p / 2) {
			t.primes = append(t.primes, uint16(p))
			t.composite.strike(p*p/2, p)
		}
		t.before[p/128+1] = uint16(len(t.primes))
	}
	return t
})

// countBelow returns the number of primes below x ≤ tableLimit.
func (t *table) countBelow(x uint64) int {
	if x <= 2 {
		return 0
	}
	// The clear mark for 1 stands in for the prime 2.
	word, count := (x-1)/128, x-(x-1)/128*128
	return int(t.before[word]) + bits.OnesCount64(^t.composite[word]&(1<<(count/2)-1))
}

func (t *table) between(low, high uint64) []uint16 {
	first, end := t.countBelow(low), t.countBelow(min(high, tableLimit-1)+1)
	return t.primes[first:max(first, end)]
}

// Odd yields the odd primes up to limit, in order. j may be nil.
func Odd(j *job.Job, limit uint64) iter.Seq[uint64] { return Between(j, 3, limit) }

// Between yields the primes from low to high inclusive, in order. j may be nil.
// It calls yield in one place, so that the compiler can put the caller's loop body there.
func Between(j *job.Job, low, high uint64) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for list := NewList(j, low, high); list.Next(); {
			start := list.Start
			for _, offset := range list.Offsets {
				if !yield(start + uint64(offset)) {
					return
				}
			}
		}
	}
}

// A List goes through the primes of a range, a block at a time.
type List struct {
	// The primes of the current block are Start plus each of the Offsets.
	Start   uint64
	Offsets []uint16

	j         *job.Job
	low, high uint64 // what is left of the range, until the sieve takes it over
	sieve     *sieve
}

// NewList returns a List of the primes from low to high inclusive. j may be nil.
func NewList(j *job.Job, low, high uint64) List { return List{j: j, low: low, high: high} }

// Next moves to the first block or the next, and reports false if there is none.
func (l *List) Next() (exists bool) {
	if l.low < tableLimit {
		l.Offsets = small().between(l.low, l.high)
		l.low = tableLimit
		return true
	}
	if l.low|1 > l.high {
		return false
	}
	if l.sieve == nil {
		l.sieve = newSieve(l.low|1, l.high)
	}
	l.Start, l.Offsets, exists = l.sieve.nextBlock(l.j)
	return exists
}
