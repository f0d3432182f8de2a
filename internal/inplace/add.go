package inplace

import (
	"math/bits"

	"example.com/bignum/internal/limb"
)

// Sum returns x + y, for numbers with signs.
func Sum(z []uint64, x, y Value) Value {
	if x.Negative == y.Negative {
		return Value{Add(z, x.Words, y.Words), x.Negative}
	}
	z, less := Distance(z, x.Words, y.Words)
	return Signed(z, x.Negative != less)
}

// Add returns x + y.
func Add(z, x, y []uint64) []uint64 {
	if len(x) < len(y) {
		x, y = y, x
	}
	n := len(x)
	if len(y) == 0 {
		return Set(z, x)
	}
	z = Reserve(z, n+1)
	var carry uint64
	switch {
	case n == 1:
		z[0], carry = bits.Add64(x[0], y[0], 0)
	case n == len(y) && n <= limb.FixedWords:
		carry = limb.AddFixed(z[:n], x, y)
	default:
		carry = limb.AddShorter(z[:n], x, y)
	}
	z[n] = carry
	return z[:n+int(carry)]
}

// Distance returns |x − y|, and whether x is the lesser.
func Distance(z, x, y []uint64) (distance []uint64, less bool) {
	if less = limb.Cmp(x, y) < 0; less {
		x, y = y, x
	}
	n := len(x)
	z = Reserve(z, n)
	switch {
	case n == len(y) && n > 0 && n <= limb.FixedWords:
		limb.SubFixed(z, x, y)
	default:
		limb.SubShorter(z, x, y)
	}
	return limb.Trim(z), less
}

// Increment returns z + 1, in the storage of z.
func Increment(z []uint64) []uint64 {
	if limb.Increase(z, 1) != 0 {
		return append(z, 1)
	}
	return z
}

// Successor returns x + 1.
func Successor(z, x []uint64) []uint64 { return StepByBit(z, x, 0, true) }

// Predecessor returns x − 1, for x > 0.
func Predecessor(z, x []uint64) []uint64 { return StepByBit(z, x, 0, false) }

// StepByBit returns x + 2^i, or else x − 2^i, which must not be negative.
func StepByBit(z, x []uint64, i uint, up bool) []uint64 {
	at, bit := int(i/64), uint64(1)<<(i%64)
	z = Reserve(z, max(len(x), at+1))
	if limb.Set(z, x); !up {
		limb.Decrease(z[at:], bit)
		return limb.Trim(z)
	}
	if limb.Increase(z[at:], bit) != 0 {
		return append(z, 1)
	}
	return z
}
