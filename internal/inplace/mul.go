package inplace

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
)

// Mul multiplies z by y.
func (z *Number) Mul(y Value) {
	if len(y.Words) != 1 {
		z.Set(z.product(z.Value, y))
		return
	}
	negative := z.Negative != y.Negative
	z.MulWord(y.Words[0])
	z.Negative = negative && len(z.Words) > 0
}

// MulWord multiplies z by the nonzero w.
func (z *Number) MulWord(w uint64) {
	if len(z.Words) != 2 {
		z.carry(limb.MulWord(z.Words, z.Words, w, 0))
		return
	}
	low, top := double.Of(z.Words).MulWord(w)
	z.Words[0], z.Words[1] = low.Lo, low.Hi
	z.carry(top)
}

// MulDouble multiplies a z of at most two words by y.
func (z *Number) MulDouble(y double.Word) {
	low, high := double.Of(z.Words).Mul(y)
	if high.IsZero() {
		z.SetDouble(low, z.Negative)
		return
	}
	z.Words = z.Words[:0]
	z.Words = append(z.Words, low.Lo, low.Hi, high.Lo)
	z.carry(high.Hi)
}

// AddMul adds x·y to z.
func (z *Number) AddMul(x, y Value) {
	switch negative := x.Negative != y.Negative; {
	case len(y.Words) == 1:
		z.addRow(x.Words, y.Words[0], negative)
	case len(x.Words) == 1:
		z.addRow(y.Words, x.Words[0], negative)
	default:
		z.Add(z.product(x, y))
	}
}

// product returns x·y in the spare words.
func (z *Number) product(x, y Value) Value {
	if len(x.Words) == 0 || len(y.Words) == 0 {
		return Value{}
	}
	p := z.spareWords(len(x.Words) + len(y.Words))
	if len(p) <= mul.ShortWords {
		mul.Short(p, x.Words, y.Words)
	} else {
		mul.Mul(nil, p, x.Words, y.Words)
	}
	return Value{limb.Trim(p), x.Negative != y.Negative}
}

// addRow adds ±x·w to z in one pass.
func (z *Number) addRow(x []uint64, w uint64, negative bool) {
	z.extend(len(x) + 1)
	low, high := z.Words[:len(x)], z.Words[len(x):]
	switch {
	case z.Negative == negative:
		z.carry(limb.Increase(high, limb.AddMulWord(low, x, w)))
	case limb.Decrease(high, limb.SubMulWord(low, x, w)) != 0:
		limb.Negate(z.Words) // the product was the greater, and the difference wrapped around
	default:
		negative = z.Negative
	}
	z.settle(negative)
}
