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

// A siever is a prime, and where it goes on in the next segment. Above maxDenseStep it leaves the
// multiples of 3 to that prime. It strikes the pairs p·(6k − 1) and p·(6k + 1), and next is the second of a pair.
type siever struct{ prime, next uint32 }

func newSiever(p, start uint64) siever {
	next := firstMultiple(start%p, p)
	for p > maxDenseStep && (start%3+2*next)%3 != p%3 {
		next += p
	}
	return siever{uint32(p), uint32(next)}
}

// A sieve goes through the odd numbers from low to high.
type sieve struct {
	low, high uint64
	sievers   []siever // the odd primes up to depth
	depth     uint64

	room    marks
	words   uint64 // the length of the next segment
	unread  marks  // the rest of the current segment
	start   uint64 // the number of the first unread mark
	last    uint64 // the last number of the current segment, or high if that is less
	offsets []uint16
}

// newSieve takes an odd low, with tableLimit < low ≤ high.
func newSieve(low, high uint64) *sieve {
	s := &sieve{low: low, high: high, words: firstSegmentWords, start: low}
	s.room = make(marks, min(segmentWords, s.wordsLeft()))
	// From tableLimit on, under a quarter of the odd numbers in a full block are prime.
	s.offsets = make([]uint16, 0, 16*min(blockWords, len(s.room)))
	return s
}

func (s *sieve) wordsLeft() uint64 { return (s.high-s.start)/128 + 1 }

// nextBlock returns the next primes, as offsets that are valid until the next call.
func (s *sieve) nextBlock(j *job.Job) (start uint64, offsets []uint16, exists bool) {
	j.Tick(0)
	if len(s.unread) == 0 && s.last == s.high {
		return 0, nil, false
	}
	if len(s.unread) == 0 {
		s.nextSegment(j)
	}
	block := s.unread[:min(blockWords, len(s.unread))]
	start = s.start
	s.unread, s.start = s.unread[len(block):], start+128*uint64(len(block))
	s.offsets = block.appendClear(s.offsets[:0])
	return start, keepPrimes(s.offsets, start, s.last, s.depth >= sqrt.Word(s.last)), true
}

func (s *sieve) nextSegment(j *job.Job) {
	s.unread = s.room[:min(s.words, s.wordsLeft())]
	s.words = min(2*s.words, segmentWords)
	s.last = s.start + min(128*uint64(len(s.unread))-1, s.high-s.start)
	worthwhile := min(sqrt.Word(s.last), maxDepth, depthPerNumber*min(s.last-s.low+1, maxDepth))
	if s.depth < worthwhile {
		s.deepen(j, min(2*worthwhile, maxDepth, sqrt.Word(s.high)))
	}
	s.strike(s.unread)
}

// deepen adds the primes up to depth, which is below s.start, before a segment is struck.
func (s *sieve) deepen(j *job.Job, depth uint64) {
	about := float64(depth) / max(math.Log(float64(depth))-1.1, 1) // so many primes, so that append leaves no garbage
	s.sievers = slices.Grow(s.sievers, max(int(about)-len(s.sievers), 0))
	for p := range Between(j, max(s.depth+1, 3), depth) {
		s.sievers = append(s.sievers, newSiever(p, s.start))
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
			v.next = uint32(segment.strikePairs(uint64(v.next), uint64(v.prime)))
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
