package primes

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/bignum/natural"
)

// Factor returns the prime factors of x. It panics with [natural.ErrArgument] if x is 0.
//
// Every factor passes [natural.Natural.ProbablyPrime], which is a proof only below 2^64.
// Factor uses every idle processor, and may never return if x has two long primes: see [FactorWithin].
func Factor(x natural.Natural) Factors {
	found, _, err := FactorWithin(context.Background(), natural.Budget{}, x)
	if err != nil {
		panic(err)
	}
	return found
}

// FactorWithin is [Factor] within a budget. It returns within 50 ms of the context's end, and keeps
// what it has found. Whatever the error, x is the product of found and rest, and no prime of found
// divides rest. If there is no error, rest is 1.
//
// It returns [natural.ErrArgument] if x is 0, and the errors that any method of a Budget can return.
// The budget's MaxBits limits x, and not the time: give the context a deadline. Progress is even
// during the quadratic sieve, whose time can be foreseen. During other methods it only creeps upward.
//
// It holds at most 320 MiB, plus 4 MiB and 1,000 numbers as long as x for each worker. The garbage
// collector may let the process grow to twice that. An x of up to 70 digits needs only 40 MiB.
func FactorWithin(ctx context.Context, b natural.Budget, x natural.Natural) (found Factors, rest natural.Natural, err error) {
	if x.IsZero() {
		return nil, x, fmt.Errorf("%w: 0 has no prime factorization", natural.ErrArgument)
	}
	s := &search{ctx: ctx, budget: b, progress: progress{report: b.Progress}, rest: x}
	s.budget.Progress = nil
	err = s.run()
	slices.SortFunc(s.found, func(a, b Power) int { return a.Prime.Cmp(b.Prime) })
	if err == nil {
		err = s.verify(x)
	}
	if err == nil && b.Progress != nil {
		b.Progress(1)
	}
	return s.found, s.rest, err
}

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
	if err := s.removeSmallPrimes(); err != nil {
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
	// A prime that was repeated in x may have been removed since c was filed.
	left, err := s.budget.GCD(s.ctx, s.rest, c.value)
	if err != nil {
		return err
	}
	if left != c.value {
		return s.file(left, c.curves)
	}
	divisor, curves, err := s.split(c)
	if err != nil {
		return err
	}
	cofactor, err := s.budget.Div(s.ctx, c.value, divisor)
	if err != nil {
		return err
	}
	// The curve that found the divisor suits none of its parts, since it could not tell them apart.
	if err := s.file(divisor, 0); err != nil {
		return err
	}
	return s.file(cofactor, curves)
}

// file takes any root of n. It removes that from s.rest if it is prime, and otherwise leaves it pending.
func (s *search) file(n natural.Natural, curves int) error {
	if n == one {
		return nil
	}
	n, err := s.leastRoot(n)
	if err != nil {
		return err
	}
	watched := s.budget
	watched.Progress = s.progress.stage(shareOfTest(n, s.rest))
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
