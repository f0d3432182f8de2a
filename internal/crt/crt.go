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
// in runs of up to MaxBits, which bounds its memory.
func (s System) Solve(j *job.Job) (Congruence, Outcome) {
	all := Congruence{Modulus: temp.Word(j, 1)}
	words := min(s.words(0, s.Count), s.MaxBits/64+1)
	j.Expect(28, words)
	kept := newRoom(j, words)
	for from := 0; from < s.Count; {
		mark, to := j.Mark(), s.endOfRun(from)
		run, solved := s.solveRun(j, from, to)
		if !solved {
			return Congruence{}, Contradictory
		}
		both, solved := merge(j, all, run)
		if !solved {
			return Congruence{}, Contradictory
		}
		if limb.BitLen(both.Modulus) > s.MaxBits {
			return Congruence{}, TooLarge
		}
		all, from = kept.set(both), to
		j.Release(mark)
	}
	return all, Solved
}

// endOfRun returns the end of the longest run that starts at from.
func (s System) endOfRun(from int) (to int) {
	left := s.MaxBits
	for to = from; to < s.Count && s.Bits(to) <= left; to++ {
		left -= s.Bits(to)
	}
	return to
}

// words returns enough words for the product of some moduli, or for twice MaxBits if that is less.
func (s System) words(from, to int) int {
	var bits int64
	for i := from; i < to; i++ {
		bits += int64(s.Bits(i))
	}
	return int(min(bits/64, int64(s.MaxBits/32))) + 1
}

// solveRun cuts a run into at most maxLeaves parts, solves each, and joins them.
func (s System) solveRun(j *job.Job, from, to int) (z Congruence, solved bool) {
	if to-from == 1 {
		return reduced(j, s.At(j, from)), true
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
		part, solved := s.solveRun(j, from, min(from+partLength, to))
		if !solved {
			return Congruence{}, false
		}
		parts = append(parts, part)
	}
	z, solved = join(j, parts)
	return kept.set(z), solved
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

// set returns a copy of c in r.
func (r room) set(c Congruence) Congruence {
	return Congruence{append(r.Remainder[:0], c.Remainder...), append(r.Modulus[:0], c.Modulus...)}
}
