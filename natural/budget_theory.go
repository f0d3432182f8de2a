package natural

import (
	"context"
	"math"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/residue"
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

// LCM returns the least common multiple of x and y. Whether that is past the
// limit is known only after their GCD.
func (b Budget) LCM(ctx context.Context, x, y Natural) (Natural, error) {
	return b.one(ctx, gcdWork(x, y, 22), func(j *job.Job) Natural { return x.lcm(j, y, b.limit()) }, x, y)
}

// ExtendedGCD returns the greatest common divisor g = s·x + t·y and its cofactors.
func (b Budget) ExtendedGCD(ctx context.Context, x, y Natural) (g Natural, s, t Int, err error) {
	g, cofactors, err := with(ctx, b, gcdWork(x, y, 44), func(j *job.Job) (Natural, [2]Int) {
		g, s, t := x.extendedGCD(j, y)
		return g, [2]Int{s, t}
	}, x, y)
	return g, cofactors[0], cofactors[1], err
}

// ModInverse returns the inverse of x modulo m, and whether there is one.
func (b Budget) ModInverse(ctx context.Context, x, m Natural) (Natural, bool, error) {
	return with(ctx, b, gcdWork(x, m, 44), func(j *job.Job) (Natural, bool) { return x.modInverse(j, m) }, x, m)
}

// Jacobi returns the Jacobi symbol (x | y).
func (b Budget) Jacobi(ctx context.Context, x Int, y Natural) (int, error) {
	return only(ctx, b, gcdWork(x.abs, y, 22), func(j *job.Job) int { return jacobi(j, x, y) }, x.abs, y)
}

// powerSteps estimates the products of some modular powers with exponents as long as e.
func powerSteps(e Natural, powers float64) estimate { return steps(1.2 * powers * float64(e.BitLen())) }

// NewModulus prepares m. The methods of the result take no Budget: their forms
// are Mod, ModMul, ModPow and ModInverse.
func (b Budget) NewModulus(ctx context.Context, m Natural) (*Modulus, error) {
	return only(ctx, b, work(7*m.size()), func(j *job.Job) *Modulus {
		checkModulus(m)
		return new(newModulus(j, m, mul.KeepOnHeap))
	}, m)
}

// ModMul returns x·y modulo m. The limit does not apply to x·y.
func (b Budget) ModMul(ctx context.Context, x, y, m Natural) (Natural, error) {
	e := work(divisionWork(x, m).total + divisionWork(y, m).total + 7*m.size())
	return b.one(ctx, e, func(j *job.Job) Natural {
		if x.BitLen() > m.BitLen()-y.BitLen() {
			residue.Expect(j, m.long())
		}
		once := newModulus(j, m, mul.KeepNothing)
		return once.mul(j, x, y)
	}, x, y, m)
}

// ModPow returns x to the power e, modulo m.
func (b Budget) ModPow(ctx context.Context, x, e, m Natural) (Natural, error) {
	return b.one(ctx, powerSteps(e, 1), func(j *job.Job) Natural { return x.modPow(j, e, m) }, x, e, m)
}

// ModSqrt returns a square root of x modulo the prime p, and whether one was found.
func (b Budget) ModSqrt(ctx context.Context, x, p Natural) (Natural, bool, error) {
	powers := 1.0
	if p.Bit(1) == 0 { // it may take a Lucas sequence
		powers = 1.7
	}
	return with(ctx, b, powerSteps(p, powers), func(j *job.Job) (Natural, bool) { return x.modSqrt(j, p) }, x, p)
}

// ProbablyPrime reports whether x passes Baillie–PSW and some rounds of Miller–Rabin.
func (b Budget) ProbablyPrime(ctx context.Context, x Natural, rounds int) (bool, error) {
	return only(ctx, b, powerSteps(x, 2.7+float64(rounds)), func(j *job.Job) bool { return x.probablyPrime(j, rounds) }, x)
}

// NextPrime returns the least probable prime above x. How far that is cannot be
// known, so Progress goes by the average.
func (b Budget) NextPrime(ctx context.Context, x Natural) (Natural, error) {
	return b.one(ctx, powerSteps(x, 2.7+float64(x.BitLen())/32), x.nextPrime, x)
}

// Root returns the k-th root of x, rounded down.
func (b Budget) Root(ctx context.Context, x Natural, k uint) (Natural, error) {
	return b.one(ctx, work(x.size()*(3+15/float64(max(k, 1)))), func(j *job.Job) Natural { return x.root(j, k) }, x)
}

// Log returns the logarithm of x to a base, rounded down, and whether there is one.
func (b Budget) Log(ctx context.Context, x, base Natural) (int, bool, error) {
	var ok bool
	k, err := only(ctx, b, work(3*x.size()), func(j *job.Job) (k int) {
		k, ok = x.log(j, base)
		return k
	}, x, base)
	return k, ok, err
}

// Digits returns the number of digits of x in a base from 2 to 62.
func (b Budget) Digits(ctx context.Context, x Natural, base int) (int, error) {
	return only(ctx, b, work(3*x.size()), func(j *job.Job) int { return x.digits(j, base) }, x)
}

// PerfectPower returns the base and the largest k ≥ 2 with base^k = x, and whether there are such.
func (b Budget) PerfectPower(ctx context.Context, x Natural) (base Natural, k uint, ok bool, err error) {
	base, k, err = with(ctx, b, work(40*x.size()), func(j *job.Job) (Natural, uint) {
		base, k, _ := x.perfectPower(j)
		return base, k
	}, x)
	return base, k, k != 0, err
}

// rangeSize returns about the words in the product of count numbers up to last.
func rangeSize(count, last uint64) float64 { return float64(count) * math.Log2(float64(last)+1) / 64 }

// Factorial returns n!.
func (b Budget) Factorial(ctx context.Context, n uint64) (Natural, error) {
	return b.MulRange(ctx, 1, n)
}

// MulRange returns the product of the numbers from first to last.
func (b Budget) MulRange(ctx context.Context, first, last uint64) (Natural, error) {
	size := rangeSize(last-min(first, last), last)
	e := treeWork(size, 1, 2)
	if first <= last/2 { // from prime factors, mostly by squarings
		e = work(5 * size)
	}
	return b.one(ctx, e, func(j *job.Job) Natural { return mulRange(j, first, last, b.limit()) })
}

// Binomial returns the number of ways to choose k things from n.
func (b Budget) Binomial(ctx context.Context, n, k uint64) (Natural, error) {
	fewer := min(k, n-min(k, n))
	size := rangeSize(fewer, n/max(fewer, 1)) + float64(fewer)/64
	return b.one(ctx, treeWork(size, 1, 2), func(j *job.Job) Natural { return binomial(j, n, k, b.limit()) })
}

// Fibonacci returns term n of the Fibonacci sequence.
func (b Budget) Fibonacci(ctx context.Context, n uint64) (Natural, error) {
	size := float64(n) * math.Log2(math.Phi) / 64
	return b.one(ctx, work(3*size), func(j *job.Job) Natural { return fibonacci(j, n, b.limit()) })
}
