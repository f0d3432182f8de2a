package inplace

import (
	"example.com/bignum/internal/div"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// Division is Euclidean: z = q·y + r with 0 ≤ r < |y|. No divisor may be zero.

// DivWord sets z to its quotient by w, and returns the remainder.
func (z *Number) DivWord(w uint64) uint64 {
	r := limb.NewDivisor1(w).DivMod(z.Words, z.Words)
	if z.Negative && r != 0 {
		z.carry(limb.Increase(z.Words, 1))
		r = w - r
	}
	z.settle(z.Negative)
	return r
}

// Div sets z to its quotient by y.
func (z *Number) Div(y Value) {
	negative := z.Negative != y.Negative
	q, r := z.divide(y.Words, z.Negative)
	roundsUp := z.Negative && !limb.IsZero(r)
	z.Words = append(z.Words[:0], q...)
	if roundsUp {
		z.carry(limb.Increase(z.Words, 1))
	}
	z.settle(negative)
}

// Mod sets z to its remainder by y.
func (z *Number) Mod(y Value) {
	_, r := z.divide(y.Words, true)
	z.Words = append(z.Words[:0], r...)
	if z.settle(z.Negative); z.Negative { // so y is not z, which leaves no remainder
		z.Add(Value{Words: y.Words})
	}
}

// divide returns the untrimmed quotient of |z| by d, and the remainder if it is wanted.
func (z *Number) divide(d []uint64, wantRemainder bool) (q, r []uint64) {
	x := z.Words
	if len(x) < len(d) {
		return nil, x
	}
	both := z.spareWords(len(x) + 1)
	q, r = both[len(d):], both[:len(d)]
	if !wantRemainder {
		r = nil
	}
	if len(x) <= div.ShortWords {
		div.Short(q, r, x, d)
		return q, r
	}
	j := job.Start()
	defer j.Finish()
	div.DivMod(j, q, r, x, d)
	return q, r
}
