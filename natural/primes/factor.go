package primes

import (
	"context"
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

// FactorWithin is [Factor] within a budget. It returns within 50 ms of the context's end, if x has
// at most 2^28 bits, and keeps what it has found.
//
// Whatever the error, x is the product of found and rest, and no prime of found divides rest.
// If there is no error, rest is 1.
//
// It returns [natural.ErrArgument] if x is 0, and the errors that any method of a Budget can return.
// The budget's MaxBits limits x, and not the time: give the context a deadline. Progress is even
// during the quadratic sieve, whose time can be foreseen. During other methods it only creeps upward.
//
// It holds at most 320 MiB, plus 4 MiB and 1,000 numbers as long as x for each worker. The garbage
// collector may let the process grow to twice that. For an x of up to 70 digits, 40 MiB
// takes the place of the 320.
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
