package big

import "example.com/bignum/internal/inplace"

// Add sets z = x + y and returns z.
func (z *Int) Add(x, y *Int) *Int { return z.add(x, y, 1) }

// Sub sets z = x − y and returns z.
func (z *Int) Sub(x, y *Int) *Int { return z.add(x, y, -1) }

// add sets z = x + factor·y, for a factor of ±1.
func (z *Int) add(x, y *Int, factor int) *Int {
	nx, ny := x.length(), y.length()
	if !inWords || !inplace.IsShortSum(z.capacity(), nx, ny) {
		return z.addAny(x, y, factor)
	}
	var n int
	sign := x.Sign()
	if sign == y.Sign()*factor {
		if max(nx, ny) == z.capacity() {
			return z.addAny(x, y, factor)
		}
		n = inplace.AddShort(z.array(), x.array(), y.array(), nx, ny)
	} else {
		n, factor = inplace.DistanceShort(z.array(), x.array(), y.array(), nx, ny)
		sign *= factor
	}
	if z.setLength(n); sign < 0 {
		z.negate()
	}
	return z
}

func (z *Int) addAny(x, y *Int, factor int) *Int {
	negative := x.isNegative()
	if negative == (y.Sign() == -factor) {
		return z.setChecked(inplace.Add(z.storage(), x.words(), y.words()), negative)
	}
	words, less := inplace.Distance(z.storage(), x.words(), y.words())
	return z.set(words, negative != less)
}
