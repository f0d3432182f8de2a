// Package prime lists small primes, tests and finds large ones, and takes square roots modulo them.
package prime

import (
	"iter"
	"slices"
	"sync"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/sqrt"
)

const (
	// tableLimit bounds the primes that are found once and kept.
	tableLimit = 1 << 12
	// segment is how many odd numbers are sieved at once, within the nearest cache.
	segment = 1 << 15
)

// A table describes the odd numbers below tableLimit.
type table struct {
	composite [tableLimit / 2]bool
	primes    []uint16
}

var small = sync.OnceValue(func() *table {
	t := new(table)
	for p := 3; p < tableLimit; p += 2 {
		if !t.composite[p/2] {
			t.primes = append(t.primes, uint16(p))
			strike(t.composite[:], uint64(p*p/2), uint64(p))
		}
	}
	return t
})

func strike(composite []bool, first, step uint64) {
	for i := first; i < uint64(len(composite)); i += step {
		composite[i] = true
	}
}

// firstMultiple returns the least i for which p divides x + 2i, given x modulo the odd p.
func firstMultiple(residue, p uint64) uint64 {
	if residue%2 == 1 {
		return (p - residue) / 2
	}
	if residue == 0 {
		return 0
	}
	return p - residue/2
}

// Odd yields the odd primes up to limit < 2^63, in order. j may be nil.
func Odd(j *job.Job, limit uint64) iter.Seq[uint64] {
	return func(yield func(uint64) bool) { each(j, limit, yield) }
}

func each(j *job.Job, limit uint64, yield func(uint64) bool) {
	for _, p := range small().primes {
		if uint64(p) > limit || !yield(uint64(p)) {
			return
		}
	}
	if limit > tableLimit {
		eachAboveTable(j, limit, yield)
	}
}

// eachAboveTable is the sieve of Eratosthenes, a segment at a time.
func eachAboveTable(j *job.Job, limit uint64, yield func(uint64) bool) {
	sievers, room := slices.Collect(Odd(j, sqrt.Word(limit))), make([]bool, min(segment, limit/2))
	for start := uint64(tableLimit + 1); start <= limit; start += 2 * segment {
		j.Tick(0)
		composite := room[:min(segment, (limit-start)/2+1)]
		clear(composite)
		for _, p := range sievers {
			if p*p >= start {
				strike(composite, (p*p-start)/2, p)
			} else {
				strike(composite, firstMultiple(start%p, p), p)
			}
		}
		for i, struck := range composite {
			if !struck && !yield(start+2*uint64(i)) {
				return
			}
		}
	}
}
