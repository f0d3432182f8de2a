package inplace

import (
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/view"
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
	if len(y) == 0 {
		return Set(z, x)
	}
	n := len(x)
	if z = Reserve(z, n+1); n <= ShortWords {
		return z[:AddShort(view.ArrayOf(z), view.ArrayOf(x), view.ArrayOf(y), n, len(y))]
	}
	z[n] = limb.AddShorter(z[:n], x, y)
	return trimTop(z)
}

// Distance returns |x − y|, and whether x is the lesser.
func Distance(z, x, y []uint64) (distance []uint64, less bool) {
	if z = Reserve(z, max(len(x), len(y))); len(z) <= ShortWords && len(x) > 0 && len(y) > 0 { // it writes no word on top
		n, sign := DistanceShort(view.ArrayOf(z), view.ArrayOf(x), view.ArrayOf(y), len(x), len(y))
		return z[:n], sign < 0
	}
	if less = limb.Cmp(x, y) < 0; less {
		x, y = y, x
	}
	limb.SubShorter(z, x, y)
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
