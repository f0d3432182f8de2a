// Package gcd finds greatest common divisors, cofactors and Jacobi symbols, by
// the binary method on one or two words, Lehmer's method above that, and the
// half-GCD of Möller, "On Schönhage's algorithm and subquadratic integer GCD
// computation" (2008), on long numbers.
//
// A step takes a multiple of one number of a pair from the other, leaving it
// non-negative. Steps from (x, y) to (a, b) multiply to a matrix M with
//
//	x = m00·a + m01·b,    a = m11·x − m01·y,
//	y = m10·a + m11·b,    b = m00·y − m10·x,
//
// whose entries are non-negative and whose determinant is 1.
//
// Everything rests on one fact. If M takes the top parts x>>p and y>>p to α and
// β, it takes x and y to within 2^p·max(M) of 2^p·α and 2^p·β. So steps found on
// the top parts hold for the whole numbers while α and β stay above the entries
// of M, and nothing is ever undone. Throughout, B is 2^64.
package gcd

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// GCD returns, in scratch, the greatest common divisor of the trimmed, nonzero x and y.
func GCD(j *job.Job, x, y []uint64) []uint64 {
	p := newPair(j, x, y)
	if p.shorten(2, plainThreshold); p.ended() {
		return p.survivor()
	}
	g := j.Words(2)
	g[1], g[0] = twoWords(topTwo(p.a), topTwo(p.b))
	return limb.Trim(g)
}

// Extended returns, in scratch, the greatest common divisor g of the trimmed,
// nonzero x and y, and the cofactor c with c·x ≡ g modulo y that Euclid's
// algorithm gives: the one with −y/2g < c ≤ y/2g.
func Extended(j *job.Job, x, y []uint64) (g, c []uint64, negative bool) {
	Expect(j, x, y)
	p := newPair(j, x, y)
	p.track(newRow(j, len(y), 0, 1))
	p.shorten(0, extendedThreshold)
	// With a = v·x and b = −u·x modulo y, the cofactor of the zero is y/g, and
	// the other candidate is as far from c as that.
	c, period := p.rows[0].v, p.rows[0].u
	if negative = limb.IsZero(p.a); negative {
		c, period = period, c
	}
	other := period
	limb.Sub(other, period, c)
	if order := limb.Cmp(other, c); order < 0 || order == 0 && negative {
		c, negative = other, !negative
	}
	c = limb.Trim(c)
	return p.survivor(), c, negative && len(c) > 0
}

// Expect prepares the scratch of j for the cofactors of x and y.
func Expect(j *job.Job, x, y []uint64) {
	if min(len(x), len(y)) >= extendedThreshold {
		j.Expect(18, max(len(x), len(y)))
	}
}

// Jacobi returns the Jacobi symbol (x | y) of the trimmed, nonzero x and odd y.
func Jacobi(j *job.Job, x, y []uint64) int {
	defer j.Release(j.Mark())
	p := newPair(j, x, y)
	p.symbol = newSymbol(x[0], y[0])
	p.shorten(0, plainThreshold)
	if g := p.survivor(); len(g) > 1 || g[0] != 1 {
		return 0
	}
	return p.symbol.sign()
}
