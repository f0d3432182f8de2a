package float

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/sqrt"
	"example.com/bignum/internal/temp"
)

// A quotient or a root is computed with guardBits below the p+1 bits that rounding reads. If one of them
// is set, the floor is already a stand-in. Otherwise a product tells whether the floor is exact,
// and its lowest bit is set if not.
const guardBits = 16

func hasGuardBit(floor []uint64) bool { return floor[0]%(1<<guardBits) != 0 }

// Mul returns a stand-in for x·y.
func Mul(j *job.Job, x, y Value, prec int64) Value {
	whole := x.Times(j, y)
	// Apart from the top word, these have at least prec+2 bits.
	top := whole.Truncated(int(min((prec+1)/64+2, int64(len(whole.Words)))))
	if whole.LowestBit() < top.Shift {
		top.Words[0] |= 1
	}
	return top
}

// Quo returns a stand-in for x / y, with more than prec bits.
func Quo(j *job.Job, x, y Value, prec int64) Value {
	dividend, exact := x.Resized(j, prec+1+guardBits+y.BitLen())
	quotient := temp.Div(j, dividend.Words, y.Words)
	if !hasGuardBit(quotient) && (!exact || !isProduct(j, dividend.Words, quotient, y.Words)) {
		quotient[0] |= 1
	}
	return Value{quotient, dividend.Shift - y.Shift}
}

// Sqrt returns a stand-in for √x, with more than prec bits.
func Sqrt(j *job.Job, x Value, prec int64) Value {
	words := (prec + 1 + guardBits + 63) / 64
	square, exact := x.Resized(j, 128*words-x.Exponent()&1) // its Shift is even
	root := j.Words(int(words))
	sqrt.Floor(j, root, square.Words)
	if !hasGuardBit(root) && (!exact || !isProduct(j, square.Words, root, root)) {
		root[0] |= 1
	}
	return Value{root, square.Shift / 2}
}

// isProduct reports whether z = x·y, for nonzero numbers. An exact result is often short, so it
// leaves out the low words that are zero.
func isProduct(j *job.Job, z, x, y []uint64) bool {
	xZeros, yZeros := limb.LowZeroWords(x), limb.LowZeroWords(y)
	zeros := xZeros + yZeros
	return limb.LowZeroWords(z) >= zeros && limb.Cmp(z[zeros:], temp.Mul(j, x[xZeros:], y[yZeros:])) == 0
}
