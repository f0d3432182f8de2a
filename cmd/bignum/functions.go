package main

import (
	"math"
	"slices"

	"example.com/bignum/natural"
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
	{"factorial", "n", 1, 1, "n!", (*calculation).factorial},
	{"fibonacci", "n", 1, 1, "the n-th Fibonacci number", (*calculation).fibonacci},
	{"gcd", "x, y, ...", 2, math.MaxInt, "the greatest common divisor", (*calculation).gcd},
	{"isprime", "x", 1, 1, "1 if x is a probable prime, and 0 if not", (*calculation).isPrime},
	{"lcm", "x, y, ...", 2, math.MaxInt, "the least common multiple", (*calculation).lcm},
	{"modinverse", "x, m", 2, 2, "the number whose product with x is 1 modulo m", (*calculation).modInverse},
	{"modpow", "x, e, m", 3, 3, "x^e modulo m", (*calculation).modPow},
	{"nextprime", "x", 1, 1, "the least probable prime above x", (*calculation).nextPrime},
	{"primorial", "n", 1, 1, "the product of the primes up to n", (*calculation).primorial},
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
