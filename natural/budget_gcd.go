package natural

import (
	"cmp"
	"context"

	"example.com/bignum/internal/job"
)

// gcdWork covers the first division and then the half-GCD of the shorter length.
func gcdWork(x, y Natural, eachLevel float64) estimate {
	if x.Cmp(y) < 0 {
		x, y = y, x
	}
	return work(divisionWork(x, y).total + treeWork(y.size(), eachLevel, 150).total)
}

// GCD returns the greatest common divisor of x and y.
func (b Budget) GCD(ctx context.Context, x, y Natural) (Natural, error) {
	return b.one(ctx, gcdWork(x, y, 22), func(j *job.Job) Natural { return x.gcd(j, y) }, x, y)
}

// LCM returns the least common multiple of x and y. It must compute their greatest common divisor
// before it can refuse a result past the limit.
func (b Budget) LCM(ctx context.Context, x, y Natural) (Natural, error) {
	return b.one(ctx, gcdWork(x, y, 22), func(j *job.Job) Natural { return x.lcm(j, y, b.limit()) }, x, y)
}

// ExtendedGCD returns the greatest common divisor g of x and y, and the s and t of Euclid's
// algorithm, for which g = s·x + t·y.
func (b Budget) ExtendedGCD(ctx context.Context, x, y Natural) (g Natural, s, t Int, err error) {
	g, cofactors, err := with(ctx, b, gcdWork(x, y, 44), func(j *job.Job) (Natural, [2]Int) {
		g, s, t := x.extendedGCD(j, y)
		return g, [2]Int{s, t}
	}, x, y)
	return g, cofactors[0], cofactors[1], err
}

// ModInverse returns the number below m whose product with x is 1 modulo m, or zero and false if
// there is none. A zero m gives [ErrDivisionByZero].
func (b Budget) ModInverse(ctx context.Context, x, m Natural) (Natural, bool, error) {
	return with(ctx, b, gcdWork(x, m, 44), func(j *job.Job) (Natural, bool) { return x.modInverse(j, m) }, x, m)
}

// CRT returns the least x that is congruent to each remainder modulo its modulus, and the least common
// multiple of the moduli, or zeros and false if there is no such x. Slices of different lengths give
// [ErrArgument], and a zero modulus gives [ErrDivisionByZero].
//
// Like [Budget.LCM], it must work on the moduli before it can refuse a result past the limit.
func (b Budget) CRT(ctx context.Context, remainders, moduli []Natural) (x, lcm Natural, ok bool, err error) {
	if err := cmp.Or(b.check("a remainder", remainders...), b.check("a modulus", moduli...)); err != nil {
		return x, lcm, false, err
	}
	var words float64
	for _, m := range moduli {
		words += m.size()
	}
	x, lcm, err = with(ctx, b, treeWork(words, 22, 50), func(j *job.Job) (Natural, Natural) {
		x, lcm, _ := solveCongruences(j, remainders, moduli, b.limit())
		return x, lcm
	})
	return x, lcm, !lcm.IsZero(), err
}

// Jacobi returns the Jacobi symbol (x | y), which is +1, −1 or 0. An even y gives [ErrArgument].
// The function [Jacobi] says what the symbol means.
func (b Budget) Jacobi(ctx context.Context, x Int, y Natural) (int, error) {
	return only(ctx, b, gcdWork(x.Abs(), y, 22), func(j *job.Job) int { return jacobi(j, x, y) }, x.Abs(), y)
}

// Kronecker returns the Kronecker symbol (x | y), which is +1, −1 or 0. The function [Kronecker]
// defines it.
func (b Budget) Kronecker(ctx context.Context, x, y Int) (int, error) {
	return only(ctx, b, gcdWork(x.Abs(), y.Abs(), 22), func(j *job.Job) int { return kronecker(j, x, y) }, x.Abs(), y.Abs())
}
