package big

import (
	"math"
	"math/bits"

	"example.com/bignum/internal/float"
	"example.com/bignum/internal/job"
)

// A floatFormat is the precision of float32 or float64, and the range of exponents in which a number has all of it.
type floatFormat struct{ prec, maxExp int }

var (
	binary32 = floatFormat{prec: 24, maxExp: 120}
	binary64 = floatFormat{prec: 53, maxExp: 1016}
)

// Float32 returns the float32 nearest to x, or an infinity past its range, and whether that is exact.
func (x *Rat) Float32() (float32, bool) {
	if !x.isWellInside(binary32) {
		return x.Std().Float32()
	}
	f, exact := x.nearest(binary32)
	return float32(f), exact
}

// Float64 returns the float64 nearest to x, or an infinity past its range, and whether that is exact.
func (x *Rat) Float64() (float64, bool) {
	if !x.isWellInside(binary64) {
		return x.Std().Float64()
	}
	return x.nearest(binary64)
}

// isWellInside reports whether x is too far from 0 to underflow, and too near to overflow.
func (x *Rat) isWellInside(format floatFormat) bool {
	exponent := x.Num().BitLen() - x.Denom().BitLen()
	return x.Sign() != 0 && max(exponent, -exponent) <= format.maxExp && !passesLimit(x, x)
}

// nearest returns x, which is well inside the format, rounded to its precision.
func (x *Rat) nearest(format floatFormat) (f float64, exact bool) {
	j := job.Start()
	defer j.Finish()
	v, prec := x.lend(j), int64(format.prec)
	quotient := float.Quo(j, float.Value{Words: v.Num}, float.Value{Words: v.Den}, prec)
	rounded := quotient.Nearest(j, prec)
	f = math.Ldexp(float64(rounded.Words[0]), int(rounded.Shift))
	if v.Negative {
		f = -f
	}
	return f, quotient.LowestBit() >= rounded.Shift
}

// SetFloat64 gives z the exact value of f and returns z. It returns nil if f is infinite or NaN.
func (z *Rat) SetFloat64(f float64) *Rat {
	switch {
	case math.IsNaN(f) || math.IsInf(f, 0):
		return nil
	case f == 0:
		return z.SetInt64(0)
	}
	mantissa, exponent := math.Frexp(f)
	whole := int64(mantissa * (1 << 53))
	twos := bits.TrailingZeros64(uint64(whole))
	z.SetInt64(whole >> twos)
	return z.scaleOdd(exponent - 53 + twos)
}

// scaleOdd multiplies z, an odd whole number, by 2^exponent, and returns z.
func (z *Rat) scaleOdd(exponent int) *Rat {
	num, den := z.Num(), z.ownDenominator()
	num.Lsh(num, uint(max(exponent, 0)))
	den.Lsh(den.SetInt64(1), uint(max(-exponent, 0)))
	return z
}
