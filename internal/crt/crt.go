// Package crt solves systems of congruences, by the Chinese remainder theorem.
package crt

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/temp"
)

// A Congruence says that a number is congruent to Remainder. Both fields are trimmed, and Modulus is not 0.
type Congruence struct{ Remainder, Modulus []uint64 }

// A System is a list of congruences, whose remainders need not be reduced.
type System struct {
	Count int
	// At returns a congruence, and may put its words in scratch.
	At func(j *job.Job, i int) Congruence
	// Bits returns the length of a modulus.
	Bits func(i int) int
	// MaxBits limits the least common multiple of the moduli, and none of them is longer.
	MaxBits int
}

// An Outcome says whether a System was solved.
type Outcome int

// The outcomes of [System.Solve].
const (
	Solved Outcome = iota
	Contradictory
	TooLarge
)

// Solve returns, in scratch, the one congruence that says as much as all those of s. Its
// modulus is the least common multiple of theirs, and its remainder is reduced.
//
// Moduli with common factors may together be far longer than that result. So Solve takes them
// in runs whose length follows the result so far, which bounds its memory.
func (s System) Solve(j *job.Job) (Congruence, Outcome) {
	all := Congruence{Modulus: temp.Word(j, 1)}
	var kept room
	bitsLeft := s.bits(0, s.Count)
	for from := 0; from < s.Count; {
		j.Tick(0)
		to := s.endOfRun(from, limb.BitLen(all.Modulus), bitsLeft)
		words := s.words(from, to)
		bitsLeft -= s.bits(from, to)
		if from == 0 {
			kept = newRoom(j, words)
		}
		mark := j.Mark()
		j.Expect(expectedTimes, words)
		run, outcome := s.solveRun(j, from, to)
		if outcome != Solved {
			return Congruence{}, outcome
		}
		all, outcome = s.merge(j, all, run)
		if outcome != Solved {
			return Congruence{}, outcome
		}
		if limb.BitLen(all.Modulus) > s.MaxBits {
			return Congruence{}, TooLarge
		}
		all, from = kept.set(all), to
		j.Release(mark)
	}
	return all, Solved
}

// A run has up to runGrowth times the bits of the result so far, or leastRunBits, and
// takes about expectedTimes its words of scratch. Tests lower leastRunBits.
const runGrowth, expectedTimes = 16, 26

var leastRunBits = 1 << 22

// endOfRun returns the end of the run that starts at from. A run that cannot be the last is kept
// short beside the moduli that are left, since merging two long results would repeat much of the work.
func (s System) endOfRun(from, bitsSoFar int, bitsLeft int64) (to int) {
	allowed := min(int64(s.MaxBits), max(int64(leastRunBits), runGrowth*int64(bitsSoFar)))
	if bitsLeft > allowed {
		allowed = min(allowed, bitsLeft/runGrowth)
	}
	allowed -= int64(s.Bits(from))
	for to = from + 1; to < s.Count && int64(s.Bits(to)) <= allowed; to++ {
		allowed -= int64(s.Bits(to))
	}
	return to
}

// bits returns the length of some moduli together.
func (s System) bits(from, to int) (sum int64) {
	for i := from; i < to; i++ {
		sum += int64(s.Bits(i))
	}
	return sum
}

// words returns enough words for the product of some moduli of one run.
func (s System) words(from, to int) int { return int(s.bits(from, to)/64) + 1 }

// solveRun cuts a run into at most maxLeaves parts, solves each, and joins them.
func (s System) solveRun(j *job.Job, from, to int) (Congruence, Outcome) {
	if to-from == 1 {
		return reduced(j, s.At(j, from)), Solved
	}
	kept := newRoom(j, s.words(from, to))
	defer j.Release(j.Mark())
	partLength := 1
	for partLength <= (to-from-1)/maxLeaves {
		partLength *= maxLeaves
	}
	parts := make([]Congruence, 0, maxLeaves)
	for ; from < to; from += partLength {
		j.Tick(0)
		part, outcome := s.solveRun(j, from, min(from+partLength, to))
		if outcome != Solved {
			return Congruence{}, outcome
		}
		parts = append(parts, part)
	}
	z, outcome := s.join(j, parts)
	return kept.set(z), outcome
}

// reduced returns c with its least remainder.
func reduced(j *job.Job, c Congruence) Congruence {
	if limb.Cmp(c.Remainder, c.Modulus) >= 0 {
		c.Remainder = temp.Mod(j, c.Remainder, c.Modulus)
	}
	return c
}

// A room is scratch for a result that must outlive the scratch of its computation.
type room Congruence

func newRoom(j *job.Job, words int) room { return room{j.Words(words), j.Words(words)} }

// set returns a copy of c in r. If r is too short, it moves to the heap.
func (r *room) set(c Congruence) Congruence {
	r.Remainder = append(r.Remainder[:0], c.Remainder...)
	r.Modulus = append(r.Modulus[:0], c.Modulus...)
	return Congruence(*r)
}
