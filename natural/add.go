package natural

import (
	"fmt"
	"math/bits"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// Add returns x + y.
func (x Natural) Add(y Natural) Natural {
	if bothInline(x, y) {
		return withTop(x.double().Add(y.double()))
	}
	if len(x.limbs) < len(y.limbs) {
		x, y = y, x
	}
	if y.IsZero() {
		return x
	}
	a := x.long()
	n := len(a)
	if y.isInline() && a[n-1] != 1<<64-1 { // no carry leaves the top word
		z := rawmem.Clone(a)
		low, carry := double.Of(z).Add(y.double())
		z[0], z[1] = low.Lo, low.Hi
		limb.Increase(z[inlineWords:], carry)
		return frozen(z)
	}
	b := y.wordsIn(new([inlineWords]uint64))
	_, mayCarry := bits.Add64(a[n-1], limb.At(b, n-1), 1)
	if n == maxWords && mayCarry != 0 && overflows(a, b) {
		panic(ErrTooLarge)
	}
	z := rawmem.Dirty(n + int(mayCarry))
	carry := limb.Add(z[:n], a, b)
	if mayCarry != 0 {
		z[n] = carry
	}
	return frozen(z[:n+int(carry)])
}

// overflows reports whether a + b needs more words than the no shorter a.
func overflows(a, b []uint64) bool {
	for i := len(a) - 1; i >= 0; i-- {
		if sum, carry := bits.Add64(a[i], limb.At(b, i), 0); sum != 1<<64-1 {
			return carry != 0
		}
	}
	return false
}

// Inc returns x + 1.
func (x Natural) Inc() Natural { return x.Add(New(1)) }

// Dec returns x − 1. It panics with [ErrNegative] if x is 0.
func (x Natural) Dec() Natural {
	if x.IsZero() {
		panic(errDecOfZero)
	}
	return x.minus(New(1))
}

var errDecOfZero = fmt.Errorf("%w: Dec of 0", ErrNegative)

// Sub returns x − y, which may be negative.
func (x Natural) Sub(y Natural) Int {
	if bothInline(x, y) {
		z, borrow := x.double().Sub(y.double())
		return inlineInt(z.NegIf(borrow), borrow)
	}
	a, b, sign := x.long(), y.long(), uint64(0)
	if n := len(a); len(b) == n {
		if a[n-1] < b[n-1] {
			a, b, sign = b, a, 1
		}
		if a[n-1]-b[n-1] > 1 { // the top words settle both the sign and the length
			z := rawmem.Dirty(n)
			limb.Sub(z, a, b)
			return longInt(frozen(z), sign)
		}
	}
	if len(x.limbs) <= len(y.limbs) && x.Cmp(y) < 0 {
		return signed(y.minus(x), true)
	}
	return x.minus(y).Int()
}

// TrySub returns x − y, or zero and false if y is greater than x.
func (x Natural) TrySub(y Natural) (Natural, bool) {
	if x.Cmp(y) < 0 {
		return Natural{}, false
	}
	return x.Sub(y).Abs(), true
}

// SaturatingSub returns x − y, or zero if y is greater than x.
func (x Natural) SaturatingSub(y Natural) Natural {
	z, _ := x.TrySub(y)
	return z
}

// minus returns x − y, for x ≥ y.
func (x Natural) minus(y Natural) Natural {
	if x.isInline() {
		z, _ := x.double().Sub(y.double())
		return inline(z)
	}
	if y.IsZero() {
		return x
	}
	a := x.long()
	if y.isInline() && a[len(a)-1] > 1 { // no borrow clears the top word
		z := rawmem.Clone(a)
		low, borrow := double.Of(z).Sub(y.double())
		z[0], z[1] = low.Lo, low.Hi
		limb.Decrease(z[inlineWords:], borrow)
		return frozen(z)
	}
	b := y.wordsIn(new([inlineWords]uint64))
	// Skip the top words that cancel: a[n:] − b[n:] is lead, which is 0 or 1.
	n, lead := len(a), uint64(0)
	for n > 0 {
		difference, borrow := bits.Sub64(a[n-1], limb.At(b, n-1), 0)
		if difference > 1 || borrow != lead {
			break
		}
		n, lead = n-1, difference
	}
	// Now the result has n words, give or take a top word that is 0 or 1.
	n += int(lead)
	if n <= inlineWords+1 {
		low, borrow := double.Of(a).Sub(double.Of(b))
		return withTop(low, a[2]-limb.At(b, 2)-borrow)
	}
	z := rawmem.Dirty(n)
	limb.Sub(z, a, b)
	return own(z)
}

// Sum returns the sum of xs, in one pass over them and with one allocation.
func Sum(xs ...Natural) Natural { return sum(nil, xs) }

func sum(j *job.Job, xs []Natural) Natural {
	var n int
	var low double.Word // with top, the sum of the inline values
	var top uint64
	for i, x := range xs {
		j.TickSometimes(i)
		var carry uint64
		low, carry = low.Add(x.double())
		top += carry
		n = max(n, len(x.limbs)/8)
	}
	if n == 0 {
		return withTop(low, top)
	}
	// The sum only grows, so a carry that runs far clears ones that other terms paid for.
	z := make([]uint64, n+1)
	z[0], z[1], z[2] = low.Lo, low.Hi, top
	for _, x := range xs {
		a := x.long()
		j.Tick(len(a))
		carry := limb.Add(z[:len(a)], z, a)
		if len(a) == n {
			z[n] += carry
		} else {
			limb.Increase(z[len(a):], carry)
		}
	}
	return own(z)
}
