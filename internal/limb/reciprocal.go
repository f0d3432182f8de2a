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

// A divisor2 is the top two words of a divisor whose top bit is set.
type divisor2 struct {
	hi, lo uint64
	inv    uint64 // ⌊(B³−1)/(hi, lo)⌋ − B
}

func newDivisor2(hi, lo uint64) divisor2 {
	// Long division of B³−1 − B·(hi, lo) = (^hi, ^lo, B−1) by (hi, lo): the
	// estimate from hi alone is at most two too large.
	inv, r := bits.Div64(^hi, ^lo, hi)
	for over := uint64(0); over == 0; r, over = bits.Add64(r, hi, 0) {
		if excess, _ := bits.Mul64(inv, lo); excess <= r {
			break
		}
		inv--
	}
	return divisor2{hi, lo, inv}
}

// step divides the three words (u2, u1, u0) by d, for (u2, u1) < d.
func (d *divisor2) step(u2, u1, u0 uint64) (q, r1, r0 uint64) {
	q, frac := bits.Mul64(u2, d.inv)
	frac, c := bits.Add64(frac, u1, 0)
	q, _ = bits.Add64(q, u2, c)

	// The remainder for the candidate q+1, modulo B².
	t1, t0 := bits.Mul64(q, d.lo)
	r0, c = bits.Sub64(u0, d.lo, 0)
	r1, _ = bits.Sub64(u1-q*d.hi, d.hi, c)
	r0, c = bits.Sub64(r0, t0, 0)
	r1, _ = bits.Sub64(r1, t1, c)

	_, keep := bits.Sub64(r1, frac, 0)
	q += keep
	r0, c = bits.Add64(r0, d.lo&(keep-1), 0)
	r1, _ = bits.Add64(r1, d.hi&(keep-1), c)

	if r1 >= d.hi && (r1 > d.hi || r0 >= d.lo) {
		r0, c = bits.Sub64(r0, d.lo, 0)
		r1, _ = bits.Sub64(r1, d.hi, c)
		q++
	}
	return q, r1, r0
}
