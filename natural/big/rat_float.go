package big

import (
	"math"
	"math/bits"

	"example.com/bignum/internal/fraction"
)

// A floatFormat is the precision of float32 or float64, and an exponent up to which, with either sign, a
// number has all of that precision.
type floatFormat struct{ prec, safeExp int }

var (
	binary32 = floatFormat{prec: 24, safeExp: 120}
	binary64 = floatFormat{prec: 53, safeExp: 1016}
)

// Float32 returns the float32 nearest to x, or an infinity past its range, and whether that is exact.
func (x *Rat) Float32() (float32, bool) {
	if !binary32.isSafeFor(x) {
		return x.Std().Float32()
	}
	f, exact := binary32.nearest(x)
	return float32(f), exact
}

// Float64 returns the float64 nearest to x, or an infinity past its range, and whether that is exact.
func (x *Rat) Float64() (float64, bool) {
	if !binary64.isSafeFor(x) {
		return x.Std().Float64()
	}
	return binary64.nearest(x)
}

// isSafeFor reports whether x is too far from 0 to underflow, and too near to overflow.
func (format floatFormat) isSafeFor(x *Rat) bool {
	exponent := x.Num().BitLen() - x.Denom().BitLen()
	return x.Sign() != 0 && max(exponent, -exponent) <= format.safeExp && !x.passesLimit()
}

// nearest rounds x, for which the format is safe. A tie goes to the even neighbour.
func (format floatFormat) nearest(x *Rat) (f float64, exact bool) {
	top, shift := x.leading()
	cut := bits.Len64(top) - format.prec
	kept, dropped := top>>cut, top<<(64-cut)
	const half = 1 << 63
	if dropped > half || dropped == half && kept%2 == 1 {
		kept++
	}
	f = math.Ldexp(float64(kept), shift+cut)
	if x.Sign() < 0 {
		f = -f
	}
	return f, dropped == 0
}

func (x *Rat) leading() (top uint64, shift int) {
	if w, fits := x.word(); fits {
		return w.Leading()
	}
	return fraction.Leading(x.value())
}

// SetFloat64 gives z the exact value of f and returns z. It returns nil if f is infinite or NaN.
func (z *Rat) SetFloat64(f float64) *Rat {
	if f == 0 || math.IsNaN(f) || math.IsInf(f, 0) {
		return RatFromStd(z.Std().SetFloat64(f))
	}
	mantissa, exponent := math.Frexp(f)
	whole := int64(mantissa * (1 << 53))
	twos := bits.TrailingZeros64(uint64(whole))
	z.SetInt64(whole >> twos)
	exponent += twos - 53
	num, den := z.Num(), z.Denom()
	num.Lsh(num, uint(max(exponent, 0)))
	den.Lsh(den.SetInt64(1), uint(max(-exponent, 0)))
	return z
}
