package natural

import (
	"example.com/bignum/internal/div"
	"example.com/bignum/internal/double"
)

// Quo returns x / y rounded toward zero, as Go's / does. It panics with [ErrDivisionByZero] if y is 0.
func (x Int) Quo(y Int) Int {
	if dividesWords(x, y) {
		return inlineInt(double.Word{Lo: x.low / y.low}, uint64(len(x.tail)^len(y.tail)))
	}
	return signed(x.Abs().Div(y.Abs()), x.signBit() != y.signBit())
}

func dividesWords(x, y Int) bool { return bothInlineInts(x, y) && x.high|y.high == 0 && y.low != 0 }

// Rem returns the remainder of x / y that has the sign of x, as Go's % does. It panics with
// [ErrDivisionByZero] if y is 0.
func (x Int) Rem(y Int) Int {
	if dividesWords(x, y) {
		return inlineInt(double.Word{Lo: x.low % y.low}, uint64(len(x.tail)))
	}
	return signed(x.Abs().Mod(y.Abs()), x.isNegative())
}

// QuoRem returns q = x / y rounded toward zero, and the remainder x − q·y, which has the sign of x. It
// panics with [ErrDivisionByZero] if y is 0.
func (x Int) QuoRem(y Int) (q, r Int) {
	qAbs, rAbs := x.Abs().DivMod(y.Abs())
	return signed(qAbs, x.signBit() != y.signBit()), signed(rAbs, x.isNegative())
}

// DivExact returns x / y, or zero and false if y does not divide x. It panics with
// [ErrDivisionByZero] if y is 0.
func (x Int) DivExact(y Int) (Int, bool) {
	q, exact := x.Abs().DivExact(y.Abs())
	return signed(q, x.signBit() != y.signBit()), exact
}

// Div returns the Euclidean quotient of x by y: the q for which x − q·y is at least 0 and below |y|. For
// example, −7 divided by 2 is −4. It panics with [ErrDivisionByZero] if y is 0.
func (x Int) Div(y Int) Int {
	q, _ := x.euclidean(y, div.Quotient)
	return q
}

// Mod returns the Euclidean remainder of x by y, which is at least 0 and below |y|. It panics with
// [ErrDivisionByZero] if y is 0.
func (x Int) Mod(y Int) Int {
	_, r := x.euclidean(y, div.Remainder)
	return r
}

// DivMod returns the Euclidean quotient and remainder, for which x = q·y + r and 0 ≤ r < |y|. It panics
// with [ErrDivisionByZero] if y is 0.
func (x Int) DivMod(y Int) (q, r Int) { return x.euclidean(y, div.Both) }

// euclidean rounds the absolute value of the quotient up if x is negative.
func (x Int) euclidean(y Int, want div.Request) (q, r Int) {
	if dividesWords(x, y) {
		floor, rest := x.low/y.low, x.low%y.low
		up := uint64(len(x.tail)) & asBit(rest != 0)
		return inlineInt(double.Word{Lo: floor + up}, uint64(len(x.tail)^len(y.tail))), Int{low: rest + (y.low-2*rest)&-up}
	}
	qAbs, rAbs, _ := x.Abs().divide(y.Abs(), want.Rounded(div.UpIf(x.isNegative())), nil)
	return signed(qAbs, x.signBit() != y.signBit()), rAbs.Int()
}
