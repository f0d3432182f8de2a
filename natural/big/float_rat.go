package big

import (
	"cmp"
	"math/bits"

	"example.com/bignum/internal/float"
	"example.com/bignum/internal/fraction"
	"example.com/bignum/internal/job"
)

// SetRat sets z = x, rounded, and returns z. If the precision of z is 0, it becomes the
// number of bits in the longer part of x, and at least 64.
func (z *Float) SetRat(x *Rat) *Float {
	num, den := x.Num(), x.Denom()
	longer := max(num.BitLen(), den.BitLen(), 64)
	prec := cmp.Or(z.Prec(), uint(longer))
	if x.IsInt() || x.Sign() == 0 || max(int64(prec), int64(longer)) > maxMantissaBits {
		return FloatFromStd(z.Std().SetRat(x.Std()))
	}
	j := job.Start()
	defer j.Finish()
	quotient := float.Quo(j, float.Value{Words: j.Lend(num.words())}, float.Value{Words: j.Lend(den.words())}, int64(prec))
	return z.setRounded(quotient, num.isNegative() != den.isNegative(), prec)
}

// Rat returns x as an exact fraction, and the accuracy of that. It uses z for the result unless z
// is nil. An infinite x gives nil.
func (x *Float) Rat(z *Rat) (*Rat, Accuracy) {
	exponent := int64(x.MantExp(nil))
	// Where all of the stored words are before the point, math/big only shifts them.
	if !x.suitsEngine() || exponent < -maxMantissaBits || x.IsInt() && exponent >= x.storedWords()*bits.UintSize {
		r, accuracy := x.Std().Rat(z.Std())
		return RatFromStd(r), accuracy
	}
	if z == nil {
		z = new(Rat)
	}
	j := job.Start()
	defer j.Finish()
	v := x.magnitude(j)
	return z.set(j, fraction.Scaled(j, v.Words, int(v.Shift), 0, x.Signbit())), Exact
}
