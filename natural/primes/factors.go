package primes

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/bignum/natural"
)

// A Power is a prime to an exponent.
type Power struct {
	Prime    natural.Natural
	Exponent int
}

// Factors are the prime powers whose product is a number, in increasing order of Prime. The number 1 has none.
//
// You may build or edit Factors yourself, and an Exponent may then be 0. Every method but String
// panics with [natural.ErrArgument] if an Exponent is negative, or if the primes are not in
// increasing order from 2. No method checks that a Prime is prime.
type Factors []Power

// checked returns the powers of f other than 1.
func (f Factors) checked() Factors {
	kept := make(Factors, 0, len(f))
	previous := natural.New(1)
	for i, power := range f {
		if power.Exponent < 0 || power.Prime.Cmp(previous) <= 0 {
			panic(fmt.Errorf("%w: element %d of Factors has a negative exponent, or a prime that is out of order", natural.ErrArgument, i))
		}
		if power.Exponent > 0 {
			kept = append(kept, power)
		}
		previous = power.Prime
	}
	return kept
}

// productOf evaluates a multiplicative function, given its value at a prime power p^e with e > 0.
func (f Factors) productOf(value func(p natural.Natural, e uint64) natural.Natural) natural.Natural {
	var values []natural.Natural
	for _, power := range f.checked() {
		values = append(values, value(power.Prime, uint64(power.Exponent)))
	}
	return natural.Product(values...)
}

// Natural returns the number that f stands for.
func (f Factors) Natural() natural.Natural { return f.productOf(natural.Natural.Pow) }

// Totient returns Euler's φ: how many numbers from 1 to the number are coprime to it.
func (f Factors) Totient() natural.Natural {
	return f.productOf(func(p natural.Natural, e uint64) natural.Natural { return p.Pow(e - 1).Mul(p.Dec()) })
}

// DivisorCount returns how many divisors the number has, including 1 and itself.
func (f Factors) DivisorCount() natural.Natural {
	return f.productOf(func(_ natural.Natural, e uint64) natural.Natural { return natural.New(e + 1) })
}

// DivisorSum returns the sum of the number's divisors, including 1 and itself.
func (f Factors) DivisorSum() natural.Natural {
	return f.productOf(func(p natural.Natural, e uint64) natural.Natural { return p.Pow(e + 1).Dec().Div(p.Dec()) })
}

// String returns the powers as a product, such as "2^3 * 3 * 5", or "1" if there are none.
func (f Factors) String() string {
	if len(f) == 0 {
		return "1"
	}
	terms := make([]string, len(f))
	for i, power := range f {
		terms[i] = power.Prime.String()
		if power.Exponent != 1 {
			terms[i] += "^" + strconv.Itoa(power.Exponent)
		}
	}
	return strings.Join(terms, " * ")
}
