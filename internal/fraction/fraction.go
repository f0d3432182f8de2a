// Package fraction does arithmetic on fractions, and returns them in lowest terms.
//
// Nearly all of the time goes to greatest common divisors. Henrici's method (Knuth, "The Art of
// Computer Programming", section 4.5.1) takes them of the operands' parts, which are half as long
// as the result's. It needs operands in lowest terms, so each operation first sees to that.
//
// A result lies in a Job's scratch, or shares words with an operand.
package fraction

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/gcd"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/temp"
)

// A Value is ±Num/Den. Both parts are trimmed, and Den is not zero.
type Value struct {
	Num, Den []uint64
	Negative bool
}

// Neg returns −x.
func (x Value) Neg() Value { return Value{x.Num, x.Den, !x.Negative} }

// Inverse returns 1/x, for a nonzero x.
func (x Value) Inverse() Value { return Value{x.Den, x.Num, x.Negative} }

// Reduce returns x in lowest terms.
func Reduce(j *job.Job, x Value) Value {
	x.Num, x.Den, _ = cancel(j, x.Num, x.Den)
	return Remember(x)
}

// reduceOperand is Reduce in linear time for a fraction that is known to need nothing.
func reduceOperand(j *job.Job, x Value) Value {
	if IsKnownReduced(x) {
		return x
	}
	return Reduce(j, x)
}

// Add returns x + y.
//
// With g the divisor of the denominators, a/b + c/d is t over (b/g)·(d/g)·g, where
// t = a·(d/g) + c·(b/g). No prime of b/g or d/g divides t, so only a factor of g can cancel.
func Add(j *job.Job, x, y Value) Value {
	x, y = reduceOperand(j, x), reduceOperand(j, y)
	if len(x.Den) < len(y.Den) {
		x, y = y, x
	}
	xRest, yRest, g := cancel(j, x.Den, y.Den)
	t, negative := signedSum(j, times(j, x.Num, yRest), times(j, y.Num, xRest), x.Negative, y.Negative)
	t, gRest, common := cancel(j, t, g)
	if limb.IsOne(common) {
		return Remember(Value{t, times(j, x.Den, yRest), negative})
	}
	return Remember(Value{t, times(j, xRest, times(j, yRest, gRest)), negative})
}

// Mul returns x·y. In (a/b)·(c/d), a can only share a factor with d, and c with b.
func Mul(j *job.Job, x, y Value) Value {
	x, y = reduceOperand(j, x), reduceOperand(j, y)
	a, d, _ := cancel(j, x.Num, y.Den)
	c, b, _ := cancel(j, y.Num, x.Den)
	return Remember(Value{times(j, a, c), times(j, b, d), x.Negative != y.Negative})
}

// cancel returns x and y divided by their greatest common divisor g. One of them may be zero.
func cancel(j *job.Job, x, y []uint64) (xRest, yRest, g []uint64) {
	switch {
	case limb.IsOne(x):
		return x, y, x
	case limb.IsOne(y):
		return x, y, y
	}
	g = divisor(j, x, y)
	if limb.IsOne(g) {
		return x, y, g
	}
	return temp.Div(j, x, g), temp.Div(j, y, g), g
}

// divisor is [gcd.GCD], which gives back its working memory.
func divisor(j *job.Job, x, y []uint64) []uint64 {
	if len(x) <= 2 && len(y) <= 2 {
		return temp.Double(j, gcd.Double(double.Of(x), double.Of(y)))
	}
	room := j.Words(max(len(x), len(y)))
	defer j.Release(j.Mark())
	return room[:copy(room, gcd.GCD(j, x, y))]
}

// times returns x·y. It does not copy a number to multiply it by 1.
func times(j *job.Job, x, y []uint64) []uint64 {
	switch {
	case limb.IsOne(x):
		return y
	case limb.IsOne(y):
		return x
	}
	return temp.Mul(j, x, y)
}

// signedSum returns the magnitude and the sign of ±x ± y.
func signedSum(j *job.Job, x, y []uint64, xNegative, yNegative bool) (sum []uint64, negative bool) {
	switch {
	case xNegative == yNegative:
		return temp.Add(j, x, y), xNegative
	case limb.Cmp(x, y) < 0:
		return temp.Sub(j, y, x), yNegative
	}
	return temp.Sub(j, x, y), xNegative
}
