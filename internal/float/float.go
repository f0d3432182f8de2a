// Package float does arithmetic on positive binary floating-point numbers of any length.
//
// [Mul], [Quo] and [Sqrt] do not round. For a precision of p bits, each returns a stand-in: either
// the exact result, or a number that lies strictly between the same two neighbours
// of p+1 bits as the exact result. Rounding the stand-in to p bits, in any mode, gives
// what rounding the exact result would, and moves it in the same direction.
//
// A result lies in a Job's scratch, or shares words with an operand. Throughout, B is 2^64.
package float

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/temp"
)

// A Value is Words·2^Shift. The words are trimmed, and not zero.
type Value struct {
	Words []uint64
	Shift int64
}

// BitLen returns the number of bits in the words of x.
func (x Value) BitLen() int64 { return int64(limb.BitLen(x.Words)) }

// Exponent returns the e for which 2^(e−1) ≤ x < 2^e.
func (x Value) Exponent() int64 { return x.Shift + x.BitLen() }

// LowestBit returns the e for which x is an odd multiple of 2^e.
func (x Value) LowestBit() int64 { return x.Shift + int64(limb.TrailingZeros(x.Words)) }

// Lsh returns x·2^n, for an n of either sign.
func (x Value) Lsh(n int64) Value { return Value{x.Words, x.Shift + n} }

// Floor returns ⌊x⌋, and whether that is x.
func (x Value) Floor(j *job.Job) (floor []uint64, exact bool) {
	switch {
	case x.Shift >= 0:
		return temp.Lsh(j, x.Words, uint(x.Shift)), true
	case x.Exponent() <= 0:
		return nil, false
	}
	return temp.Rsh(j, x.Words, uint(-x.Shift)), x.LowestBit() >= 0
}

// Resized returns x with exactly so many bits, rounded down, and whether that is x.
func (x Value) Resized(j *job.Job, bits int64) (resized Value, exact bool) {
	resized.Shift = x.Exponent() - bits
	resized.Words, exact = x.Lsh(-resized.Shift).Floor(j)
	return resized, exact
}

// Truncated returns at most so many of the top words of x. It loses less than B^(1−words) of x.
func (x Value) Truncated(words int) Value {
	cut := max(len(x.Words)-words, 0)
	return Value{x.Words[cut:], x.Shift + 64*int64(cut)}
}

// Nearest returns x rounded to prec bits. A tie goes to the even neighbour.
func (x Value) Nearest(j *job.Job, prec int64) Value {
	cut := x.BitLen() - prec
	if cut <= 0 {
		return x
	}
	kept := temp.Rsh(j, x.Words, uint(cut))
	hasHalf := x.Words[(cut-1)/64]>>((cut-1)%64)&1 == 1
	isTie := x.LowestBit() == x.Shift+cut-1
	if hasHalf && (!isTie || kept[0]&1 == 1) {
		kept = temp.AddWord(j, kept, 1)
	}
	return Value{kept, x.Shift + cut}
}

// Times returns x·y exactly.
func (x Value) Times(j *job.Job, y Value) Value {
	return Value{temp.Mul(j, x.Words, y.Words), x.Shift + y.Shift}
}
