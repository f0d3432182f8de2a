// Package double does arithmetic on numbers of two words, which stay in
// registers. Throughout, B is 2^64.
package double

import "math/bits"

// A Word is the double word Hi·B + Lo.
type Word struct{ Lo, Hi uint64 }

// Of returns the low two words of x, which may have fewer.
func Of(x []uint64) Word {
	switch len(x) {
	case 0:
		return Word{}
	case 1:
		return Word{x[0], 0}
	}
	return Word{x[0], x[1]}
}

// Words puts x in room, and returns it trimmed.
func (x Word) Words(room *[2]uint64) []uint64 {
	room[0], room[1] = x.Lo, x.Hi
	if x.Hi != 0 {
		return room[:]
	}
	return room[:min(x.Lo, 1)]
}

// Len returns the number of words in x, without its leading zeros.
func (x Word) Len() int { return int(min(x.Lo|x.Hi, 1) + min(x.Hi, 1)) }

// IsZero reports whether x is 0.
func (x Word) IsZero() bool { return x.Lo|x.Hi == 0 }

// Less reports whether x < y.
func (x Word) Less(y Word) bool {
	_, borrow := x.Sub(y)
	return borrow != 0
}

// Cmp returns -1, 0 or 1 as x is below, equal to or above y.
func (x Word) Cmp(y Word) int {
	lo, borrow := bits.Sub64(x.Lo, y.Lo, 0)
	hi, borrow := bits.Sub64(x.Hi, y.Hi, borrow)
	var differ int
	if lo|hi != 0 {
		differ = 1
	}
	return differ | -int(borrow)
}

// BitLen returns the number of bits in x.
func (x Word) BitLen() int {
	if x.Hi != 0 {
		return 64 + bits.Len64(x.Hi)
	}
	return bits.Len64(x.Lo)
}

// TrailingZeros returns the index of the lowest one bit, or 128 for zero.
func (x Word) TrailingZeros() uint {
	if x.Lo != 0 {
		return uint(bits.TrailingZeros64(x.Lo))
	}
	return 64 + uint(bits.TrailingZeros64(x.Hi))
}

// Add returns x + y modulo B², and the carry.
func (x Word) Add(y Word) (z Word, carry uint64) {
	z.Lo, carry = bits.Add64(x.Lo, y.Lo, 0)
	z.Hi, carry = bits.Add64(x.Hi, y.Hi, carry)
	return z, carry
}

// Sub returns x − y modulo B², and the borrow.
func (x Word) Sub(y Word) (z Word, borrow uint64) {
	z.Lo, borrow = bits.Sub64(x.Lo, y.Lo, 0)
	z.Hi, borrow = bits.Sub64(x.Hi, y.Hi, borrow)
	return z, borrow
}

// NegIf returns −x modulo B² if bit is 1, and x if it is 0, without a branch.
func (x Word) NegIf(bit uint64) Word {
	lo, borrow := bits.Sub64(x.Lo^-bit, -bit, 0)
	hi, _ := bits.Sub64(x.Hi^-bit, -bit, borrow)
	return Word{lo, hi}
}

// Lsh returns x·2^n modulo B², for any n.
func (x Word) Lsh(n uint) Word {
	if n >= 64 {
		return Word{0, x.Lo << (n - 64)}
	}
	return Word{x.Lo << n, Funnel(x.Hi, x.Lo, n)}
}

// Rsh returns x / 2^n, for any n.
func (x Word) Rsh(n uint) Word {
	if n >= 64 {
		return Word{x.Hi >> (n - 64), 0}
	}
	return Word{x.Lo>>n | x.Hi<<1<<(^n&63), x.Hi >> n}
}

// Funnel returns the high word of (hi, lo) << n, for n < 64.
func Funnel(hi, lo uint64, n uint) uint64 { return hi<<(n&63) | lo>>1>>(^n&63) }

// Product returns x·y.
func Product(x, y uint64) Word {
	hi, lo := bits.Mul64(x, y)
	return Word{lo, hi}
}

// MulLow returns x·y modulo B².
func (x Word) MulLow(y Word) Word {
	hi, lo := bits.Mul64(x.Lo, y.Lo)
	return Word{lo, hi + x.Lo*y.Hi + x.Hi*y.Lo}
}

// MulWord returns x·y = top·B² + low.
func (x Word) MulWord(y uint64) (low Word, top uint64) {
	middle, lo := bits.Mul64(x.Lo, y)
	top, hi := bits.Mul64(x.Hi, y)
	hi, carry := bits.Add64(hi, middle, 0)
	top, _ = bits.Add64(top, 0, carry)
	return Word{lo, hi}, top
}

// Mul returns x·y = high·B² + low.
func (x Word) Mul(y Word) (low, high Word) {
	z1, z0 := bits.Mul64(x.Lo, y.Lo)
	z3, z2 := bits.Mul64(x.Hi, y.Hi)
	a2, a1 := bits.Mul64(x.Lo, y.Hi)
	b2, b1 := bits.Mul64(x.Hi, y.Lo)
	z1, carry := bits.Add64(z1, a1, 0)
	z2, carry = bits.Add64(z2, a2, carry)
	z3, _ = bits.Add64(z3, 0, carry)
	z1, carry = bits.Add64(z1, b1, 0)
	z2, carry = bits.Add64(z2, b2, carry)
	z3, _ = bits.Add64(z3, 0, carry)
	return Word{z0, z1}, Word{z2, z3}
}

// Low returns x modulo 2^n, for n ≤ 128.
func (x Word) Low(n uint) Word { return x.Lsh(128 - n).Rsh(128 - n) }

// SubMod returns x − y modulo m, for x < m and y ≤ m.
func (x Word) SubMod(y, m Word) Word {
	lo, borrow := bits.Sub64(x.Lo, y.Lo, 0)
	hi, borrow := bits.Sub64(x.Hi, y.Hi, borrow)
	lo, carry := bits.Add64(lo, m.Lo&-borrow, 0)
	hi, _ = bits.Add64(hi, m.Hi&-borrow, carry)
	return Word{lo, hi}
}
