package div

import (
	"slices"

	"example.com/bignum/internal/job"
)

// A Sequence divides by divisors of which each extends the last at its low end,
// as the approximations of a root do. It remembers the last reciprocal, so that
// the next takes one step of Newton's iteration and not all of them.
//
// A nil Sequence remembers nothing.
type Sequence struct{ d, v []uint64 }

// NewSequence returns a Sequence, in scratch, for divisors of up to n words.
func NewSequence(j *job.Job, n int) Sequence {
	if !usesNewton(n/2, n/2) {
		return Sequence{}
	}
	return Sequence{j.Words(n/2 + 2)[:0], j.Words(n/2 + 3)[:0]}
}

// Divide is [Normal], or [NormalQuotient] if the remainder is not wanted.
func (s *Sequence) Divide(j *job.Job, q, u, d []uint64, remainder bool) {
	switch {
	case len(d) > 1 && usesNewton(len(q), len(d)):
		newton(j, q, u, d, remainder, s)
	case remainder:
		Normal(j, q, u, d)
	default:
		NormalQuotient(j, q, u, d)
	}
}

func (s *Sequence) remember(d, v []uint64) {
	if s != nil && len(d) <= cap(s.d) {
		s.d, s.v = s.d[:len(d)], s.v[:len(v)]
		copy(s.d, d)
		copy(s.v, v)
	}
}

// recall returns the reciprocal of some top part of d that is over half of it, or nil.
func (s *Sequence) recall(d []uint64) []uint64 {
	if s == nil || len(s.d) >= len(d) || 2*len(s.d) <= len(d) || !slices.Equal(s.d, d[len(d)-len(s.d):]) {
		return nil
	}
	return s.v
}
