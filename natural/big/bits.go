package big

import (
	"math/bits"

	"example.com/bignum/internal/inplace"
	"example.com/bignum/internal/limb"
	"example.com/bignum/natural"
)

// Lsh sets z = x·2^n and returns z.
func (z *Int) Lsh(x *Int, n uint) *Int {
	length := x.length()
	if !inWords || !inplace.IsShortShift(z.capacity()-1, length, n) {
		return z.lshAny(x, n)
	}
	sign := x.Sign()
	if z.setLength(inplace.LshShort(z.array(), x.array(), length, n)); sign < 0 {
		z.negate()
	}
	return z
}

func (z *Int) lshAny(x *Int, n uint) *Int {
	negative := x.isNegative()
	if inplace.ShiftPasses(x.words(), n, natural.MaxBits) {
		panic(natural.ErrTooLarge)
	}
	if z.setWords(inplace.Lsh(z.storage(), x.words(), n)); negative {
		z.negate()
	}
	return z
}

// Rsh sets z = x / 2^n, rounded toward −∞ as by Go's >>, and returns z.
func (z *Int) Rsh(x *Int, n uint) *Int {
	switch length := x.length(); {
	case length > 0 && x.isNegative():
		z.setWords(inplace.RshUp(z.storage(), x.words(), n))
		z.negate()
	case inWords && inplace.IsShortShift(z.capacity(), length, n):
		z.setLength(inplace.RshShort(z.array(), x.array(), length, n))
	default:
		z.setWords(inplace.Rsh(z.storage(), x.words(), n))
	}
	return z
}

// And sets z = x & y in two's complement, and returns z.
func (z *Int) And(x, y *Int) *Int { return z.logic(x, y, limb.LogicAnd) }

// AndNot sets z = x &^ y in two's complement, and returns z.
func (z *Int) AndNot(x, y *Int) *Int { return z.logic(x, y, limb.LogicAndNot) }

// Or sets z = x | y in two's complement, and returns z.
func (z *Int) Or(x, y *Int) *Int { return z.logic(x, y, limb.LogicOr) }

// Xor sets z = x ^ y in two's complement, and returns z.
func (z *Int) Xor(x, y *Int) *Int { return z.logic(x, y, limb.LogicXor) }

func (z *Int) logic(x, y *Int, op limb.Logic) *Int {
	if x.isNegative() || y.isNegative() {
		return z.setValue(inplace.SignedLogic(z.storage(), x.value(), y.value(), op))
	}
	z.setWords(inplace.Logic(z.storage(), x.words(), y.words(), op))
	return z
}

// Not sets z = ^x, which is −x − 1, and returns z.
func (z *Int) Not(x *Int) *Int {
	if x.isNegative() {
		z.setWords(inplace.Predecessor(z.storage(), x.words()))
		return z
	}
	return z.setChecked(inplace.Successor(z.storage(), x.words()), true)
}

// BitLen returns the number of bits in the absolute value of x.
func (x *Int) BitLen() int {
	digits := x.Bits()
	if len(digits) == 0 {
		return 0
	}
	return (len(digits)-1)*bits.UintSize + bits.Len(uint(digits[len(digits)-1]))
}

// Bit returns bit i of x in two's complement. It panics if i is negative.
func (x *Int) Bit(i int) uint {
	checkIndex(i)
	var b uint
	if digits := x.Bits(); uint(i)/bits.UintSize < uint(len(digits)) {
		b = uint(digits[uint(i)/bits.UintSize]>>(uint(i)%bits.UintSize)) & 1
	}
	if x.isNegative() && uint(i) > x.TrailingZeroBits() { // negation flips the bits above the lowest 1
		return b ^ 1
	}
	return b
}

// SetBit sets z to x with bit i of its two's complement set to b, and returns z. It
// panics if i is negative, and unless b is 0 or 1.
func (z *Int) SetBit(x *Int, i int, b uint) *Int {
	switch present, words := x.Bit(i), z.storage(); {
	case b == present:
		return z.Set(x)
	case b > 1:
		panic("set bit is not 0 or 1")
	case i >= natural.MaxBits:
		panic(natural.ErrTooLarge)
	default: // the number gains or loses 2^i
		negative := x.isNegative()
		return z.setChecked(inplace.StepByBit(words, x.words(), uint(i), (b == 1) != negative), negative)
	}
}

func checkIndex(i int) {
	if i < 0 {
		panic("negative bit index")
	}
}
