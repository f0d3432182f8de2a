package natural

// The bit operations of Int act on two's complement, in which a negative x has
// infinitely many leading ones and is the complement of the natural number −x−1.

// complement returns the bits of x that differ from its sign.
func (x Int) complement() Natural {
	if x.negative {
		return x.abs.minus(New(1))
	}
	return x.abs
}

// fromComplement is the inverse of complement.
func fromComplement(bits Natural, negative bool) Int {
	if negative {
		return Int{bits.Inc(), true}
	}
	return bits.Int()
}

// Lsh returns x·2^n.
func (x Int) Lsh(n uint) Int { return Int{x.abs.Lsh(n), x.negative} }

// Rsh returns x / 2^n rounded toward −∞, as Go's >> does.
func (x Int) Rsh(n uint) Int {
	if x.negative && x.abs.TrailingZeroBits() < n {
		return Int{x.abs.rshAdd(n, 1), true}
	}
	return Int{x.abs.Rsh(n), x.negative}
}

// Not returns the bitwise complement of x, which is −x − 1.
func (x Int) Not() Int { return fromComplement(x.complement(), !x.negative) }

// And returns x & y in two's complement.
func (x Int) And(y Int) Int {
	return fromComplement(and(x.complement(), y.complement(), x.negative, y.negative), x.negative && y.negative)
}

// AndNot returns x &^ y in two's complement.
func (x Int) AndNot(y Int) Int {
	return fromComplement(and(x.complement(), y.complement(), x.negative, !y.negative), x.negative && !y.negative)
}

// Or returns x | y in two's complement.
func (x Int) Or(y Int) Int {
	return fromComplement(and(x.complement(), y.complement(), !x.negative, !y.negative), x.negative || y.negative)
}

// and returns the AND of two operands, each complemented if its flag says so. If
// both are, the result is infinite, and is returned complemented too.
func and(a, b Natural, notA, notB bool) Natural {
	switch {
	case notA && notB:
		return a.Or(b)
	case notA:
		return b.AndNot(a)
	case notB:
		return a.AndNot(b)
	}
	return a.And(b)
}

// Xor returns x ^ y in two's complement.
func (x Int) Xor(y Int) Int {
	return fromComplement(x.complement().Xor(y.complement()), x.negative != y.negative)
}

// TrailingZeroBits returns the number of zeros below the lowest 1 of x, which is
// the same for −x. For 0 it is 0.
func (x Int) TrailingZeroBits() uint { return x.abs.TrailingZeroBits() }

// Bit returns bit i of x in two's complement. It panics with [ErrNegative] if i is negative.
func (x Int) Bit(i int) uint {
	b := x.abs.Bit(i)
	if x.negative && uint(i) > x.abs.TrailingZeroBits() { // negation flips the bits above the lowest 1
		return b ^ 1
	}
	return b
}

// SetBit returns x with bit i of its two's complement set to b. It panics with
// [ErrNegative] if i is negative, and with [ErrArgument] unless b is 0 or 1.
func (x Int) SetBit(i int, b uint) Int {
	checkBit(b)
	if x.negative {
		b ^= 1
	}
	return fromComplement(x.complement().SetBit(i, b), x.negative)
}
