package fraction

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/gcd"
)

// A Word is a Value whose parts have one word each.
type Word struct {
	Num, Den uint64
	Negative bool
}

// A Double is a Value whose parts have up to two words each.
type Double struct {
	Num, Den double.Word
	Negative bool
}

// Inverse returns 1/x, for a nonzero x.
func (x Word) Inverse() Word { return Word{x.Den, x.Num, x.Negative} }

// Reduce returns x in lowest terms.
func (x Word) Reduce() Double {
	return reduceDouble(double.Word{Lo: x.Num}, double.Word{Lo: x.Den}, x.Negative)
}

// Add returns x + y, or false if a step would pass two words.
func (x Word) Add(y Word) (sum Double, fits bool) {
	first, second := double.Product(x.Num, y.Den), double.Product(y.Num, x.Den)
	den := double.Product(x.Den, y.Den)
	if x.Negative != y.Negative {
		difference, borrow := first.Sub(second)
		return reduceDouble(difference.NegIf(borrow), den, x.Negative != (borrow != 0)), true
	}
	num, carry := first.Add(second)
	if carry != 0 {
		return sum, false
	}
	return reduceDouble(num, den, x.Negative), true
}

// Mul returns x·y.
func (x Word) Mul(y Word) Double {
	return reduceDouble(double.Product(x.Num, y.Num), double.Product(x.Den, y.Den), x.Negative != y.Negative)
}

// CmpAbs returns -1, 0 or +1 as |x| is less than, equal to or greater than |y|.
func (x Word) CmpAbs(y Word) int {
	return double.Product(x.Num, y.Den).Cmp(double.Product(y.Num, x.Den))
}

// reduceDouble returns ±num/den in lowest terms. At this length, one GCD of the result is faster than
// Henrici's GCDs together with those that check the operands.
func reduceDouble(num, den double.Word, negative bool) Double {
	one := double.Word{Lo: 1}
	if den == one || num == one {
		return Double{num, den, negative}
	}
	g := gcd.Double(num, den)
	if g != one {
		num, _ = num.DivMod(g)
		den, _ = den.DivMod(g)
	}
	return Double{num, den, negative}
}
