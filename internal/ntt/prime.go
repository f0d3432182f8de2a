package ntt

import (
	"math/bits"

	"example.com/bignum/internal/ntt/formula"
)

const (
	maxPrimes = 4
	// maxDepth is log₂ of the longest transform: 2^maxDepth divides each p − 1.
	maxDepth = 30
)

// primes are the four smallest primes k·2^30 + 1 above 2^49, and nonResidues
// holds a quadratic non-residue of each, from which its roots of unity come.
var (
	primes      = [maxPrimes]uint64{0x2000040000001, 0x2000440000001, 0x20004c0000001, 0x2000500000001}
	nonResidues = [maxPrimes]uint64{5, 3, 17, 3}
)

// prime does exact scalar arithmetic on residues in [0, p), for the tables and
// constants. It uses Montgomery's reduction with R = 2^64.
type prime struct {
	p       uint64
	inverse uint64 // 1/p modulo R
	rSquare uint64 // R² modulo p
}

func newPrime(p uint64) prime {
	inverse := p // right to 3 bits, and each of Newton's steps doubles that
	for range 5 {
		inverse *= 2 - p*inverse
	}
	return prime{p, inverse, bits.Rem64(bits.Rem64(1, 0, p), 0, p)}
}

// montgomery returns a value in (−p, p) congruent to x·y/R, for x·y < p·R.
func montgomery(x, y, p, inverse uint64) uint64 {
	hi, lo := bits.Mul64(x, y)
	multiple, _ := bits.Mul64(lo*inverse, p)
	return hi - multiple
}

// nonNegative maps x from (−p, p) to [0, p).
func nonNegative(x, p uint64) uint64 { return x + p&uint64(int64(x)>>63) }

// mulOverR returns x·y/R.
func (f prime) mulOverR(x, y uint64) uint64 {
	return nonNegative(montgomery(x, y, f.p, f.inverse), f.p)
}

func (f prime) timesR(x uint64) uint64 { return f.mulOverR(x, f.rSquare) }
func (f prime) mul(x, y uint64) uint64 { return f.mulOverR(f.timesR(x), y) }

func (f prime) pow(x, e uint64) uint64 {
	result := uint64(1)
	for ; e > 0; e, x = e/2, f.mul(x, x) {
		if e%2 == 1 {
			result = f.mul(result, x)
		}
	}
	return result
}

func (f prime) invert(x uint64) uint64 { return f.pow(x, f.p-2) }

// invertPowerOfTwo returns 1/n, for n dividing p − 1.
func (f prime) invertPowerOfTwo(n int) uint64 { return f.p - (f.p-1)>>bits.TrailingZeros(uint(n)) }

// float returns a constant of the vector kernels. Nothing here rounds, so the mode does not matter.
func (f prime) float(c formula.Constant) float64 {
	p := float64(f.p)
	return [...]float64{
		formula.Prime: p, formula.Inverse: f.reciprocal(), formula.BelowPrime: p - 1, formula.Shortfall: 1 - p/(1<<formula.LowBits),
		formula.Rounder: formula.RounderValue, formula.RounderTimesPrime: formula.RounderValue * p,
	}[c]
}

// reciprocal returns the float64 nearest to 1/p, in any rounding mode: p has 50
// bits, so 2^102/p has the 53 of a float64.
func (f prime) reciprocal() float64 {
	q, _ := bits.Div64(1<<(102-64), f.p/2, f.p)
	return float64(q) * 0x1p-102
}
