package primes_test

import (
	"context"
	"fmt"
	"slices"
	"time"

	"example.com/bignum/natural"
	"example.com/bignum/natural/primes"
)

func ExampleBetween() {
	fmt.Println(slices.Collect(primes.Between(10, 30)))
	// Output: [11 13 17 19 23 29]
}

func ExampleFactor() {
	fmt.Println(primes.Factor(natural.New(2).Pow(67).Dec()))

	f := primes.Factor(natural.New(28))
	fmt.Println(f, f.Totient(), slices.Collect(f.Divisors()))
	// Output:
	// 193707721 * 761838257287
	// 2^2 * 7 12 [1 2 4 7 14 28]
}

func ExampleFactorWithin() {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	found, rest, err := primes.FactorWithin(ctx, natural.Budget{Workers: 1}, natural.Factorial(20).Inc())
	if err != nil {
		fmt.Println("gave up with this left:", rest)
	}
	fmt.Println(found)
	// Output: 20639383 * 117876683047
}
