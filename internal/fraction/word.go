package fraction

import (
	"math/bits"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/gcd"
)

// A Word is a Value whose parts have one word each.
//
// Its arithmetic returns ±(top·2^128 + num)/den, where top is 0 or 1. Those are four values because a
// struct of that size would not stay in registers.
type Word struct {
	Num, Den uint64
	Negative bool
}

// Neg returns −x.
func (x Word) Neg() Word { return Word{x.Num, x.Den, !x.Negative} }

// Inverse returns 1/x, for a nonzero x.
func (x Word) Inverse() Word { return Word{x.Den, x.Num, x.Negative} }

// Reduce returns x in lowest terms.
func (x Word) Reduce() (top uint64, num, den double.Word, negative bool) {
	num, den = cancelDoubles(double.Word{Lo: x.Num}, double.Word{Lo: x.Den})
	return 0, num, den, x.Negative
}

// Add returns x + y in lowest terms.
func (x Word) Add(y Word) (top uint64, num, den double.Word, negative bool) {
	first, second := double.Product(x.Num, y.Den), double.Product(y.Num, x.Den)
	den, negative = double.Product(x.Den, y.Den), x.Negative
	if x.Negative == y.Negative {
		num, top = first.Add(second)
	} else {
		difference, borrow := first.Sub(second)
		num, negative = difference.NegIf(borrow), negative != (borrow != 0)
	}
	if top == 0 {
		num, den = cancelDoubles(num, den)
	} else {
		top, num, den = cancelCarried(num, den)
	}
	return top, num, den, negative
}

// Mul returns x·y in lowest terms.
func (x Word) Mul(y Word) (top uint64, num, den double.Word, negative bool) {
	num, den = cancelDoubles(double.Product(x.Num, y.Num), double.Product(x.Den, y.Den))
	return 0, num, den, x.Negative != y.Negative
}

// CmpAbs is like the function [CmpAbs].
func (x Word) CmpAbs(y Word) int {
	return double.Product(x.Num, y.Den).Cmp(double.Product(y.Num, x.Den))
}

// Leading is like the function [Leading].
func (x Word) Leading() (top uint64, shift int) {
	numZeros, denZeros := bits.LeadingZeros64(x.Num), bits.LeadingZeros64(x.Den)
	num, den := x.Num<<numZeros, x.Den<<denZeros
	top, remainder := bits.Div64(num>>1, num<<63, den)
	return top | min(remainder, 1), denZeros - numZeros - 63
}

var one = double.Word{Lo: 1}

// cancelDoubles returns num/den in lowest terms. At this length, one GCD of the result is faster than
// Henrici's GCDs together with those that check the operands.
func cancelDoubles(num, den double.Word) (numRest, denRest double.Word) {
	if num == one || den == one {
		return num, den
	}
	g := gcd.Double(num, den)
	if g == one {
		return num, den
	}
	numRest, _ = num.DivMod(g)
	denRest, _ = den.DivMod(g)
	return numRest, denRest
}

// cancelCarried is cancelDoubles for the numerator 2^128 + num, and a den above 1.
func cancelCarried(num, den double.Word) (top uint64, numRest, denRest double.Word) {
	_, remainder := double.DivModWide(num, one, den)
	g := gcd.Double(remainder, den)
	if g == one {
		return 1, num, den
	}
	numRest, _ = double.DivModWide(num, one, g)
	denRest, _ = den.DivMod(g)
	return 0, numRest, denRest
}
