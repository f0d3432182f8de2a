package big

import (
	"cmp"
	"math/bits"

	"example.com/bignum/internal/float"
	"example.com/bignum/internal/job"
)

// For shorter numbers than these, in bits, copying mantissas to and from the engine takes about as
// long as the engine saves. The lengths come from BenchmarkFloat.
const (
	minFactorBits      = 2400
	minExactFactorBits = 8192 // where the product may be too short to round, so that storedWords is needed
	minQuotientBits    = 192
	minByWordBits      = 2400 // for a quotient by one word
)

// Mul sets z = x·y, rounded, and returns z. Zero times an infinity panics with [ErrNaN].
func (z *Float) Mul(x, y *Float) *Float {
	if y.Prec() >= minFactorBits && y.MinPrec() >= minFactorBits {
		return z.mulLong(x, y)
	}
	return FloatFromStd(z.Std().Mul(x.Std(), y.Std()))
}

func (z *Float) mulLong(x, y *Float) *Float {
	prec := cmp.Or(z.Prec(), max(x.Prec(), y.Prec()))
	words, suits := productWords(x, y, prec)
	if !suits {
		return FloatFromStd(z.Std().Mul(x.Std(), y.Std()))
	}
	j := job.Start()
	defer j.Finish()
	a := x.magnitude(j)
	b := a
	if x != y {
		b = y.magnitude(j)
	}
	product := padded(j, float.Mul(j, a, b, int64(prec)), words, prec)
	return z.setRounded(product, x.Signbit() != y.Signbit(), prec)
}

// productWords returns how many Words math/big has in x·y at this precision, and whether the product suits the engine.
func productWords(x, y *Float, prec uint) (words int64, suits bool) {
	xBits, yBits := x.MinPrec(), y.MinPrec()
	if min(xBits, yBits) < minFactorBits || !x.suitsEngine() || !y.suitsEngine() {
		return 0, false
	}
	words = wordsFor(prec)
	if wordsFor(xBits)+wordsFor(yBits) < words {
		if min(xBits, yBits) < minExactFactorBits {
			return 0, false
		}
		words = min(words, x.storedWords()+y.storedWords())
	}
	return words, words*bits.UintSize <= maxMantissaBits
}

// Quo sets z = x / y, rounded, and returns z. Two zeros or two infinities panic with [ErrNaN].
func (z *Float) Quo(x, y *Float) *Float {
	prec := z.Prec()
	if prec == 0 {
		prec = max(x.Prec(), y.Prec())
	}
	isShort := prec < minQuotientBits || prec < minByWordBits && y.MinPrec() <= 64
	if isShort || int64(prec) > maxMantissaBits || !x.suitsEngine() || !y.suitsEngine() {
		return FloatFromStd(z.Std().Quo(x.Std(), y.Std()))
	}
	return z.quoLong(x, y, prec)
}

func (z *Float) quoLong(x, y *Float, prec uint) *Float {
	j := job.Start()
	defer j.Finish()
	quotient := float.Quo(j, x.magnitude(j), y.magnitude(j), int64(prec))
	return z.setRounded(quotient, x.Signbit() != y.Signbit(), prec)
}

// Sqrt sets z = √x, correctly rounded, and returns z. It panics with [ErrNaN] if x is negative.
//
// As in math/big, z takes the rounding mode of x if x is finite and not zero, and the result is
// rounded by that mode. [Float.Acc] then says Exact, whether or not it is. If x or the precision has
// more than 2^30 bits, or 2^26 on a 32-bit platform, the result is math/big's, whose last bit may be wrong.
func (z *Float) Sqrt(x *Float) *Float {
	prec := cmp.Or(z.Prec(), x.Prec())
	if x.Signbit() || int64(prec) > maxMantissaBits || !x.suitsEngine() {
		return FloatFromStd(z.Std().Sqrt(x.Std()))
	}
	j := job.Start()
	defer j.Finish()
	root, mode := float.Sqrt(j, x.magnitude(j), int64(prec)), x.Mode()
	z.SetMode(mode).setRounded(root, false, prec)
	return z.SetMode(mode) // that resets the accuracy
}
