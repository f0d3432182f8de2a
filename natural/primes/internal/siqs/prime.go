package siqs

import (
	"math"
	"math/bits"

	"example.com/bignum/internal/gcd"
	"example.com/bignum/internal/mont"
)

// maxPrimeBits bounds the primes in the base, so that a word holds a product of three residues.
const maxPrimeBits = 21

// A basePrime is a prime modulo which kn is a square.
type basePrime struct {
	p              uint32
	root           uint32 // a square root of kn
	reciprocal     uint64 // 2^64/p, rounded down
	inverseModWord uint64 // 1/p modulo 2^64
}

func newBasePrime(p, root uint64) basePrime {
	return basePrime{uint32(p), uint32(root), math.MaxUint64 / p, mont.Inverse(p)}
}

// reduce returns x modulo p.
func (b *basePrime) reduce(x uint64) uint64 {
	quotient, _ := bits.Mul64(x, b.reciprocal) // may be too low by 1
	r := x - quotient*uint64(b.p)
	return min(r, r-uint64(b.p))
}

// reducePlace is reduce for a short x. It takes the fractional part of x/p, which a word holds closely enough to need no correction.
func (b *basePrime) reducePlace(x uint32) uint32 {
	r, _ := bits.Mul64(uint64(x)*(b.reciprocal+1), uint64(b.p))
	return uint32(r)
}

// inverse returns 1/x modulo p, or 0 if x is 0.
func (b *basePrime) inverse(x uint64) uint64 {
	_, z, _, negative := gcd.ExtendedWord(x, uint64(b.p))
	if negative && z != 0 {
		return uint64(b.p) - z
	}
	return z
}
