package natural

// An Int is a whole number with a sign: an AS-number, absolute value and sign.
// Like a [Natural] it is immutable and comparable, and its zero value is 0.
type Int struct {
	abs      Natural
	negative bool // never with zero
}

// signed gives abs a sign, unless it is zero.
func signed(abs Natural, negative bool) Int { return Int{abs, negative && !abs.IsZero()} }

// NewInt returns v as an Int.
func NewInt(v int64) Int {
	if v < 0 {
		return Int{New(-uint64(v)), true}
	}
	return Int{abs: New(uint64(v))}
}

// Int returns x as an Int.
func (x Natural) Int() Int { return Int{abs: x} }

// Natural returns x as a Natural, or zero and false if x is negative.
func (x Int) Natural() (Natural, bool) {
	if x.negative {
		return Natural{}, false
	}
	return x.abs, true
}

// Sign returns -1, 0 or +1 as x is negative, zero or positive.
func (x Int) Sign() int {
	switch {
	case x.negative:
		return -1
	case x.IsZero():
		return 0
	}
	return 1
}

// Abs returns the absolute value of x.
func (x Int) Abs() Natural { return x.abs }

// Neg returns −x.
func (x Int) Neg() Int { return signed(x.abs, !x.negative) }

// IsZero reports whether x is 0.
func (x Int) IsZero() bool { return x.abs.IsZero() }

// Equal reports whether x and y are the same number, as x == y does.
func (x Int) Equal(y Int) bool { return x == y }

// BitLen returns the number of bits in the absolute value of x.
func (x Int) BitLen() int { return x.abs.BitLen() }

// Cmp returns -1, 0 or +1 as x is less than, equal to or greater than y.
func (x Int) Cmp(y Int) int {
	switch {
	case x.negative && y.negative:
		return y.abs.Cmp(x.abs)
	case x.negative:
		return -1
	case y.negative:
		return 1
	}
	return x.abs.Cmp(y.abs)
}

// CmpAbs is like [Int.Cmp] for the absolute values of x and y.
func (x Int) CmpAbs(y Int) int { return x.abs.Cmp(y.abs) }

// Add returns x + y.
func (x Int) Add(y Int) Int {
	// Case 1: the signs agree. The sum has that sign, and the absolute values add.
	if x.negative == y.negative {
		return Int{x.abs.Add(y.abs), x.negative}
	}
	// Case 2: they differ. The greater absolute value gives the sign and loses the lesser.
	if x.negative {
		return y.abs.Sub(x.abs)
	}
	return x.abs.Sub(y.abs)
}

// Inc returns x + 1.
func (x Int) Inc() Int { return x.Add(NewInt(1)) }

// Dec returns x − 1.
func (x Int) Dec() Int { return x.Add(NewInt(-1)) }

// Sub returns x − y.
func (x Int) Sub(y Int) Int { return x.Add(y.Neg()) }

// Mul returns x·y.
func (x Int) Mul(y Int) Int { return signed(x.abs.Mul(y.abs), x.negative != y.negative) }

// Square returns x·x.
func (x Int) Square() Int { return x.abs.Square().Int() }

// Pow returns x to the power e. Zero to the power zero is 1.
func (x Int) Pow(e uint64) Int { return Int{x.abs.Pow(e), x.negative && e%2 == 1} }

// Quo returns x / y rounded toward zero, as Go's / does. Like all the divisions,
// it panics with [ErrDivisionByZero] if y is 0.
func (x Int) Quo(y Int) Int { return signed(x.abs.Div(y.abs), x.negative != y.negative) }

// Rem returns the remainder of Quo, which has the sign of x, as Go's % does.
func (x Int) Rem(y Int) Int { return signed(x.abs.Mod(y.abs), x.negative) }

// QuoRem returns the results of Quo and Rem.
func (x Int) QuoRem(y Int) (q, r Int) {
	qAbs, rAbs := x.abs.DivMod(y.abs)
	return signed(qAbs, x.negative != y.negative), signed(rAbs, x.negative)
}

// Div returns the Euclidean quotient of x by y, as math/big's Div does.
func (x Int) Div(y Int) Int {
	if !x.negative {
		return x.Quo(y)
	}
	// ⌈a/b⌉ = ⌊(a−1)/b⌋ + 1 needs no remainder.
	return Int{x.complement().Div(y.abs).Inc(), !y.negative}
}

// Mod returns the Euclidean remainder of x by y, which lies in [0, |y|).
func (x Int) Mod(y Int) Int {
	r := x.abs.Mod(y.abs)
	if x.negative && !r.IsZero() {
		r = y.abs.minus(r)
	}
	return r.Int()
}

// DivMod returns the results of Div and Mod, so that x = q·y + r.
func (x Int) DivMod(y Int) (q, r Int) {
	qAbs, rAbs := x.abs.DivMod(y.abs)
	if x.negative && !rAbs.IsZero() {
		qAbs, rAbs = qAbs.Inc(), y.abs.minus(rAbs)
	}
	return signed(qAbs, x.negative != y.negative), rAbs.Int()
}
