package big

import (
	std "math/big"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/fraction"
	"example.com/bignum/internal/inplace"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// A Rat is an exact fraction, as [math/big.Rat] is. The zero value is 0. Arithmetic gives its result
// in lowest terms, also if an operand was changed through [Rat.Num] or [Rat.Denom]. [Rat.Mul] names the one exception.
type Rat std.Rat

// RatFromStd returns math/big's x as this package's Rat: the same number, not a copy. nil stays
// nil.
func RatFromStd(x *std.Rat) *Rat { return (*Rat)(x) }

// Std returns x as math/big's Rat: the same number, not a copy. nil stays nil.
func (x *Rat) Std() *std.Rat { return (*std.Rat)(x) }

// wordsOfOne is the denominator of every whole number. Nothing writes to it.
var wordsOfOne = []uint64{1}

// denominator returns the words of the denominator. math/big may store a 1 as no words.
func (x *Rat) denominator() []uint64 {
	if x.IsInt() {
		return wordsOfOne
	}
	return x.Denom().words()
}

// value returns x, whose words it shares.
func (x *Rat) value() fraction.Value {
	return fraction.Value{Num: x.Num().words(), Den: x.denominator(), Negative: x.Num().isNegative()}
}

// lend is value for the algorithms that work in the scratch of j.
func (x *Rat) lend(j *job.Job) fraction.Value {
	return fraction.Value{Num: j.Lend(x.Num().words()), Den: j.Lend(x.denominator()), Negative: x.Num().isNegative()}
}

// word returns x, if each of its parts fits a word.
func (x *Rat) word() (w fraction.Word, fits bool) {
	num, den := x.Num().words(), x.Denom().words()
	return fraction.Word{Num: limb.At(num, 0), Den: den[0], Negative: x.Num().isNegative()}, len(num) <= 1 && len(den) == 1
}

// length returns the number of Words in the longer part of x.
func (x *Rat) length() int { return max(x.Num().length(), x.Denom().length()) }

// passesLimit reports whether x is so long that a sum or a product of two such fractions
// may be too long for the engine. A Rat has no limit, so math/big then does the work.
func (x *Rat) passesLimit() bool { return x.length() >= maxWords/2 }

// ownDenominator returns the Int that holds the denominator of z. Denom would return a copy of a 1 that has no words.
func (z *Rat) ownDenominator() *Int {
	if z.IsInt() {
		z.Set(z)
	}
	return z.Denom()
}

// set copies x into z. They may share words.
func (z *Rat) set(j *job.Job, x fraction.Value) *Rat {
	if len(x.Num) == 0 {
		return z.SetInt64(0)
	}
	storage := z.Num().storage()
	if rawmem.Overlap(storage[:cap(storage)], x.Den) {
		x.Den = j.Copy(x.Den)
	}
	z.Num().setCopy(x.Num, x.Negative)
	z.ownDenominator().setCopy(x.Den, false)
	return z
}

// setShort gives z the result of arithmetic on [fraction.Word].
func (z *Rat) setShort(top uint64, num, den double.Word, negative bool) *Rat {
	switch {
	case top != 0:
		z.Num().setCopy([]uint64{num.Lo, num.Hi, top}, negative)
	case num.IsZero():
		return z.SetInt64(0)
	default:
		z.Num().set(inplace.SetDouble(z.Num().storage(), num), negative)
	}
	d := z.ownDenominator()
	d.setWords(inplace.SetDouble(d.storage(), den))
	return z
}

// NewRat returns a new Rat with the value a / b. It panics if b is 0.
func NewRat(a, b int64) *Rat { return new(Rat).SetFrac64(a, b) }

// SetFrac64 sets z = a / b and returns z. It panics if b is 0.
func (z *Rat) SetFrac64(a, b int64) *Rat {
	if b == 0 {
		return RatFromStd(z.Std().SetFrac64(a, b)) // for its panic
	}
	w := fraction.Word{Num: uint64(max(a, -a)), Den: uint64(max(b, -b)), Negative: a^b < 0}
	return z.setShort(w.Reduce())
}

// SetFrac sets z = a / b and returns z. It panics if b is 0.
func (z *Rat) SetFrac(a, b *Int) *Rat {
	num, den, negative := a.words(), b.words(), a.isNegative() != b.isNegative()
	switch {
	case len(num) == 1 && len(den) == 1:
		return z.setShort(fraction.Word{Num: num[0], Den: den[0], Negative: negative}.Reduce())
	case len(num) == 0 || len(den) == 0 || max(len(num), len(den)) > maxWords:
		return RatFromStd(z.Std().SetFrac(a.Std(), b.Std()))
	}
	j := job.Start()
	defer j.Finish()
	return z.set(j, fraction.Reduce(j, fraction.Value{Num: j.Lend(num), Den: j.Lend(den), Negative: negative}))
}
