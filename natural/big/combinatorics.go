package big

import (
	"example.com/bignum/internal/inplace"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/sequence"
)

// MulRange sets z to the product of the numbers from a to b, both included, and returns z. That is 1 if a > b.
func (z *Int) MulRange(a, b int64) *Int {
	switch {
	case a > b:
		return z.SetInt64(1)
	case a > 0:
		return z.setChecked(rangeProduct(z.storage(), uint64(a), uint64(b)), false)
	case b < 0:
		return z.setChecked(rangeProduct(z.storage(), -uint64(b), -uint64(a)), (a^b)%2 == 0)
	}
	return z.SetInt64(0)
}

func rangeProduct(z []uint64, first, last uint64) []uint64 {
	r := sequence.Range{First: first, Last: last, Step: 1}
	if v, fits := r.Double(); fits {
		return inplace.SetDouble(z, v)
	}
	if last-first >= uint64(maxWords) {
		checkLog2(r.Log2())
	}
	if first <= 2 && last <= sequence.StoredFactorials {
		return sequence.StoredFactorial(inplace.Reserve(z, sequence.FactorialWords(last)), last)
	}
	if r.Words() <= sequence.ShortWords {
		odd, twos := r.Short(new([sequence.ShortWords]uint64))
		return inplace.Lsh(z, odd, twos)
	}
	j := job.Start()
	defer j.Finish()
	odd, twos := r.Product(j)
	return inplace.Lsh(z, odd, twos)
}

// Binomial sets z to the number of ways to choose k things from n, and returns z. That is 0 if
// k > n. For any other negative k it is what math/big gives: 1 on Go 1.26, and 0 from Go 1.27.
func (z *Int) Binomial(n, k int64) *Int {
	switch {
	case k > n:
		return z.SetInt64(0)
	case k < 0:
		return FromStd(z.Std().Binomial(n, k))
	}
	return z.setChecked(binomial(z.storage(), uint64(n), uint64(min(k, n-k))), false)
}

func binomial(z []uint64, n, k uint64) []uint64 {
	if n < sequence.DoubleRows {
		return inplace.SetDouble(z, sequence.BinomialDouble(n, k))
	}
	if w, fits := sequence.BinomialWord(n, k); fits {
		return inplace.SetWord(z, w)
	}
	if sequence.IsShortBinomial(n, k) {
		odd, twos := sequence.ShortBinomial(new([sequence.ShortWords]uint64), n, k)
		return inplace.Lsh(z, odd, twos)
	}
	if k > uint64(maxWords) {
		checkLog2(sequence.BinomialLog2(n, k))
	}
	j := job.Start()
	defer j.Finish()
	odd, twos := sequence.Binomial(j, n, k)
	return inplace.Lsh(z, odd, twos)
}
