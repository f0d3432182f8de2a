package natural

import (
	"context"

	"example.com/bignum/internal/job"
)

// ProbablyPrime reports whether x passes Baillie–PSW and some rounds of Miller–Rabin.
func (b Budget) ProbablyPrime(ctx context.Context, x Natural, rounds int) (bool, error) {
	return only(ctx, b, powerSteps(x, 2.7+float64(rounds)), func(j *job.Job) bool { return x.probablyPrime(j, rounds) }, x)
}

// NextPrime returns the least probable prime above x. How far that is cannot be
// known, so Progress goes by the average.
func (b Budget) NextPrime(ctx context.Context, x Natural) (Natural, error) {
	return b.one(ctx, searchSteps(x), x.nextPrime, x)
}

// PrevPrime returns the greatest probable prime below x, and whether there is one.
func (b Budget) PrevPrime(ctx context.Context, x Natural) (Natural, bool, error) {
	return with(ctx, b, searchSteps(x), x.prevPrime, x)
}

func searchSteps(x Natural) estimate { return powerSteps(x, 2.7+float64(x.BitLen())/32) }
