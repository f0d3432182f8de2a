// Package inplace does signed arithmetic on a number that owns its words and
// reuses them. An operand may be the number's own Value.
package inplace

import (
	"math/bits"
	"slices"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/limb"
)

// A Value is a sign and a magnitude.
type Value struct {
	Words    []uint64 // trimmed
	Negative bool     // never with zero
}

// Neg returns −x, which shares the words of x.
func (x Value) Neg() Value { return Value{x.Words, !x.Negative && len(x.Words) > 0} }

// Cmp returns -1, 0 or +1 as x is less than, equal to or greater than y.
func (x Value) Cmp(y Value) int {
	order := 1
	if x.Negative == y.Negative {
		order = limb.Cmp(x.Words, y.Words)
	}
	if x.Negative {
		return -order
	}
	return order
}

// A Number is a Value that can change. Its zero value is 0.
type Number struct {
	Value
	spare []uint64 // for a product or a quotient, which cannot be formed in place
}

// Set sets z = x.
func (z *Number) Set(x Value) {
	if n := len(x.Words); n <= cap(z.Words) {
		z.Words = z.Words[:n]
		copy(z.Words, x.Words)
	} else {
		z.Words = append(z.Words[:0], x.Words...)
	}
	z.Negative = x.Negative
}

// SetDouble sets z = x, or −x.
func (z *Number) SetDouble(x double.Word, negative bool) {
	if cap(z.Words) < 2 {
		z.Words = make([]uint64, 2)
	}
	z.Words = z.Words[:len(x.Words((*[2]uint64)(z.Words[:2])))]
	z.Negative = negative && !x.IsZero()
}

// AddDouble adds y, or −y, to a z of at most two words.
func (z *Number) AddDouble(y double.Word, negative bool) {
	x := double.Of(z.Words)
	if negative != z.Negative {
		difference, borrow := x.Sub(y)
		z.SetDouble(difference.NegIf(borrow), z.Negative != (borrow != 0))
	} else if sum, carry := x.Add(y); carry == 0 {
		z.SetDouble(sum, negative)
	} else {
		z.Words = append(z.Words[:0], sum.Lo, sum.Hi, carry)
	}
}

// extend gives z at least n words, by adding leading zeros.
func (z *Number) extend(n int) {
	if n > len(z.Words) {
		if n == len(z.Words)+1 {
			z.Words = append(z.Words, 0)
		} else {
			z.Words = append(z.Words, make([]uint64, n-len(z.Words))...)
		}
	}
}

// carry puts a word on top of z, unless it is zero.
func (z *Number) carry(w uint64) {
	if w != 0 {
		z.Words = append(z.Words, w)
	}
}

// settle restores the invariants of a Value, with the given sign.
func (z *Number) settle(negative bool) {
	z.Words = z.Words[:len(limb.Trim(z.Words))]
	z.Negative = negative && len(z.Words) > 0
}

// spareWords returns n words with unspecified contents.
func (z *Number) spareWords(n int) []uint64 {
	if n > cap(z.spare) {
		z.spare = slices.Grow(z.spare[:0], n)
	}
	return z.spare[:n]
}

// Add adds y to z.
func (z *Number) Add(y Value) {
	switch n := len(y.Words); {
	case n == len(z.Words) && n > 0 && n <= limb.FixedWords && z.Negative == y.Negative:
		z.carry(limb.AddFixed(z.Words, z.Words, y.Words))
	case n == len(z.Words) && n > 0 && n <= limb.FixedWords && z.Words[n-1] != y.Words[n-1]:
		greater, lesser, negative := z.Words, y.Words, z.Negative
		if greater[n-1] < lesser[n-1] {
			greater, lesser, negative = lesser, greater, !negative
		}
		limb.SubFixed(z.Words, greater, lesser)
		z.settle(negative)
	case z.Negative == y.Negative:
		z.extend(len(y.Words))
		if len(z.Words) <= shortWords {
			z.carry(addShort(z.Words, y.Words))
		} else {
			z.carry(limb.AddTo(z.Words, y.Words))
		}
	case limb.Cmp(z.Words, y.Words) >= 0:
		limb.SubFrom(z.Words, y.Words)
		z.settle(z.Negative)
	default:
		z.extend(len(y.Words))
		limb.Sub(z.Words, y.Words, z.Words)
		z.settle(y.Negative)
	}
}

// shortWords is the length up to which addShort is the faster.
const shortWords = 8

// addShort is [limb.AddTo] without a call into assembly, and without a branch on
// the carry, which in a running total is as good as random.
func addShort(z, y []uint64) (carry uint64) {
	for i := range z {
		var w uint64
		if i < len(y) {
			w = y[i]
		}
		z[i], carry = bits.Add64(z[i], w, carry)
	}
	return carry
}

// Lsh multiplies z by 2^n.
func (z *Number) Lsh(n uint) {
	length := len(z.Words)
	if length == 0 {
		return
	}
	if length <= 2 && n < 64 {
		x := double.Of(z.Words)
		if double.Funnel(0, x.Hi, n) == 0 {
			z.SetDouble(x.Lsh(n), z.Negative)
			return
		}
	}
	zeros := int(n / 64)
	z.extend(zeros + length)
	out := limb.Lsh(z.Words[zeros:], z.Words[:length], n%64)
	if zeros > 0 {
		clear(z.Words[:zeros])
	}
	z.carry(out)
}

// Rsh divides z by 2^n, rounding toward −∞.
func (z *Number) Rsh(n uint) {
	negative := z.Negative
	if len(z.Words) <= 2 && !negative {
		z.SetDouble(double.Of(z.Words).Rsh(n), false)
		return
	}
	inexact := negative && uint(limb.TrailingZeros(z.Words)) < n
	kept := z.Words[min(n/64, uint(len(z.Words))):]
	z.Words = z.Words[:len(kept)]
	limb.Rsh(z.Words, kept, n%64)
	if inexact {
		z.carry(limb.Increase(z.Words, 1))
	}
	z.settle(negative)
}
