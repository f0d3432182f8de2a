package natural

import (
	"cmp"
	"context"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/residue"
)

// powerSteps estimates the products of some modular powers with exponents as long as e.
func powerSteps(e Natural, powers float64) estimate { return steps(1.2 * powers * float64(e.BitLen())) }

// NewModulus prepares m for repeated arithmetic modulo m. A zero m gives [ErrDivisionByZero].
//
// The budget covers only the preparation. For modular arithmetic within a budget, use [Budget.Mod],
// [Budget.ModMul], [Budget.ModPow], [Budget.ModInverse], [Budget.PowProduct] and [Budget.FixedBase].
func (b Budget) NewModulus(ctx context.Context, m Natural) (*Modulus, error) {
	return only(ctx, b, work(4*m.size()), func(j *job.Job) *Modulus {
		checkDivisor(m)
		return newModulus(j, m)
	}, m)
}

// ModMul returns x·y modulo m. The limit does not apply to x·y. A zero m gives [ErrDivisionByZero].
func (b Budget) ModMul(ctx context.Context, x, y, m Natural) (Natural, error) {
	e := work(divisionWork(x, m).total + divisionWork(y, m).total + 7*m.size())
	return b.one(ctx, e, func(j *job.Job) Natural {
		if x.BitLen() > m.BitLen()-y.BitLen() {
			residue.Expect(j, m.long())
		}
		return x.modMul(j, y, m)
	}, x, y, m)
}

// ModPow returns x to the power e, modulo m. A zero m gives [ErrDivisionByZero].
func (b Budget) ModPow(ctx context.Context, x, e, m Natural) (Natural, error) {
	return b.one(ctx, powerSteps(e, 1), func(j *job.Job) Natural { return x.modPow(j, e, m) }, x, e, m)
}

// PowProduct returns the product of bases[i] to the power exponents[i], modulo m. Slices of
// different lengths give [ErrArgument].
func (b Budget) PowProduct(ctx context.Context, m *Modulus, bases, exponents []Natural) (Natural, error) {
	if err := cmp.Or(b.check("a base", bases...), b.check("an exponent", exponents...)); err != nil {
		return Natural{}, err
	}
	var longest, all float64
	for _, e := range exponents {
		longest, all = max(longest, float64(e.BitLen())), all+float64(e.BitLen())
	}
	return b.one(ctx, steps(longest+all/6), func(j *job.Job) Natural { return m.powProduct(j, bases, exponents) }, m.value)
}

// FixedBase prepares the powers of g modulo m, for exponents of up to exponentBits bits. A negative
// exponentBits gives [ErrNegative], and one above the limit gives [ErrTooLarge].
func (b Budget) FixedBase(ctx context.Context, m *Modulus, g Natural, exponentBits int) (*FixedBase, error) {
	e := steps(float64(exponentBits) + min(4*float64(exponentBits), 1000))
	return only(ctx, b, e, func(j *job.Job) *FixedBase { return m.fixedBase(j, g, exponentBits, b.limit()) }, m.value, g)
}

// FixedBasePow returns the base of f to the power e, as [FixedBase.Pow] does.
func (b Budget) FixedBasePow(ctx context.Context, f *FixedBase, e Natural) (Natural, error) {
	return b.one(ctx, steps(f.comb.Steps(e.BitLen())), func(j *job.Job) Natural { return f.pow(j, e) }, f.modulus.value, e)
}

// ModSqrt returns the lesser square root of x modulo the prime p, or zero and false if there is
// none. A zero p gives [ErrDivisionByZero]. If p is not prime, it may miss a root.
func (b Budget) ModSqrt(ctx context.Context, x, p Natural) (Natural, bool, error) {
	powers := 1.0
	if p.Bit(1) == 0 { // it may take a Lucas sequence
		powers = 1.7
	}
	return with(ctx, b, powerSteps(p, powers), func(j *job.Job) (Natural, bool) { return x.modSqrt(j, p) }, x, p)
}
