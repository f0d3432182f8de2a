package natural

import (
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/product"
	"example.com/bignum/internal/scratch"
)

// Pow returns x to the power e. Zero to the power zero is 1.
func (x Natural) Pow(e uint64) Natural { return x.pow(nil, e, MaxBits) }

func (x Natural) pow(j *job.Job, e uint64, limit int) Natural {
	switch {
	case x.isInline():
		if z, fits := product.PowDouble(x.double(), e); fits {
			return inline(z)
		}
	case e == 0:
		return New(1)
	case e == 1:
		return x
	}
	if hi, lo := bits.Mul64(uint64(x.BitLen()), e); hi != 0 || lo > uint64(limit) { // else it fits, and the logarithm is spared
		checkLog2(max(x.log2(), float64(x.BitLen()-1))*float64(e), limit)
	}
	// Twos are shifted back in afterwards. Those of a long x are taken out only in scratch.
	a, twos := x.long(), uint(0)
	if x.isInline() {
		twos = x.double().TrailingZeros()
		a = x.double().Rsh(twos).Words(new([inlineWords]uint64))
	}
	switch {
	case limb.IsOne(a):
		return shifted(j, a, twos*uint(e), limit)
	case uint64(limb.BitLen(a))*e > product.ShortBits:
		return x.powInScratch(j, e, limit)
	case twos == 0:
		return copyOf(product.PowShort(new(product.ShortRoom), a, e))
	}
	return shifted(j, product.PowShort(new(product.ShortRoom), a, e), twos*uint(e), limit)
}

func (x Natural) powInScratch(j *job.Job, e uint64, limit int) Natural {
	j, loan := borrow(j)
	defer loan.end()
	odd, twos := scratch.Odd(j, x.scratchWords(j))
	if twos > 0 {
		return shifted(j, product.Pow(j, odd, e), twos*uint(e), limit)
	}
	return own(product.PowInto(j, j.Result(product.PowWords(odd, e)), odd, e))
}
