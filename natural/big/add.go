package big

import (
	"example.com/bignum/internal/inplace"
	"example.com/bignum/internal/limb"
)

// Add sets z = x + y and returns z.
func (z *Int) Add(x, y *Int) *Int { return z.add(x, y, 1) }

// Sub sets z = x − y and returns z.
func (z *Int) Sub(x, y *Int) *Int { return z.add(x, y, -1) }

// add sets z = x + factor·y, for a factor of ±1.
func (z *Int) add(x, y *Int, factor int) *Int {
	var sign int
	nx, ny := x.length(), y.length()
	n := max(nx, ny)
	switch {
	case !inWords || nx == 0 || ny == 0:
		return z.addAny(x, y, factor)
	case inplace.IsShortSum(z.capacity(), nx, ny):
		if sign = x.Sign(); sign != y.Sign()*factor {
			n, factor = inplace.DistanceShort(z.array(), x.array(), y.array(), nx, ny)
			sign *= factor
		} else if n < z.capacity() {
			n = inplace.AddShort(z.array(), x.array(), y.array(), nx, ny)
		} else {
			return z.addAny(x, y, factor)
		}
	case n < z.capacity() && n < maxWords:
		sign = x.Sign()
		adds := sign == y.Sign()*factor
		n, factor = inplace.SumLong(z.storage(), x.words(), y.words(), adds)
		sign *= factor
	case n <= limb.MediumWords && z.allocateFirst(n+(x.Sign()*y.Sign()*factor+1)/2): // a sum needs a word for its carry
		return z.add(x, y, factor)
	default:
		return z.addAny(x, y, factor)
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
