package natural

import (
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/view"
	"example.com/bignum/power"
)

// Mul returns x·y.
func (x Natural) Mul(y Natural) Natural {
	if bothSmall(x, y) {
		return twoWords(bits.Mul64(x.small, y.small))
	}
	return x.mul(nil, y)
}

// Square returns x·x. At most lengths that is faster than another product.
func (x Natural) Square() Natural { return x.Mul(x) }

// shortFactor words are too few for any choice of method to repay its time.
const shortFactor = 16

func (x Natural) mul(j *job.Job, y Natural) Natural {
	if len(x.limbs) < len(y.limbs) {
		x, y = y, x
	}
	if y.isSmall() {
		return x.mulWord(j, y.small)
	}
	a, b := x.long(), y.long()
	if len(a)+len(b) > maxWords {
		checkProduct(x, y, MaxBits)
	}
	z := view.Dirty(len(a) + len(b))
	if len(a) <= shortFactor && &a[0] != &b[0] {
		limb.Mul(z, a, b)
	} else {
		mul.Mul(j, z, a, b)
	}
	return own(z)
}

func checkProduct(x, y Natural, limit int) {
	if !x.IsZero() && !y.IsZero() {
		checkLog2(max(x.log2()+y.log2(), float64(x.BitLen()-1)+float64(y.BitLen()-1)), limit)
	}
}

func (x Natural) mulWord(j *job.Job, w uint64) Natural {
	switch {
	case x.isSmall():
		return twoWords(bits.Mul64(x.small, w))
	case w == 0:
		return Natural{}
	case w == 1:
		return x
	}
	a := x.long()
	if len(a) == maxWords {
		checkProduct(x, New(w), MaxBits)
	}
	z := view.Dirty(len(a) + 1)
	var carry uint64
	for at := 0; at < len(a); at += job.LinearRun {
		j.Tick(0)
		carry = limb.MulWord(z[at:min(at+job.LinearRun, len(a))], a[at:], w, carry)
	}
	z[len(a)] = carry
	return own(z)
}

// Pow returns x to the power e. Zero to the power zero is 1.
func (x Natural) Pow(e uint64) Natural { return x.pow(nil, e, MaxBits) }

func (x Natural) pow(j *job.Job, e uint64, limit int) Natural {
	if e == 0 {
		return New(1)
	}
	if e == 1 || x.BitLen() <= 1 {
		return x
	}
	if float64(x.BitLen())*float64(e) > float64(limit) { // else it fits, and the logarithm is spared
		checkLog2(max(x.log2(), float64(x.BitLen()-1))*float64(e), limit)
	}
	twos := x.TrailingZeroBits()
	odd := x.Rsh(twos)
	if odd != New(1) {
		odd, _ = power.Binary(products{j}, odd, power.Uint64(e))
	}
	return odd.lshWithin(j, twos*uint(e), limit)
}

// products is the monoid of Naturals under multiplication.
type products struct{ job *job.Job }

func (products) One() Natural               { return New(1) }
func (p products) Mul(x, y Natural) Natural { return x.mul(p.job, y) }
