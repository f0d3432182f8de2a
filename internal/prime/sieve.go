package prime

import (
	"math"
	"slices"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/sqrt"
)

// This is the sieve of Eratosthenes on the odd numbers, one segment at a time.
//
// To be complete, it must strike with every prime up to the square root of a segment's end. Near
// 2^64 those primes would take gigabytes, and for a short range they would take most of the time.
// So the sieve has a depth, and where that is below the root it tests each number that is left.
// The test makes no mistake below 2^64.

const (
	// Segments start short, for a caller who wants few primes, and double until they fill the nearest cache.
	firstSegmentWords = 1 << 6
	segmentWords      = 1 << 12
	// blockWords of marks span 2^16 numbers, the range of an offset.
	blockWords = 1 << 9
	// depthPerNumber balances the cost of one more siever against the tests that it saves.
	depthPerNumber = 16
)

// maxDepth keeps the sievers to about a million, which take 8 bytes each.
var maxDepth uint64 = 1 << 24

// A siever is a prime, and the first mark that it strikes in the next segment.
type siever struct{ prime, next uint32 }

// A sieve holds the odd primes up to its depth.
type sieve struct {
	sievers []siever
	depth   uint64
}

// sieveRange yields the primes from the odd low > tableLimit to high.
func sieveRange(j *job.Job, low, high uint64, yield func(start uint64, offsets []uint16) bool) {
	var s sieve
	wordsTo := func(start uint64) uint64 { return (high-start)/128 + 1 }
	room := make(marks, min(segmentWords, wordsTo(low)))
	// From tableLimit on, under a quarter of the odd numbers in a full block are prime.
	offsets := make([]uint16, 0, 16*min(blockWords, len(room)))
	for start, words := low, uint64(firstSegmentWords); ; words = min(2*words, segmentWords) {
		j.Tick(0)
		segment := room[:min(words, wordsTo(start))]
		last := start + min(128*uint64(len(segment))-1, high-start)
		root := sqrt.Word(last)
		worthwhile := min(root, maxDepth, depthPerNumber*min(last-low+1, maxDepth))
		if s.depth < worthwhile {
			s.deepen(j, min(2*worthwhile, maxDepth, sqrt.Word(high)), start)
		}
		s.strike(segment)
		for block := range slices.Chunk(segment, blockWords) {
			offsets = block.appendClear(offsets[:0])
			offsets = keepPrimes(offsets, start, last, s.depth >= root)
			if !yield(start, offsets) {
				return
			}
			start += 128 * uint64(len(block))
		}
		if last == high {
			return
		}
	}
}

// deepen adds the primes up to depth, which is below start, for a segment that begins at start.
func (s *sieve) deepen(j *job.Job, depth, start uint64) {
	about := float64(depth) / max(math.Log(float64(depth))-1.1, 1) // so many primes, so that append leaves no garbage
	s.sievers = slices.Grow(s.sievers, max(int(about)-len(s.sievers), 0))
	for p := range OddBetween(j, s.depth+1, depth) {
		s.sievers = append(s.sievers, siever{uint32(p), uint32(firstMultiple(start%p, p))})
	}
	s.depth = depth
}

// strike marks the multiples of the sievers in the next segment.
func (s *sieve) strike(segment marks) {
	clear(segment)
	for i := range s.sievers {
		v := &s.sievers[i]
		if v.prime <= maxDenseStep {
			v.next = uint32(segment.strikeDense(uint64(v.next), uint64(v.prime)))
		} else {
			v.next = uint32(segment.strike(uint64(v.next), uint64(v.prime)))
		}
	}
}

// keepPrimes drops the survivors of the sieve that lie past last. If the sieve was not complete, it tests the others.
func keepPrimes(offsets []uint16, start, last uint64, complete bool) []uint16 {
	for len(offsets) > 0 && uint64(offsets[len(offsets)-1]) > last-start {
		offsets = offsets[:len(offsets)-1]
	}
	if complete {
		return offsets
	}
	return slices.DeleteFunc(offsets, func(offset uint16) bool {
		return !ProbableDouble(nil, double.Word{Lo: start + uint64(offset)}, 0)
	})
}
