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
	bits := float64(n.BitLen())
	if bits <= 20 { // the square root comes first
		return n.Sqrt().Word(0)
	}
	return uint64(min(minTrial+bits*bits/16, maxTrial))
}

// removeSmallPrimes removes the odd primes that trial division finds. It returns a number with the other primes of s.rest.
func (s *search) removeSmallPrimes() (natural.Natural, error) {
	// The short pass settles most powers of small numbers, and a root shortens the long pass.
	n, err := s.trialDivide(s.rest, 0, minTrial)
	if err != nil || trialLimit(n) < 2*minTrial {
		return n, err
	}
	n, err = s.leastRoot(n)
	if err != nil {
		return n, err
	}
	return s.trialDivide(n, minTrial, maxTrial)
}

// trialDivide removes from s.rest the odd primes of n from low to high, and returns n without them.
// It stops early at the trialLimit of what is left.
func (s *search) trialDivide(n natural.Natural, low, high uint64) (left natural.Natural, err error) {
	left = n
	limit, report := trialLimit(n), s.progress.preliminary(n)
	stopped := s.runJob(nil, func(j *job.Job) {
		// A pass divides the number that it started with, so it starts again once half of that is gone.
		for again := true; again; {
			again = false
			words := wordsOf(j, left)
			prime.Residues(j, words, low, high, func(p, residue uint64) bool {
				if residue != 0 {
					return p < limit
				}
				left, err = s.removeFromBoth(left, natural.New(p))
				if err != nil {
					return false
				}
				if report != nil {
					report(1 - float64(left.BitLen())/float64(n.BitLen()))
				}
				low, limit = p+1, trialLimit(left)
				again = left.BitLen()/64+1 < len(words)/2
				return !again && p < limit
			})
		}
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
