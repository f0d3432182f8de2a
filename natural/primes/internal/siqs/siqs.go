// Package siqs splits a number by the self-initialising quadratic sieve with large primes. See
// Contini, "Factoring integers with the self-initializing quadratic sieve" (1997).
//
// It looks for X² ≡ Y² modulo n, since X − Y and n then have a proper common divisor half of the time.
//
//  1. It chooses a multiplier k, and the factor base: the small primes modulo which kn is a square (base.go).
//  2. It takes polynomials Q with 4A·Q(x) = (2Ax + B)² − kn, whose values are near √n (family.go).
//  3. A sieve finds the x for which Q(x) is a product of primes in the base (sieve.go). Each gives
//     a relation: a square that is congruent to such a product (divide.go).
//  4. A value with one more, large prime is kept too. Two with the same prime make a relation (relations.go).
//     Workers gather relations side by side (gather.go).
//  5. With more relations than primes, some set of them has an even exponent for each prime (matrix.go).
//     The product of that set is the congruence (root.go).
//
// The time depends on the size of n, and not on that of its primes.
package siqs

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/natural"
)

// Steps is the total of the steps that Split reports to its Job, in proportion to its time.
const Steps = 1000

// Split returns a proper divisor of n, which must be odd, have two or more distinct
// primes, and be from MinBits to MaxBits long.
func Split(j *job.Job, n natural.Natural) natural.Natural {
	base, divisor := newBase(j, n)
	if base == nil {
		return divisor
	}
	c := newCollection(j, base)
	for {
		c.gatherMore(j)
		for set := range dependencies(j, c.found.complete, len(base.primes)) {
			divisor := base.divisorFrom(j, set)
			if divisor != natural.New(1) && divisor != n {
				return divisor
			}
		}
	}
}
