package big

import (
	"cmp"

	"example.com/bignum/internal/float"
	"example.com/bignum/internal/job"
)

// Below these lengths in bits, copying mantissas to and from the engine takes longer than the
// engine saves. They come from BenchmarkFloat; tests lower them.
var (
	floatMulBits uint = 2048 // of each factor
	floatQuoBits uint = 512  // of the result
)

// Mul sets z = x·y, rounded, and returns z. Zero times an infinity panics with [ErrNaN].
func (z *Float) Mul(x, y *Float) *Float {
	if x.Prec() >= floatMulBits && z.tryMul(x, y) {
		return z
	}
	return FloatFromStd(z.Std().Mul(x.Std(), y.Std()))
}

// tryMul is Mul where the engine is the faster. Otherwise it reports false and leaves z unchanged.
func (z *Float) tryMul(x, y *Float) (done bool) {
	if min(x.MinPrec(), y.MinPrec()) < floatMulBits || !x.suitsEngine() || !y.suitsEngine() {
		return false
	}
	prec := cmp.Or(z.Prec(), max(x.Prec(), y.Prec()))
	words := wordsFor(x.MinPrec()) + wordsFor(y.MinPrec())
	if words < wordsFor(prec) {
		words = x.storedWords() + y.storedWords()
	}
	if min(words, wordsFor(prec)) > wordsFor(uint(maxMantissaBits)) {
		return false
	}
	j := job.Start()
	defer j.Finish()
	a := x.magnitude(j)
	b := a
	if x != y {
		b = y.magnitude(j)
	}
	product := padded(j, float.Mul(j, a, b, int64(prec)), words, prec)
	z.setRounded(product, x.Signbit() != y.Signbit(), prec)
	return true
}

// Quo sets z = x / y, rounded, and returns z. Two zeros or two infinities panic with [ErrNaN].
func (z *Float) Quo(x, y *Float) *Float {
	prec := cmp.Or(z.Prec(), max(x.Prec(), y.Prec()))
	if prec < floatQuoBits || int64(prec) > maxMantissaBits || !x.suitsEngine() || !y.suitsEngine() {
		return FloatFromStd(z.Std().Quo(x.Std(), y.Std()))
	}
	j := job.Start()
	defer j.Finish()
	quotient := float.Quo(j, x.magnitude(j), y.magnitude(j), int64(prec))
	return z.setRounded(quotient, x.Signbit() != y.Signbit(), prec)
}

// Sqrt sets z = √x, correctly rounded, and returns z. It panics with [ErrNaN] if x is negative.
//
// As in math/big, z takes the rounding mode of x if x is finite and not zero, and the result is
// rounded by that mode. [Float.Acc] then says Exact, whether or not it is.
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
