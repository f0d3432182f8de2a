package fft

import "math/bits"

// Twiddles are computed with integers, so they depend on neither a library's sine nor the
// rounding mode. The exhaustive tests compare every entry of every table with the true value.

// A point is a complex number of modulus about 1, in units of 2^−fractionBits.
type point struct{ re, im int64 }

const (
	fractionBits = 62
	one          = 1 << fractionBits
	quarterTurn  = 0x6487ed5110b4611a // π/2
)

// fixedProduct returns x·y, rounded down.
func fixedProduct(x, y int64) int64 {
	hi, lo := bits.Mul64(uint64(x), uint64(y))
	signed := int64(hi) - x>>63&y - y>>63&x
	return signed<<(64-fractionBits) | int64(lo>>fractionBits)
}

func (a point) times(b point) point {
	return point{fixedProduct(a.re, b.re) - fixedProduct(a.im, b.im), fixedProduct(a.re, b.im) + fixedProduct(a.im, b.re)}
}

// taylor holds 1/n!, as far as an eighth of a turn needs.
var taylor = [...]int64{
	one, one, one / 2, one / 6, one / 24, one / 120, one / 720, one / 5040, one / 40320, one / 362880,
	one / 3628800, one / 39916800, one / 479001600, one / 6227020800, one / 87178291200, one / 1307674368000,
	one / 20922789888000, one / 355687428096000, one / 6402373705728000, one / 121645100408832000,
}

// root returns the point that lies k/quarter quarter turns round the circle.
func root(k, quarter int) point {
	quadrant := (2*k + quarter) / (2 * quarter) // the nearest
	rest := k - quadrant*quarter
	hi, lo := bits.Mul64(quarterTurn, uint64(max(rest, -rest)))
	angle, _ := bits.Div64(hi, lo, uint64(quarter))
	squared := fixedProduct(int64(angle), int64(angle))
	var p point
	for n := len(taylor) - 2; n >= 0; n -= 2 {
		p = point{taylor[n] - fixedProduct(p.re, squared), taylor[n+1] - fixedProduct(p.im, squared)}
	}
	p.im = fixedProduct(p.im, int64(angle))
	if rest < 0 {
		p.im = -p.im
	}
	for range quadrant % 4 {
		p = point{-p.im, p.re}
	}
	return p
}

// A roots value gives a root of the ω of each node in a level. It multiplies two points, which is much quicker than a series.
type roots struct {
	coarse, fine []point
	fineBits     int
}

// newRoots prepares the roots of some degree, for a level of so many nodes.
func newRoots(nodes, degree int) roots {
	r := roots{fineBits: bits.Len(uint(nodes)) / 2}
	for rank := 0; rank < nodes; rank += 1 << r.fineBits {
		r.coarse = append(r.coarse, root(4*rank+1, nodes*degree))
	}
	for rank := range 1 << r.fineBits {
		r.fine = append(r.fine, root(4*rank, nodes*degree))
	}
	return r
}

func (r *roots) of(rank int32) point {
	return r.coarse[rank>>r.fineBits].times(r.fine[rank&(1<<r.fineBits-1)])
}

// toFloat rounds to a multiple of 2^−53, which a float64 holds exactly.
func toFloat(x int64) float64 {
	const dropped = fractionBits - 53
	return float64((x+1<<(dropped-1))>>dropped) * 0x1p-53
}

// appendPowers appends the real and imaginary parts of u, u², and so on below u^radix.
func appendPowers(table []float64, u point, radix int) []float64 {
	power := u
	for p := 1; p < radix; p++ {
		if p > 1 {
			power = power.times(u)
		}
		table = append(table, toFloat(power.re), toFloat(power.im))
	}
	return table
}
