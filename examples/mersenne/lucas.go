package main

import (
	"context"

	"example.com/bignum/examples/internal/digits"
	"example.com/bignum/natural"
)

// test says whether 2^p − 1 is prime, for p ≥ 2.
func test(ctx context.Context, p uint64, stages *digits.Stages) (string, error) {
	if p == 2 {
		return "prime", nil
	}
	if !natural.New(p).ProbablyPrime(0) { // if d divides p, then 2^d − 1 divides 2^p − 1
		return "composite", nil
	}
	isPrime, err := lucasLehmer(ctx, p, stages.Begin("Test", "testing").Progress)
	if isPrime {
		return "prime", err
	}
	return "composite", err
}

// lucasLehmer decides for an odd prime p. In the sequence 4, 14, 194, …, each term is the square of
// the one before, less 2. The number 2^p − 1 is prime exactly if it divides the term p − 2 places after the first.
func lucasLehmer(ctx context.Context, p uint64, progress func(done float64)) (isPrime bool, err error) {
	m, err := natural.NewModulus(natural.New(2).Pow(p).Dec())
	if err != nil {
		return false, err
	}
	term, two := m.Residue(natural.New(4)), m.Residue(natural.New(2))
	for i := range p - 2 {
		if progress != nil && i%(p/1000+1) == 0 {
			progress(float64(i) / float64(p))
		}
		if ctx.Err() != nil {
			return false, ctx.Err()
		}
		term.Square(term).Sub(term, two)
	}
	return term.IsZero(), nil
}
