package limb

import "math/bits"

// Division by a fixed divisor, after Möller and Granlund, "Improved division
// by invariant integers" (2011). With B = 2^64, a product with the reciprocal
// gives a quotient that is at most one too large and, rarely, one too small.

// A Divisor1 is a nonzero word prepared for repeated division.
type Divisor1 struct {
	norm  uint64 // the divisor, shifted until its top bit is set
	inv   uint64 // ⌊(B²−1)/norm⌋ − B
	shift uint
}

// NewDivisor1 prepares the nonzero d.
func NewDivisor1(d uint64) Divisor1 {
	shift := uint(bits.LeadingZeros64(d))
	norm := d << (shift & 63)
	inv, _ := bits.Div64(^norm, ^uint64(0), norm)
	return Divisor1{norm, inv, shift}
}

// step divides the two words (hi, lo) by d.norm, for hi < d.norm.
func (d Divisor1) step(hi, lo uint64) (q, r uint64) {
	q, frac := bits.Mul64(hi, d.inv)
	frac, c := bits.Add64(frac, lo, 0)
	q, _ = bits.Add64(q, hi+1, c)
	r = lo - q*d.norm
	if r > frac {
		q--
	}
	if r > frac { // separate, so that both become conditional moves
		r += d.norm
	}
	if r >= d.norm {
		return q + 1, r - d.norm
	}
	return q, r
}

// DivMod sets q = x / d over len(x) words and returns the remainder. If q is
// nil, only the remainder is computed.
func (d Divisor1) DivMod(q, x []uint64) uint64 { return d.DivModCarry(q, x, 0) }

// DivModCarry is DivMod with one more word, below d, on top of x.
func (d Divisor1) DivModCarry(q, x []uint64, top uint64) uint64 {
	if len(x) == 0 {
		return top
	}
	left, right := d.shift&63, ^d.shift&63 // x>>1>>right is x>>(64−left), also for left = 0
	high := x[len(x)-1]
	r := top<<left | high>>1>>right
	for i := len(x) - 1; i >= 0; i-- {
		var low, digit uint64
		if i > 0 {
			low = x[i-1]
		}
		digit, r = d.step(r, high<<left|low>>1>>right)
		if q != nil {
			q[i] = digit
		}
		high = low
	}
	return r >> left
}
