package main

import (
	"context"
	"errors"
	"math"
	"slices"

	"example.com/bignum/natural"
	"example.com/bignum/natural/primes"
)

type function struct {
	name, parameters string
	least, most      int // arguments
	purpose          string
	apply            func(c *calculation, args []natural.Int) (natural.Int, error)
}

var functions = []function{
	{"abs", "x", 1, 1, "x without its sign", (*calculation).abs},
	{"binomial", "n, k", 2, 2, "the number of ways to choose k things from n", (*calculation).binomial},
	{"digits", "x[, base]", 1, 2, "the number of digits of x, in base 10 unless another is given", (*calculation).digits},
	{"factor", "x", 1, 1, "the prime factors of x; it may never finish if x has over 70 digits", (*calculation).toFactor},
	{"fibonacci", "n", 1, 1, "the n-th Fibonacci number", (*calculation).fibonacci},
	{"gcd", "x, y, ...", 2, math.MaxInt, "the greatest common divisor", (*calculation).gcd},
	{"isprime", "x", 1, 1, "1 if x is a probable prime, and 0 if not", (*calculation).isPrime},
	{"lcm", "x, y, ...", 2, math.MaxInt, "the least common multiple", (*calculation).lcm},
	{"modinverse", "x, m", 2, 2, "the number whose product with x is 1 modulo m", (*calculation).modInverse},
	{"modpow", "x, e, m", 3, 3, "x^e modulo m", (*calculation).modPow},
	{"nextprime", "x", 1, 1, "the least probable prime above x", (*calculation).nextPrime},
	{"root", "x, k", 2, 2, "the k-th root of x, rounded toward 0", (*calculation).root},
	{"sqrt", "x", 1, 1, "the square root of x, rounded down", (*calculation).sqrt},
	{"totient", "x", 1, 1, "how many numbers from 1 to x are coprime to x; it must factor x", (*calculation).totient},
}

// functionNamed returns nil if there is no such function.
func functionNamed(name string) *function {
	i := slices.IndexFunc(functions, func(f function) bool { return f.name == name })
	if i < 0 {
		return nil
	}
	return &functions[i]
}

func (f *function) signature() string { return f.name + "(" + f.parameters + ")" }

func isReserved(name string) bool {
	return functionNamed(name) != nil || name == "help" || name == "quit" || name == "exit"
}

func refuse(cause string) (natural.Int, error) { return natural.Int{}, errors.New(cause) }

func asInt(x natural.Natural, err error) (natural.Int, error) { return x.Int(), err }

func (*calculation) abs(args []natural.Int) (natural.Int, error) { return args[0].Abs().Int(), nil }

func (c *calculation) binomial(args []natural.Int) (natural.Int, error) {
	n, fits := args[0].Uint64()
	if !fits {
		return refuse("binomial needs an n from 0 to 2^64 - 1")
	}
	k, fits := args[1].Uint64()
	if !fits {
		return natural.Int{}, nil
	}
	return asInt(c.budget("binomial").Binomial(c.ctx, n, k))
}

func (c *calculation) digits(args []natural.Int) (natural.Int, error) {
	base := int64(10)
	if len(args) == 2 {
		base, _ = args[1].Int64()
	}
	if base < 2 || base > 62 {
		return refuse("the base must be from 2 to 62")
	}
	count, err := c.budget("counting digits").Digits(c.ctx, args[0].Abs(), int(base))
	return natural.IntFrom(count), err
}

// toFactor only checks its argument. Factors are not a value, so printing finds them.
func (*calculation) toFactor(args []natural.Int) (natural.Int, error) {
	if args[0].IsZero() {
		return refuse("0 has no prime factorization")
	}
	return args[0], nil
}

func (c *calculation) fibonacci(args []natural.Int) (natural.Int, error) {
	return c.term(args[0], "a Fibonacci number", natural.Budget.Fibonacci)
}

// term returns term n of a sequence that grows without end.
func (c *calculation) term(n natural.Int, what string, of func(natural.Budget, context.Context, uint64) (natural.Natural, error)) (natural.Int, error) {
	if n.Sign() < 0 {
		return refuse(what + " needs a number that is not negative")
	}
	return asInt(of(c.budget(what), c.ctx, saturated(n.Abs())))
}

func (c *calculation) gcd(args []natural.Int) (natural.Int, error) {
	return c.fold(args, c.budget("gcd").GCD)
}

func (c *calculation) lcm(args []natural.Int) (natural.Int, error) {
	return c.fold(args, c.budget("lcm").LCM)
}

func (c *calculation) fold(args []natural.Int, join func(ctx context.Context, x, y natural.Natural) (natural.Natural, error)) (_ natural.Int, err error) {
	z := args[0].Abs()
	for i := 1; i < len(args) && err == nil; i++ {
		z, err = join(c.ctx, z, args[i].Abs())
	}
	return z.Int(), err
}

func (c *calculation) isPrime(args []natural.Int) (natural.Int, error) {
	x, _ := args[0].Natural() // 0 for a negative number
	isPrime, err := c.budget("testing for a prime").ProbablyPrime(c.ctx, x, 0)
	if isPrime {
		return natural.NewInt(1), nil
	}
	return natural.Int{}, err
}

func (c *calculation) nextPrime(args []natural.Int) (natural.Int, error) {
	x, _ := args[0].Natural() // 0 for a negative number
	return asInt(c.budget("seeking a prime").NextPrime(c.ctx, x))
}

// residue returns the least residue of x modulo m, or that of its inverse.
func (c *calculation) residue(x, m natural.Int, inverted bool) (natural.Natural, error) {
	if m.Sign() <= 0 {
		return natural.Natural{}, errors.New("the modulus must be positive")
	}
	_, reduced, err := c.divide(x, m)
	if err != nil || !inverted {
		return reduced.Abs(), err
	}
	inverse, exists, err := c.budget("inverting").ModInverse(c.ctx, reduced.Abs(), m.Abs())
	if err == nil && !exists {
		err = errors.New("there is no inverse, since the number and the modulus have a common factor")
	}
	return inverse, err
}

func (c *calculation) modInverse(args []natural.Int) (natural.Int, error) {
	return asInt(c.residue(args[0], args[1], true))
}

func (c *calculation) modPow(args []natural.Int) (natural.Int, error) {
	e, m := args[1], args[2]
	x, err := c.residue(args[0], m, e.Sign() < 0)
	if err != nil {
		return natural.Int{}, err
	}
	return asInt(c.budget("raising to a power").ModPow(c.ctx, x, e.Abs(), m.Abs()))
}

func (c *calculation) root(args []natural.Int) (natural.Int, error) {
	x, k := args[0], args[1]
	switch {
	case k.Sign() <= 0:
		return refuse("the degree of a root must be positive")
	case x.Sign() < 0 && k.Bit(0) == 0:
		return refuse("a negative number has no square root, nor any root of even degree")
	}
	z, err := c.budget("taking a root").Root(c.ctx, x.Abs(), uint(min(saturated(k.Abs()), math.MaxUint)))
	return signed(z, x.Sign() < 0), err
}

func (c *calculation) sqrt(args []natural.Int) (natural.Int, error) {
	return c.root([]natural.Int{args[0], natural.NewInt(2)})
}

func (c *calculation) totient(args []natural.Int) (natural.Int, error) {
	if args[0].Sign() <= 0 {
		return refuse("totient needs a positive number")
	}
	factors, _, err := primes.FactorWithin(c.ctx, c.budget("factoring"), args[0].Abs())
	if err != nil {
		return natural.Int{}, err
	}
	return factors.Totient().Int(), nil
}
