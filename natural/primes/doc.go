// Package primes lists the primes in a range, and factors natural numbers.
//
//	for p := range primes.Between(10, 30) {
//		fmt.Println(p) // 11, 13, 17, 19, 23, 29
//	}
//	fmt.Println(primes.Factor(natural.New(360))) // 2^3 * 3^2 * 5
//
// Factoring is hard. [Factor] finishes any number of 70 digits in seconds. On a much longer number
// it finishes only if every prime but the largest is short, and otherwise it may never return.
// [FactorWithin] can be cancelled. docs/primes.md has a table of times.
package primes
