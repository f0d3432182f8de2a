package natural

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/view"
)

// Mul returns x·y.
func (x Natural) Mul(y Natural) Natural {
	if bothWords(x, y) {
		return inline(double.Product(x.lo, y.lo))
	}
	return x.mul(nil, y)
}

// Square returns x·x. At most lengths that is faster than another product.
func (x Natural) Square() Natural { return x.Mul(x) }

func (x Natural) mul(j *job.Job, y Natural) Natural {
	if bothInline(x, y) {
		low, high := x.double().Mul(y.double())
		if high.IsZero() {
			return inline(low)
		}
		return frozen([]uint64{low.Lo, low.Hi, high.Lo, high.Hi}[:3+min(high.Hi, 1)])
	}
	if len(x.limbs) < len(y.limbs) {
		x, y = y, x
	}
	a, b := x.long(), y.long()
	if len(a) >= maxWords/2 {
		checkProduct(x, y, MaxBits)
	}
	if y.isInline() {
		return x.mulDouble(j, y.double())
	}
	z := view.Dirty(len(a) + len(b))
	if len(a) <= mul.ShortWords {
		mul.Short(z, a, b)
	} else {
		mul.Mul(j, z, a, b)
	}
	return own(z)
}

// mulDouble is for a long x.
func (x Natural) mulDouble(j *job.Job, y double.Word) Natural {
	switch y {
	case double.Word{}:
		return Natural{}
	case double.Word{Lo: 1}:
		return x
	}
	a := x.long()
	z := view.Dirty(len(a) + 1 + int(min(y.Hi, 1)))
	mul.ByDouble(j, z, a, y)
	return own(z)
}

func checkProduct(x, y Natural, limit int) {
	if !x.IsZero() && !y.IsZero() && x.BitLen() > limit-y.BitLen() {
		checkLog2(max(x.log2()+y.log2(), float64(x.BitLen()-1)+float64(y.BitLen()-1)), limit)
	}
}
