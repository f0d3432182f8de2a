package textbook

import "example.com/bignum/natural/cost"

// A Counter performs bit operations and counts them. The zero value is ready.
//
// An operation on two numbers works through every column of the wider one, and
// takes no short cut for a bit that is known to be 0.
type Counter struct {
	Ops     cost.Ops
	Columns int64 // bit positions added, subtracted or compared
}

// And returns a ∧ b.
func (c *Counter) And(a, b Bit) Bit { c.Ops.And++; return a & b }

// Or returns a ∨ b.
func (c *Counter) Or(a, b Bit) Bit { c.Ops.Or++; return a | b }

// Xor returns a ⊕ b.
func (c *Counter) Xor(a, b Bit) Bit { c.Ops.Xor++; return a ^ b }

// Not returns ¬a.
func (c *Counter) Not(a Bit) Bit { c.Ops.Not++; return a ^ 1 }

func (c *Counter) parity(a, b, d Bit) Bit { return c.Xor(c.Xor(a, b), d) }

func (c *Counter) majority(a, b, d Bit) Bit {
	return c.Or(c.Or(c.And(a, b), c.And(a, d)), c.And(b, d))
}

// Add returns a + b, one bit wider than the wider of them.
func (c *Counter) Add(a, b Bits) Bits {
	n := max(len(a), len(b))
	sum := make(Bits, n+1)
	var carry Bit
	for i := range n {
		sum[i] = c.parity(a.at(i), b.at(i), carry)
		carry = c.majority(a.at(i), b.at(i), carry)
		c.Columns++
	}
	sum[n] = carry
	return sum
}

// Sub returns a − b, as wide as the wider of them. It needs a ≥ b.
func (c *Counter) Sub(a, b Bits) Bits {
	difference := make(Bits, max(len(a), len(b)))
	var borrow Bit
	for i := range difference {
		difference[i] = c.parity(a.at(i), b.at(i), borrow)
		borrow = c.majority(c.Not(a.at(i)), b.at(i), borrow)
		c.Columns++
	}
	return difference
}

// Compare returns whether a ≠ b and whether a > b. Going up from the lowest
// column, each one where the bits differ overrules those before it.
func (c *Counter) Compare(a, b Bits) (unequal, greater Bit) {
	for i := range max(len(a), len(b)) {
		differ := c.Xor(a.at(i), b.at(i))
		greater = c.Or(c.And(differ, a.at(i)), c.And(c.Not(differ), greater))
		unequal = c.Or(unequal, differ)
		c.Columns++
	}
	return unequal, greater
}

// Row returns a times one bit.
func (c *Counter) Row(a Bits, b Bit) Bits {
	row := make(Bits, len(a))
	for i := range row {
		row[i] = c.And(a[i], b)
	}
	return row
}

// AddAt returns a + b·2^shift, and may overwrite a. The bits of a below shift
// stay as they are, and only the rest is added.
func (c *Counter) AddAt(a, b Bits, shift int) Bits {
	a = a.Widen(shift)
	return append(a[:shift], c.Add(a[shift:], b)...)
}

// Mul returns a·b in len(a)+len(b) bits, by the school method: a row of ANDs for
// every bit of b, each added to the sum of those before.
func (c *Counter) Mul(a, b Bits) Bits {
	if len(b) == 0 {
		return make(Bits, len(a))
	}
	sum := c.Row(a, b[0])
	for i := 1; i < len(b); i++ {
		sum = c.AddAt(sum, c.Row(a, b[i]), i)
	}
	return sum.Widen(len(a) + len(b))
}
