package natural

import (
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/view"
)

// Add returns x + y.
func (x Natural) Add(y Natural) Natural {
	if bothSmall(x, y) {
		lo, hi := bits.Add64(x.small, y.small, 0)
		return twoWords(hi, lo)
	}
	if len(x.limbs) < len(y.limbs) {
		x, y = y, x
	}
	if y.IsZero() {
		return x
	}
	var room [1]uint64
	a, b := x.long(), y.wordsIn(&room)
	n, top := len(a), uint64(0)
	if len(b) == n {
		top = b[n-1]
	}
	_, mayCarry := bits.Add64(a[n-1], top, 1)
	if n == maxWords && mayCarry != 0 && overflows(a, b) {
		panic(ErrTooLarge)
	}
	z := view.Dirty(n + int(mayCarry))
	carry := limb.Add(z[:len(b)], a, b)
	if len(b) < n {
		carry = limb.AddWord(z[len(b):n], a[len(b):], carry)
	}
	if mayCarry != 0 {
		z[n] = carry
	}
	return own(z)
}

// overflows reports whether a + b needs more words than the no shorter a.
func overflows(a, b []uint64) bool {
	for i := len(a) - 1; i >= 0; i-- {
		if sum, carry := bits.Add64(a[i], wordAt(b, i), 0); sum != 1<<64-1 {
			return carry != 0
		}
	}
	return false
}

// wordAt returns word i of x, which is 0 beyond its end.
func wordAt(x []uint64, i int) uint64 {
	if i < len(x) {
		return x[i]
	}
	return 0
}

// Inc returns x + 1.
func (x Natural) Inc() Natural { return x.Add(New(1)) }

// Sub returns x − y, which may be negative.
func (x Natural) Sub(y Natural) Int {
	if bothSmall(x, y) {
		difference, borrow := bits.Sub64(x.small, y.small, 0)
		return Int{New(difference ^ -borrow + borrow), borrow != 0}
	}
	if a, b := x.long(), y.long(); len(a) == len(b) && len(a) > 2 {
		n, negative := len(a), false
		if a[n-1] < b[n-1] {
			a, b, negative = b, a, true
		}
		if a[n-1]-b[n-1] > 1 { // the top words settle both the sign and the length
			z := view.Dirty(n)
			limb.Sub(z, a, b)
			return Int{own(z), negative}
		}
	}
	if x.Cmp(y) < 0 {
		return Int{y.minus(x), true}
	}
	return Int{x.minus(y), false}
}

// TrySub returns x − y, or zero and false if y is greater than x.
func (x Natural) TrySub(y Natural) (Natural, bool) {
	if x.Cmp(y) < 0 {
		return Natural{}, false
	}
	return x.minus(y), true
}

// SaturatingSub returns x − y, or zero if y is greater than x.
func (x Natural) SaturatingSub(y Natural) Natural {
	z, _ := x.TrySub(y)
	return z
}

// minus returns x − y, for x ≥ y.
func (x Natural) minus(y Natural) Natural {
	if x.isSmall() {
		return New(x.small - y.small)
	}
	if y.IsZero() {
		return x
	}
	var room [1]uint64
	a, b := x.long(), y.wordsIn(&room)
	// Skip the top words that cancel: a[n:] − b[n:] is lead, which is 0 or 1.
	n, lead := len(a), uint64(0)
	for n > 0 {
		difference, borrow := bits.Sub64(a[n-1], wordAt(b, n-1), 0)
		if difference > 1 || borrow != lead {
			break
		}
		n, lead = n-1, difference
	}
	// Now the result has n words, give or take a top word that is 0 or 1.
	n += int(lead)
	switch {
	case n == 0:
		return Natural{}
	case n <= 2:
		lo, borrow := bits.Sub64(a[0], b[0], 0)
		return twoWords(a[1]-wordAt(b, 1)-borrow, lo)
	}
	z := view.Dirty(n)
	limb.SubShorter(z, a, b[:min(n, len(b))])
	return own(z)
}

// Sum returns the sum of xs, in one pass over them and with one allocation.
func Sum(xs ...Natural) Natural { return sum(nil, xs) }

func sum(j *job.Job, xs []Natural) Natural {
	var n int
	var hi, lo uint64
	for i, x := range xs {
		tickSometimes(j, uint64(i))
		var carry uint64
		lo, carry = bits.Add64(lo, x.small, 0)
		hi += carry
		n = max(n, len(x.limbs)/8)
	}
	if n == 0 {
		return twoWords(hi, lo)
	}
	j, scratch := borrow(j)
	defer scratch.end()
	// A carry is counted where it arises, and all are added at the end.
	z, carries := make([]uint64, n+1), j.Zeros(n+1)
	z[0], z[1] = lo, hi
	for _, x := range xs {
		a := x.long()
		j.Tick(len(a))
		carries[len(a)] += limb.Add(z[:len(a)], z, a)
	}
	limb.Add(z, z, carries)
	return own(z)
}
