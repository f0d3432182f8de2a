package mont

import (
	"math/bits"

	"example.com/bignum/internal/double"
)

// InverseDouble returns 1/x modulo B², for an odd x.
func InverseDouble(x double.Word) double.Word {
	y := Inverse(x.Lo)
	return double.Word{Lo: y, Hi: -y * x.MulLow(double.Word{Lo: y}).Hi}
}

// A Double is an odd modulus of two words, with R = B². Elements are below it.
type Double struct{ m, inverse double.Word }

// NewDouble prepares the odd m.
func NewDouble(m double.Word) Double { return Double{m, InverseDouble(m)} }

// Enter returns x·R, for x below the modulus.
func (d *Double) Enter(x double.Word) double.Word {
	_, r := double.DivModWide(double.Word{}, x, d.m)
	return r
}

// Leave returns x/R.
func (d *Double) Leave(x double.Word) double.Word { return d.Mul(x, double.Word{Lo: 1}) }

// Mul returns x·y/R.
func (d *Double) Mul(x, y double.Word) double.Word {
	low, high := x.Mul(y)
	_, multiple := low.MulLow(d.inverse).Mul(d.m)
	return high.SubMod(multiple, d.m)
}

// Sub returns x − y.
func (d *Double) Sub(x, y double.Word) double.Word { return x.SubMod(y, d.m) }

// Square squares x so many times.
func (d *Double) Square(x double.Word, times int) double.Word {
	for range times {
		low, high := double.Product(x.Lo, x.Lo), double.Product(x.Hi, x.Hi)
		crossHi, crossLo := bits.Mul64(x.Lo, x.Hi)
		var carry uint64
		low.Hi, carry = bits.Add64(low.Hi, crossLo<<1, 0)
		high.Lo, carry = bits.Add64(high.Lo, crossHi<<1|crossLo>>63, carry)
		high.Hi, _ = bits.Add64(high.Hi, crossHi>>63, carry)
		// Only the high half of q·m is wanted, and the low half is known to be low.
		q := low.MulLow(d.inverse)
		a, b, multiple := double.Product(q.Lo, d.m.Hi), double.Product(q.Hi, d.m.Lo), double.Product(q.Hi, d.m.Hi)
		rest, borrow := bits.Sub64(low.Hi, a.Lo, 0)
		multiple.Lo, carry = bits.Add64(multiple.Lo, a.Hi, borrow)
		multiple.Hi, _ = bits.Add64(multiple.Hi, 0, carry)
		_, borrow = bits.Sub64(rest, b.Lo, 0)
		multiple.Lo, carry = bits.Add64(multiple.Lo, b.Hi, borrow)
		multiple.Hi, _ = bits.Add64(multiple.Hi, 0, carry)
		x = high.SubMod(multiple, d.m)
	}
	return x
}
