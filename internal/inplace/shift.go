package inplace

import (
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// ShiftPasses reports whether x·2^n has more than limit bits, which are whole words.
func ShiftPasses(x []uint64, n uint, limit int) bool {
	return n/64+uint(len(x)) >= uint(limit/64) && len(x) > 0 && (n > uint(limit) || limb.BitLen(x) > limit-int(n))
}

// Lsh returns x·2^n.
func Lsh(z, x []uint64, n uint) []uint64 {
	if len(x) == 0 || n == 0 {
		return Set(z, x)
	}
	zeros := int(n / 64)
	top := zeros + len(x)
	z = Reserve(z, top+1)
	if n%64 == 0 {
		copy(z[zeros:], x)
		z[top] = 0
	} else {
		z[top] = limb.Lsh(z[zeros:top], x, n%64)
	}
	clear(z[:zeros])
	return trimTop(z)
}

// Rsh returns x / 2^n.
func Rsh(z, x []uint64, n uint) []uint64 {
	if n/64 >= uint(len(x)) {
		return z[:0]
	}
	x = x[n/64:]
	z = Reserve(z, len(x))
	switch {
	case n%64 == 0:
		copy(z, x)
		return z
	case len(x) <= MaxUnrolled:
		return z[:RshShort(rawmem.ArrayOf(z), rawmem.ArrayOf(x), len(x), n%64)]
	}
	limb.Rsh(z, x, n%64)
	return trimTop(z)
}

// RshUp returns the nonzero x over 2^n, rounded up.
func RshUp(z, x []uint64, n uint) []uint64 {
	inexact := uint(limb.TrailingZeros(x)) < n
	z = Rsh(z, x, n)
	if inexact {
		return Increment(z)
	}
	return z
}

// LowBits returns x modulo 2^n, which is never negative. Its storage is that of x.
func LowBits(x Value, n uint) []uint64 {
	if !x.Negative && n >= uint(limb.BitLen(x.Words)) {
		return x.Words
	}
	z := Reserve(x.Words, int((n+63)/64))
	if len(z) > len(x.Words) {
		limb.Set(z, x.Words)
	}
	if x.Negative {
		limb.Negate(z)
	}
	if n%64 != 0 {
		z[len(z)-1] &= 1<<(n%64) - 1
	}
	return limb.Trim(z)
}
