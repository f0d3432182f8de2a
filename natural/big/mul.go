package big

import (
	"example.com/bignum/internal/inplace"
	"example.com/bignum/natural"
)

// Mul sets z = x·y and returns z.
func (z *Int) Mul(x, y *Int) *Int {
	a, b, negative := x.words(), y.words(), x.isNegative() != y.isNegative()
	if x == y {
		b = a // where words are copies, the engine would not see a square
	}
	if inplace.ProductPasses(a, b, natural.MaxBits) {
		panic(natural.ErrTooLarge)
	}
	var words []uint64
	switch z {
	case x:
		words = inplace.MulBy(z.storage(), b)
	case y:
		words = inplace.MulBy(z.storage(), a)
	default:
		words = inplace.Mul(z.storage(), a, b)
	}
	if len(words) > maxWords {
		return z.setChecked(words, negative)
	}
	if z.setWords(words); negative {
		z.negate()
	}
	return z
}
