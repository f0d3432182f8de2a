package big

import (
	std "math/big"

	"example.com/bignum/internal/fraction"
	"example.com/bignum/internal/inplace"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// A Rat is an exact fraction, as [math/big.Rat] is. The zero value is 0. Arithmetic gives its result
// in lowest terms, also if an operand was changed through [Rat.Num] or [Rat.Denom].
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

// word returns x, if its parts have one word each.
func (x *Rat) word() (w fraction.Word, fits bool) {
	num, den := x.Num().words(), x.denominator()
	return fraction.Word{Num: limb.At(num, 0), Den: den[0], Negative: x.Num().isNegative()}, len(num)|len(den) == 1
}

// lend is value for the algorithms that work in the scratch of j.
func (x *Rat) lend(j *job.Job) fraction.Value {
	return fraction.Value{Num: lend(j, x.Num().words()), Den: lend(j, x.denominator()), Negative: x.Num().isNegative()}
}

// length bounds the words in each part of x.
func (x *Rat) length() int { return max(len(x.Num().Bits()), len(x.Denom().Bits())) }

// passesLimit reports whether a part of the sum or product of x and y may be too long for
// the engine. A Rat has no limit, so math/big then does the work.
func passesLimit(x, y *Rat) bool { return x.length()+y.length() >= maxWords }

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

func (z *Rat) setDouble(x fraction.Double) *Rat {
	if x.Num.IsZero() {
		return z.SetInt64(0)
	}
	num, den := z.Num(), z.ownDenominator()
	num.set(inplace.SetDouble(num.storage(), x.Num), x.Negative)
	den.setWords(inplace.SetDouble(den.storage(), x.Den))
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
	return z.setDouble(w.Reduce())
}

// SetFrac sets z = a / b and returns z. It panics if b is 0.
func (z *Rat) SetFrac(a, b *Int) *Rat {
	num, den, negative := a.words(), b.words(), a.isNegative() != b.isNegative()
	switch {
	case len(num) == 0 || len(den) == 0 || max(len(num), len(den)) > maxWords:
		return RatFromStd(z.Std().SetFrac(a.Std(), b.Std()))
	case len(num) == 1 && len(den) == 1:
		return z.setDouble(fraction.Word{Num: num[0], Den: den[0], Negative: negative}.Reduce())
	}
	j := job.Start()
	defer j.Finish()
	return z.set(j, fraction.Reduce(j, fraction.Value{Num: j.Lend(num), Den: j.Lend(den), Negative: negative}))
}
