package natural

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/product"
	"example.com/bignum/internal/scratch"
)

// Pow returns x to the power e. Zero to the power zero is 1.
func (x Natural) Pow(e uint64) Natural { return x.pow(nil, e, MaxBits) }

func (x Natural) pow(j *job.Job, e uint64, limit int) Natural {
	switch {
	case e == 0:
		return New(1)
	case e == 1:
		return x
	case x.isInline():
		if z, fits := product.PowDouble(x.double(), e); fits {
			return inline(z)
		}
	}
	if float64(x.BitLen())*float64(e) > float64(limit) { // else it fits, and the logarithm is spared
		checkLog2(max(x.log2(), float64(x.BitLen()-1))*float64(e), limit)
	}
	j, loan := borrow(j)
	defer loan.end()
	odd, twos := scratch.Odd(j, x.scratchWords(j))
	if twos > 0 {
		return shifted(j, product.Pow(j, odd, e), twos*uint(e), limit)
	}
	return own(product.PowInto(j, j.Result(product.PowWords(odd, e)), odd, e))
}
