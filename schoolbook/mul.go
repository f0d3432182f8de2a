package schoolbook

import (
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/textbook"
	"example.com/bignum/natural"
)

// Mul returns x·y by the schoolbook method on 64-bit words, at every size. It is
// the code that [natural.Natural.Mul] runs for short operands.
func Mul(x, y natural.Natural) natural.Natural { return textbook.Mul(mul.Schoolbook, x, y) }
