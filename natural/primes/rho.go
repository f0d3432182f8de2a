package primes

import (
	"example.com/bignum/internal/gcd"
	"example.com/bignum/internal/mont"
)

// rho returns a proper divisor of the odd composite n, by Pollard's rho method.
//
// Modulo a prime p of n, the walk x → x² − c runs into a cycle after about √p steps. From then on,
// p divides the difference of two points that are a whole number of cycles apart. A walk fails if
// it closes modulo every prime at the same step, and then another c is tried.
func rho(n uint64) uint64 {
	const stepsPerGCD = 64
	for c := uint64(1); ; c++ {
		divisor := walk(n, c, stepsPerGCD)
		if divisor == n {
			divisor = walk(n, c, 1)
		}
		if divisor != n {
			return divisor
		}
	}
}

// walk finds a cycle as Brent does ("An improved Monte Carlo factorization algorithm", 1980). It leaves
// an anchor behind, and doubles the distance that it goes from each. It returns a divisor above 1.
func walk(n, c uint64, stepsPerGCD int) uint64 {
	w := mont.NewWord(n)
	x, differences := uint64(0), uint64(1)
	for distance := stepsPerGCD; ; distance *= 2 {
		anchor := x
		for range distance { // these need no comparing, since the next loop meets a multiple of any shorter cycle
			x = w.Sub(w.Mul(x, x), c)
		}
		for range distance / stepsPerGCD {
			for range stepsPerGCD {
				x = w.Sub(w.Mul(x, x), c)
				differences = w.Mul(differences, w.Sub(x, anchor))
			}
			divisor := gcd.Word(differences, n)
			if divisor != 1 {
				return divisor
			}
		}
	}
}
