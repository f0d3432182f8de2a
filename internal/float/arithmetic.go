package float

import (
	"example.com/bignum/internal/div"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/sqrt"
	"example.com/bignum/internal/temp"
)

// standIn returns the stand-in for a result, given its floor of at least p+2 bits, which it uses up.
func standIn(floor []uint64, shift int64, exact bool) Value {
	if !exact {
		floor[0] |= 1
	}
	return Value{floor, shift}
}

// A quotient or a root is computed with guardBits below the p+1 bits that rounding reads. If one of them
// is set, it does not matter whether the floor is exact, which would take a product to find out.
const guardBits = 16

func hasGuardBit(floor []uint64) bool { return floor[0]%(1<<guardBits) != 0 }

// Mul returns a stand-in for x·y.
func Mul(j *job.Job, x, y Value, prec int64) Value {
	whole := x.Times(j, y)
	// Apart from the top word, these have at least prec+2 bits.
	top := whole.Truncated(int(min((prec+1)/64+2, int64(len(whole.Words)))))
	return standIn(top.Words, top.Shift, whole.LowestBit() >= top.Shift)
}

// Quo returns a stand-in for x / y, with more than prec bits.
func Quo(j *job.Job, x, y Value, prec int64) Value {
	dividend, exact := x.Resized(j, prec+1+guardBits+y.BitLen())
	quotient := dividend.Words
	if len(y.Words) == 1 { // in place, and the remainder costs nothing
		remainder := div.ByWord(j, quotient, quotient, y.Words[0])
		quotient, exact = limb.Trim(quotient), exact && remainder == 0
	} else {
		quotient = temp.Div(j, dividend.Words, y.Words)
		exact = exact && !hasGuardBit(quotient) && isProduct(j, dividend.Words, quotient, y.Words)
	}
	return standIn(quotient, dividend.Shift-y.Shift, exact)
}

// Sqrt returns a stand-in for √x, with more than prec bits.
func Sqrt(j *job.Job, x Value, prec int64) Value {
	words := (prec + 1 + guardBits + 63) / 64
	square, exact := x.Resized(j, 128*words-(x.Exponent()&1)) // its Shift is even
	root := j.Words(int(words))
	sqrt.Floor(j, root, square.Words)
	exact = exact && !hasGuardBit(root) && isProduct(j, square.Words, root, root)
	return standIn(root, square.Shift/2, exact)
}

// isProduct reports whether z = x·y, for nonzero numbers. An exact result is often short, so it
// leaves out the low words that are zero.
func isProduct(j *job.Job, z, x, y []uint64) bool {
	xZeros, yZeros := limb.LowZeroWords(x), limb.LowZeroWords(y)
	zeros := xZeros + yZeros
	return limb.LowZeroWords(z) >= zeros && limb.Cmp(z[zeros:], temp.Mul(j, x[xZeros:], y[yZeros:])) == 0
}
