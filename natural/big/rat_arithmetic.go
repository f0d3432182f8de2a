package big

import (
	"cmp"

	"example.com/bignum/internal/fraction"
	"example.com/bignum/internal/job"
)

// Add sets z = x + y and returns z.
func (z *Rat) Add(x, y *Rat) *Rat { return z.add(x, y, false) }

// Sub sets z = x − y and returns z.
func (z *Rat) Sub(x, y *Rat) *Rat { return z.add(x, y, true) }

func (z *Rat) add(x, y *Rat, subtracts bool) *Rat {
	a, aFits := x.word()
	b, bFits := y.word()
	if aFits && bFits {
		b.Negative = b.Negative != subtracts
		if sum, fits := a.Add(b); fits {
			return z.setDouble(sum)
		}
	}
	switch long := passesLimit(x, y); {
	case long && subtracts:
		return RatFromStd(z.Std().Sub(x.Std(), y.Std()))
	case long:
		return RatFromStd(z.Std().Add(x.Std(), y.Std()))
	}
	j := job.Start()
	defer j.Finish()
	term := y.lend(j)
	term.Negative = term.Negative != subtracts
	return z.set(j, fraction.Add(j, x.lend(j), term))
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
		return z.setDouble(a.Mul(b))
	case passesLimit(x, y):
		return RatFromStd(z.Std().Mul(x.Std(), y.Std()))
	}
	j := job.Start()
	defer j.Finish()
	return z.set(j, fraction.Mul(j, x.lend(j), y.lend(j)))
}

// ratSquareWords is the length from which a square is worth a Job.
const ratSquareWords = 8

func (z *Rat) square(x *Rat) *Rat {
	if x.length() < ratSquareWords || x.Sign() == 0 || passesLimit(x, x) {
		return RatFromStd(z.Std().Mul(x.Std(), x.Std()))
	}
	j := job.Start()
	defer j.Finish()
	return z.set(j, fraction.Square(j, x.lend(j)))
}

// Quo sets z = x / y and returns z. It panics if y is 0.
func (z *Rat) Quo(x, y *Rat) *Rat {
	if y.Sign() == 0 || x.Sign() == 0 || passesLimit(x, y) {
		return RatFromStd(z.Std().Quo(x.Std(), y.Std()))
	}
	a, aFits := x.word()
	b, bFits := y.word()
	if aFits && bFits {
		return z.setDouble(a.Mul(b.Inverse()))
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
	case passesLimit(x, y):
		return x.Std().Cmp(y.Std())
	}
	return sign * fraction.CmpAbs(x.value(), y.value())
}
