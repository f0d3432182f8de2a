package natural

import (
	"math/bits"

	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/view"
)

// BitLen returns the number of bits in x, which is 0 for zero.
func (x Natural) BitLen() int {
	if x.isSmall() {
		return bits.Len64(x.small)
	}
	return limb.BitLen(x.long())
}

// OnesCount returns the number of 1 bits in x.
func (x Natural) OnesCount() int {
	n := bits.OnesCount64(x.small)
	for _, w := range x.long() {
		n += bits.OnesCount64(w)
	}
	return n
}

// TrailingZeroBits returns the number of 0 bits below the lowest 1, or 0 for zero.
func (x Natural) TrailingZeroBits() uint {
	if x.isSmall() {
		return uint(bits.TrailingZeros64(x.small)) % 64
	}
	return uint(limb.TrailingZeros(x.long()))
}

// Bit returns bit i of x. It panics with [ErrNegative] if i is negative.
func (x Natural) Bit(i int) uint {
	checkIndex(i)
	var room [1]uint64
	return uint(wordAt(x.wordsIn(&room), i/64)>>(i%64)) & 1
}

// SetBit returns x with bit i set to b. It panics with [ErrNegative] if i is
// negative, and with [ErrArgument] unless b is 0 or 1.
func (x Natural) SetBit(i int, b uint) Natural {
	checkBit(b)
	if x.Bit(i) == b {
		return x
	}
	if i >= MaxBits {
		panic(ErrTooLarge)
	}
	var room [1]uint64
	a, at, mask := x.wordsIn(&room), i/64, uint64(1)<<(i%64)
	switch {
	case at == 0 && x.isSmall():
		return New(x.small ^ mask)
	case at == len(a)-1 && a[at] == mask:
		return copyOf(a[:at])
	}
	z := view.Dirty(max(len(a), at+1))
	limb.Set(z, a)
	z[at] ^= mask
	return own(z)
}

// The operations below first find the length of their result, so that it is
// allocated exactly, and not at all if it is one word.

// And returns the bits that are in both x and y.
func (x Natural) And(y Natural) Natural {
	a, b := x.long(), y.long()
	n := min(len(a), len(b))
	for n > 1 && a[n-1]&b[n-1] == 0 {
		n--
	}
	if n <= 1 {
		return New(x.lowWord() & y.lowWord())
	}
	z := view.Dirty(n)
	limb.And(z, a, b)
	return own(z)
}

// AndNot returns the bits that are in x but not in y.
func (x Natural) AndNot(y Natural) Natural {
	var room [1]uint64
	a, b := x.long(), y.wordsIn(&room)
	n := len(a)
	for n > 1 && a[n-1]&^wordAt(b, n-1) == 0 {
		n--
	}
	if n <= 1 {
		return New(x.lowWord() &^ y.lowWord())
	}
	z, shared := view.Dirty(n), min(n, len(b))
	limb.AndNot(z[:shared], a, b)
	copy(z[shared:], a[shared:])
	return own(z)
}

// Or returns the bits that are in x or y.
func (x Natural) Or(y Natural) Natural {
	if bothSmall(x, y) {
		return New(x.small | y.small)
	}
	if len(x.limbs) < len(y.limbs) {
		x, y = y, x
	}
	var room [1]uint64
	a, b := x.long(), y.wordsIn(&room)
	z := view.Dirty(len(a))
	limb.Or(z[:len(b)], a, b)
	copy(z[len(b):], a[len(b):])
	return own(z)
}

// Xor returns the bits that are in exactly one of x and y.
func (x Natural) Xor(y Natural) Natural {
	if len(x.limbs) < len(y.limbs) {
		x, y = y, x
	}
	var room [1]uint64
	a, b := x.long(), y.wordsIn(&room)
	n := len(a)
	for n > 1 && a[n-1] == wordAt(b, n-1) {
		n--
	}
	if n <= 1 {
		return New(x.lowWord() ^ y.lowWord())
	}
	z, shared := view.Dirty(n), min(n, len(b))
	limb.Xor(z[:shared], a, b)
	copy(z[shared:], a[shared:])
	return own(z)
}
