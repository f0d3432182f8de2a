package natural

import (
	"math/bits"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// BitLen returns the number of bits in x, which is 0 for zero.
func (x Natural) BitLen() int {
	if x.isWord() {
		return bits.Len64(x.lo)
	}
	if a := rawmem.Words(x.limbs); a != nil { // x.long, spelled out so that BitLen can be inlined
		return 64*len(a) - bits.LeadingZeros64(a[len(a)-1])
	}
	return 64 + bits.Len64(x.hi)
}

// OnesCount returns the number of 1 bits in x.
func (x Natural) OnesCount() int {
	if x.isInline() {
		return bits.OnesCount64(x.lo) + bits.OnesCount64(x.hi)
	}
	return limb.OnesCount(x.long())
}

// TrailingZeroBits returns the number of 0 bits below the lowest 1, or 0 for zero.
func (x Natural) TrailingZeroBits() uint {
	if x.isInline() {
		return x.double().TrailingZeros() % 128
	}
	return uint(limb.TrailingZeros(x.long()))
}

// LowBits returns x modulo 2^n, which is the lowest n bits of x.
func (x Natural) LowBits(n uint) Natural {
	switch {
	case n >= uint(x.BitLen()):
		return x
	case n <= 64*inlineWords:
		return inline(double.Word{Lo: x.word(0), Hi: x.word(1)}.Low(n))
	}
	a, top := x.long(), int(n/64)
	topWord := a[top] & (1<<(n%64) - 1)
	if topWord == 0 {
		return copyOf(a[:top])
	}
	z := rawmem.Clone(a[:top+1])
	z[top] = topWord
	return frozen(z)
}

// Bit returns bit i of x. It panics with [ErrNegative] if i is negative.
func (x Natural) Bit(i int) uint {
	checkIndex(i)
	return uint(x.word(int(uint(i)/64))>>(uint(i)%64)) & 1
}

// SetBit returns x with bit i set to b. It panics with [ErrNegative] if i is
// negative, and with [ErrArgument] unless b is 0 or 1.
func (x Natural) SetBit(i int, b uint) Natural {
	checkBit(b)
	if x.isInline() && uint(i) < 64*inlineWords {
		mask, fill := double.Word{Lo: 1}.Lsh(uint(i)), -uint64(b)
		return Natural{lo: x.lo&^mask.Lo | fill&mask.Lo, hi: x.hi&^mask.Hi | fill&mask.Hi}
	}
	if x.Bit(i) == b {
		return x
	}
	if i >= MaxBits {
		panic(ErrTooLarge)
	}
	var room [inlineWords]uint64
	a, at, mask := x.wordsIn(&room), i/64, uint64(1)<<(i%64)
	if at == len(a)-1 && a[at] == mask {
		return copyOf(a[:at])
	}
	z := rawmem.Dirty(max(len(a), at+1))
	limb.Set(z, a)
	z[at] ^= mask
	return frozen(z)
}

// And returns the bits that are in both x and y.
func (x Natural) And(y Natural) Natural {
	if bothInline(x, y) {
		return Natural{lo: x.lo & y.lo, hi: x.hi & y.hi}
	}
	if x.isInline() || y.isInline() {
		a, b := double.Of(x.long()), double.Of(y.long()) // one of these is zero, as are the fields of the other
		return Natural{lo: (x.lo | a.Lo) & (y.lo | b.Lo), hi: (x.hi | a.Hi) & (y.hi | b.Hi)}
	}
	return x.bitwise(limb.LogicAnd, y)
}

// AndNot returns the bits that are in x but not in y.
func (x Natural) AndNot(y Natural) Natural {
	if bothInline(x, y) {
		return Natural{lo: x.lo &^ y.lo, hi: x.hi &^ y.hi}
	}
	return x.bitwise(limb.LogicAndNot, y)
}

// Or returns the bits that are in x or y.
func (x Natural) Or(y Natural) Natural {
	if bothInline(x, y) {
		return Natural{lo: x.lo | y.lo, hi: x.hi | y.hi}
	}
	if y.isInline() {
		z := rawmem.Clone(x.long())
		z[0], z[1] = z[0]|y.lo, z[1]|y.hi
		return frozen(z)
	}
	return x.bitwise(limb.LogicOr, y)
}

// Xor returns the bits that are in exactly one of x and y.
func (x Natural) Xor(y Natural) Natural {
	if bothInline(x, y) {
		return Natural{lo: x.lo ^ y.lo, hi: x.hi ^ y.hi}
	}
	return x.bitwise(limb.LogicXor, y)
}

// bitwise first finds the length of its result, so that it is allocated exactly, and
// not at all if it is inline.
func (x Natural) bitwise(op limb.Logic, y Natural) Natural {
	if a, b := x.long(), y.long(); len(a) == len(b) && op.Word(a[len(a)-1], b[len(a)-1]) != 0 {
		z := rawmem.Dirty(len(a))
		op.ApplyEven(z, a, b)
		return frozen(z)
	}
	var xRoom, yRoom [inlineWords]uint64
	a, b := x.wordsIn(&xRoom), y.wordsIn(&yRoom)
	word := func(i int) uint64 { return op.Word(limb.At(a, i), limb.At(b, i)) }
	for n := op.Len(len(a), len(b)); n > inlineWords; n-- {
		if word(n-1) != 0 {
			z := rawmem.Dirty(n)
			op.Apply(z, a, b)
			return frozen(z)
		}
	}
	return Natural{lo: word(0), hi: word(1)}
}
