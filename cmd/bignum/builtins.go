package main

import (
	"context"
	"errors"
	"math"

	"example.com/bignum/natural"
	"example.com/bignum/natural/primes"
)

func refuse(cause string) (natural.Int, error) { return natural.Int{}, errors.New(cause) }

func asInt(x natural.Natural, err error) (natural.Int, error) { return x.Int(), err }

func (*calculation) abs(args []natural.Int) (natural.Int, error) { return args[0].Abs().Int(), nil }

func (c *calculation) binomial(args []natural.Int) (natural.Int, error) {
	n, k := args[0], args[1]
	switch {
	case n.Sign() < 0:
		return refuse("binomial needs an n that is not negative")
	case k.Sign() < 0 || k.Cmp(n) > 0:
		return natural.Int{}, nil
	}
	chosen := min(saturated(k.Abs()), saturated(n.Sub(k).Abs()))
	if word, fits := n.Uint64(); fits {
		return asInt(c.budget("binomial").Binomial(c.ctx, word, chosen))
	}
	if chosen > uint64(c.maxBits/(n.BitLen()-1)) {
		return natural.Int{}, natural.ErrTooLarge
	}
	product, err := c.falling(n, int64(chosen))
	if err != nil {
		return product, err
	}
	orders, err := c.factorial([]natural.Int{natural.IntFrom(chosen)})
	if err != nil {
		return orders, err
	}
	return c.binary("/", product, orders)
}

// falling returns the product of count numbers from n down.
func (c *calculation) falling(n natural.Int, count int64) (natural.Int, error) {
	if count <= 1 {
		return n.Pow(uint64(count)), nil
	}
	upper, err := c.falling(n, count/2)
	if err != nil {
		return upper, err
	}
	lower, err := c.falling(n.Sub(natural.NewInt(count/2)), count-count/2)
	if err != nil {
		return lower, err
	}
	return c.multiply(upper, lower)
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

// toFactor only checks its argument. Factors are not a value, so printFactors finds them.
func (*calculation) toFactor(args []natural.Int) (natural.Int, error) {
	if args[0].IsZero() {
		return refuse("0 has no prime factorization")
	}
	return args[0], nil
}

func (c *calculation) factorial(args []natural.Int) (natural.Int, error) {
	return c.term(args[0], "a factorial", natural.Budget.Factorial)
}

func (c *calculation) primorial(args []natural.Int) (natural.Int, error) {
	return c.term(args[0], "a primorial", natural.Budget.Primorial)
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
