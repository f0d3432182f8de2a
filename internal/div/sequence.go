package div

import (
	"slices"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// A Sequence divides by divisors of which each extends the last at its low end,
// as the approximations of a root do. It remembers the last reciprocal, so that
// the next takes one step of Newton's iteration and not all of them.
//
// A nil Sequence remembers nothing.
type Sequence struct {
	d, v   []uint64
	memory *Memory // if all its divisors are the same
}

// NewSequence returns a Sequence, in scratch, for divisors of up to n words.
func NewSequence(j *job.Job, n int) Sequence {
	if !usesNewton(n/2, n/2) {
		return Sequence{}
	}
	return Sequence{d: j.Words(n/2 + 2)[:0], v: j.Words(n/2 + 3)[:0]}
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

// fit shortens a block by a word if one step from the last reciprocal would then reach it.
func (s *Sequence) fit(block int) int {
	if s != nil && block+1 == 2*len(s.d) {
		return block - 1
	}
	return block
}

// reciprocal sets v as a blockDivisor needs it.
func (s *Sequence) reciprocal(j *job.Job, v, d []uint64) {
	if s != nil && s.memory.load(v) {
		return
	}
	n, k := len(d), len(v)-1
	top := d[max(n-k, 0):]
	if n < k {
		top = j.Zeros(k)
		copy(top[k-n:], d)
	}
	if known := s.recall(top); known != nil {
		copy(v[len(v)-len(known):], known)
		refine(j, v, top, len(known)-1)
	} else {
		reciprocal(j, v, top)
	}
	s.remember(top, v)
	if limb.Decrease(v, truncationSlack); s != nil {
		s.memory.store(v)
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
