// Package textbook holds what the packages that bear a method's name share: [Mul]
// runs one chosen method on words, and a [Counter] does arithmetic one bit operation
// at a time. Copying, shifting and joining bits is free.
package textbook

import (
	"slices"

	"example.com/bignum/natural"
)

// A Bit is 0 or 1.
type Bit uint8

// Bits is a number of a fixed width, least significant bit first. Leading zeros
// count towards the width.
type Bits []Bit

// FromNatural returns the bits of x, with no leading zeros.
func FromNatural(x natural.Natural) Bits {
	bits := make(Bits, x.BitLen())
	for i := range bits {
		bits[i] = Bit(x.Bit(i))
	}
	return bits
}

// Natural returns the value of a.
func (a Bits) Natural() natural.Natural {
	bigEndian := make([]byte, (len(a)+7)/8)
	for i, bit := range a {
		bigEndian[len(bigEndian)-1-i/8] |= byte(bit) << (i % 8)
	}
	return natural.FromBytes(bigEndian)
}

// Widen returns a with leading zeros to make it at least width bits.
func (a Bits) Widen(width int) Bits {
	if len(a) >= width {
		return a
	}
	return slices.Concat(a, make(Bits, width-len(a)))
}

// at returns bit i, which is 0 past the width.
func (a Bits) at(i int) Bit {
	if i < len(a) {
		return a[i]
	}
	return 0
}
