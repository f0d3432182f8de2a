package primes

import (
	"context"
	"errors"
	"slices"

	"example.com/bignum/natural"
)

// A search takes the primes out of a number. That number is always the product of found and rest.
type search struct {
	ctx      context.Context
	budget   natural.Budget // with no Progress, since its calls are only parts of the work
	progress progress

	found Factors
	rest  natural.Natural
	// pending holds composites that are not perfect powers. Between them, they have every prime of rest.
	pending []composite
}

// A composite is a number that has yet to be split.
type composite struct {
	value  natural.Natural
	curves int // how many elliptic curves have failed on it, or on a multiple of it
}

var one = natural.New(1)

func (s *search) run() error {
	if s.rest == one {
		return nil // verify checks the budget and the context
	}
	if err := s.removePrime(natural.New(2)); err != nil { // this also checks the number against the budget
		return err
	}
	n, err := s.removeSmallPrimes()
	if err != nil {
		return err
	}
	if err := s.classify(n, 0); err != nil {
		return err
	}
	for len(s.pending) > 0 {
		last := len(s.pending) - 1
		c := s.pending[last]
		s.pending = s.pending[:last]
		if err := s.reduce(c); err != nil {
			return err
		}
	}
	return nil
}

// reduce replaces a composite by smaller numbers.
func (s *search) reduce(c composite) error {
	// A prime that was repeated in x may have been removed since c was found.
	left, err := s.budget.GCD(s.ctx, s.rest, c.value)
	if err != nil {
		return err
	}
	if left != c.value {
		return s.classify(left, c.curves)
	}
	divisor, curves, err := s.split(c)
	if err != nil {
		return err
	}
	cofactor, err := s.budget.Div(s.ctx, c.value, divisor)
	if err != nil {
		return err
	}
	// If the divisor is composite, one curve may have found all its primes at once. Smaller curves will part them.
	if err := s.classify(divisor, 0); err != nil {
		return err
	}
	return s.classify(cofactor, curves)
}

// classify takes any root of n. It removes that from s.rest if it is prime, and otherwise leaves it pending.
func (s *search) classify(n natural.Natural, curves int) error {
	if n == one {
		return nil
	}
	n, err := s.leastRoot(n)
	if err != nil {
		return err
	}
	watched := s.budget
	watched.Progress = s.progress.preliminary(n)
	isPrime, err := watched.ProbablyPrime(s.ctx, n, 0)
	if err != nil {
		return err
	}
	if isPrime {
		return s.removePrime(n)
	}
	s.pending = append(s.pending, composite{n, curves})
	slices.SortFunc(s.pending, func(a, b composite) int { return b.value.Cmp(a.value) }) // the easiest last
	return nil
}

// leastRoot returns the least number of which n is a power.
func (s *search) leastRoot(n natural.Natural) (natural.Natural, error) {
	root, _, isPower, err := s.budget.PerfectPower(s.ctx, n)
	if isPower {
		return root, nil
	}
	return n, err
}

// removePrime moves every power of p from s.rest to s.found.
func (s *search) removePrime(p natural.Natural) error {
	rest, exponent, err := s.budget.RemoveFactor(s.ctx, s.rest, p)
	if exponent > 0 {
		s.found, s.rest = append(s.found, Power{p, exponent}), rest
	}
	return err
}

var errWrongProduct = errors.New("primes: internal error: the factors do not multiply to the number")

// verify checks that the product of s.found is x. If it is not, it gives up all that was found.
func (s *search) verify(x natural.Natural) (err error) {
	powers := make([]natural.Natural, len(s.found))
	for i, power := range s.found {
		powers[i], err = s.budget.Pow(s.ctx, power.Prime, uint64(power.Exponent))
		if err != nil {
			return err
		}
	}
	product, err := s.budget.Product(s.ctx, powers...)
	if err == nil && product != x {
		s.found, s.rest = nil, x
		return errWrongProduct
	}
	return err
}
