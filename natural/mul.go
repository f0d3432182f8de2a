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

// Product returns the product of xs, which is 1 if there are none. It multiplies
// them in a tree balanced by length, far faster than one after another.
func Product(xs ...Natural) Natural { return product(nil, xs, MaxBits) }

func product(j *job.Job, xs []Natural, limit int) Natural {
	var total int64
	for _, x := range xs {
		if x.IsZero() {
			return x
		}
		total += int64(x.BitLen())
	}
	if total > int64(limit) {
		var whole, fraction float64 // apart, so that a long sum loses nothing
		for _, x := range xs {
			n := float64(x.BitLen() - 1)
			whole, fraction = whole+n, fraction+max(x.log2()-n, 0)
		}
		checkLog2(whole+fraction*(1-0x1p-20), limit)
	}
	if total < parallelProductBits {
		return productTree(j, xs, total)
	}
	j, scratch := borrow(j)
	defer scratch.end()
	// Workers get a copy, so that the arguments of a short product stay on the stack.
	return parallelProductTree(j, append([]Natural(nil), xs...), total)
}

const parallelProductBits = 1 << 16

// halve cuts two or more factors, of total bits together, into two parts of about equal length.
func halve(xs []Natural, total int64) (cut int, before int64) {
	cut, before = 1, int64(xs[0].BitLen())
	for ; cut < len(xs)-1 && 2*before+int64(xs[cut].BitLen()) <= total; cut++ {
		before += int64(xs[cut].BitLen())
	}
	return cut, before
}

func productTree(j *job.Job, xs []Natural, total int64) Natural {
	switch len(xs) {
	case 0:
		return New(1)
	case 1:
		return xs[0]
	}
	cut, before := halve(xs, total)
	return productTree(j, xs[:cut], before).mul(j, productTree(j, xs[cut:], total-before))
}

func parallelProductTree(j *job.Job, xs []Natural, total int64) Natural {
	if total < parallelProductBits || len(xs) == 1 {
		j.Tick(0)
		return productTree(j, xs, total)
	}
	cut, before := halve(xs, total)
	var left, right Natural
	j.Both(
		func(j *job.Job) { left = parallelProductTree(j, xs[:cut], before) },
		func(j *job.Job) { right = parallelProductTree(j, xs[cut:], total-before) })
	return left.mul(j, right)
}
