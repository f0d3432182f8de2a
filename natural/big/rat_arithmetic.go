package big

import (
	"cmp"

	"example.com/bignum/internal/fraction"
	"example.com/bignum/internal/job"
)

// Add sets z = x + y and returns z.
func (z *Rat) Add(x, y *Rat) *Rat {
	a, aFits := x.word()
	b, bFits := y.word()
	switch {
	case aFits && bFits:
		return z.setShort(a.Add(b))
	case x.passesLimit() || y.passesLimit():
		return RatFromStd(z.Std().Add(x.Std(), y.Std()))
	}
	j := job.Start()
	defer j.Finish()
	return z.set(j, fraction.Add(j, x.lend(j), y.lend(j)))
}

// Sub sets z = x − y and returns z.
func (z *Rat) Sub(x, y *Rat) *Rat {
	a, aFits := x.word()
	b, bFits := y.word()
	switch {
	case aFits && bFits:
		return z.setShort(a.Add(b.Neg()))
	case x.passesLimit() || y.passesLimit():
		return RatFromStd(z.Std().Sub(x.Std(), y.Std()))
	}
	j := job.Start()
	defer j.Finish()
	return z.set(j, fraction.Add(j, x.lend(j), y.lend(j).Neg()))
}

// Mul sets z = x·y and returns z. As in math/big, if x and y are the same Rat, the square
// is in lowest terms only if x is.
func (z *Rat) Mul(x, y *Rat) *Rat {
	if x == y {
		return z.square(x)
	}
	a, aFits := x.word()
	b, bFits := y.word()
	switch {
	case aFits && bFits:
		return z.setShort(a.Mul(b))
	case x.passesLimit() || y.passesLimit():
		return RatFromStd(z.Std().Mul(x.Std(), y.Std()))
	}
	j := job.Start()
	defer j.Finish()
	return z.set(j, fraction.Mul(j, x.lend(j), y.lend(j)))
}

// For a square of fewer words than these, two fingerprints would cost more than the products.
const minRememberedSquare = 8

func (z *Rat) square(x *Rat) *Rat {
	if x.passesLimit() || z.Denom().isNegative() { // math/big leaves such a sign in place
		return RatFromStd(z.Std().Mul(x.Std(), x.Std()))
	}
	reduced := x.length() >= minRememberedSquare && fraction.IsKnownReduced(x.value())
	num, den := x.Num(), x.Denom()
	z.Num().Mul(num, num)
	z.ownDenominator().Mul(den, den)
	if reduced {
		fraction.Remember(z.value())
	}
	return z
}

// Quo sets z = x / y and returns z. It panics if y is 0.
func (z *Rat) Quo(x, y *Rat) *Rat {
	if y.Sign() == 0 || x.passesLimit() || y.passesLimit() {
		return RatFromStd(z.Std().Quo(x.Std(), y.Std()))
	}
	a, aFits := x.word()
	b, bFits := y.word()
	if aFits && bFits {
		return z.setShort(a.Mul(b.Inverse()))
	}
	j := job.Start()
	defer j.Finish()
	return z.set(j, fraction.Mul(j, x.lend(j), y.lend(j).Inverse()))
}

// Cmp returns -1, 0 or +1 as x is less than, equal to or greater than y.
func (x *Rat) Cmp(y *Rat) int {
	sign := x.Sign()
	if sign != y.Sign() || sign == 0 {
		return cmp.Compare(sign, y.Sign())
	}
	a, aFits := x.word()
	b, bFits := y.word()
	switch {
	case aFits && bFits:
		return sign * a.CmpAbs(b)
	case x.passesLimit() || y.passesLimit():
		return x.Std().Cmp(y.Std())
	}
	return sign * fraction.CmpAbs(x.value(), y.value())
}
