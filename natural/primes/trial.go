package primes

import (
	"cmp"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/prime"
	"example.com/bignum/natural"
)

// A composite that is left after trial division has no prime below minTrial, which the other methods rely on.
const (
	minTrial = 1 << 10
	maxTrial = 1 << 24
)

// trialLimit balances a division against a test for a prime, which follows every other way
// of finding a factor and costs about bits² times as much.
func trialLimit(n natural.Natural) uint64 {
	bits := uint64(min(n.BitLen(), maxTrial))
	if bits <= 20 { // the square root comes first
		return n.Sqrt().Word(0)
	}
	return min(minTrial+bits*bits/16, maxTrial)
}

// removeSmallPrimes removes the odd primes that trial division finds, and files what is left.
func (s *search) removeSmallPrimes() error {
	// The short pass settles most powers of small numbers, and a root shortens the long pass.
	n, err := s.trialDivide(s.rest, 0, minTrial)
	if err != nil {
		return err
	}
	if trialLimit(n) >= 2*minTrial {
		n, err = s.leastRoot(n)
		if err != nil {
			return err
		}
		n, err = s.trialDivide(n, minTrial, maxTrial)
		if err != nil {
			return err
		}
	}
	return s.file(n, 0)
}

// trialDivide removes from s.rest the odd primes of n from low to high, and returns n without them.
// It stops early at the trialLimit of what is left.
func (s *search) trialDivide(n natural.Natural, low, high uint64) (left natural.Natural, err error) {
	left = n
	stopped := s.runJob(nil, func(j *job.Job) {
		limit := trialLimit(left)
		prime.Residues(j, n.Words(), low, high, func(p, residue uint64) bool {
			if residue == 0 {
				left, err = s.removeFromBoth(left, natural.New(p))
				limit = trialLimit(left)
			}
			return err == nil && p < limit
		})
	})
	return left, cmp.Or(err, stopped)
}

// removeFromBoth removes p from s.rest, and returns n without it.
func (s *search) removeFromBoth(n, p natural.Natural) (natural.Natural, error) {
	same := n == s.rest
	err := s.removePrime(p)
	if same || err != nil {
		return s.rest, err
	}
	n, _, err = s.budget.RemoveFactor(s.ctx, n, p)
	return n, err
}
