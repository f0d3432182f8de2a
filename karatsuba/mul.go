package karatsuba

import (
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/textbook"
	"example.com/bignum/natural"
)

// Mul returns x·y by Karatsuba's method on 64-bit words, down to the length at
// which the schoolbook method is faster. It is the code that
// [natural.Natural.Mul] runs for operands of middle length.
func Mul(x, y natural.Natural) natural.Natural { return textbook.Mul(mul.Karatsuba, x, y) }
