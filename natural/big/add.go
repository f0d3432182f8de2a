package big

import "example.com/bignum/internal/inplace"

// Add sets z = x + y and returns z.
func (z *Int) Add(x, y *Int) *Int { return z.add(x, y, false) }

// Sub sets z = x − y and returns z.
func (z *Int) Sub(x, y *Int) *Int { return z.add(x, y, true) }

func (z *Int) add(x, y *Int, subtract bool) *Int {
	var words []uint64
	negative := x.isNegative()
	if negative == (y.isNegative() != subtract) {
		if words = inplace.Add(z.storage(), x.words(), y.words()); len(words) > maxWords {
			return z.setChecked(words, negative)
		}
	} else {
		var less bool
		words, less = inplace.Distance(z.storage(), x.words(), y.words())
		negative = negative != less
	}
	if z.setWords(words); negative {
		z.negate()
	}
	return z
}
