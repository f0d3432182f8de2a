package gcd

import (
	"math/bits"

	"example.com/bignum/internal/job"
)

// mix replaces x and y, which have one nonzero length, by
//
//	f[0]·x + f[1]·(y xor mask) + xCarry  and  f[2]·(x xor mask) + f[3]·y + yCarry,
//
// and returns the words carried out. The factors are below 2^63, and the mask,
// which applies to every word, is zero or all ones.
func mix(j *job.Job, x, y []uint64, f *[4]uint64, mask, xCarry, yCarry uint64) (xOut, yOut uint64) {
	for len(x) > 0 {
		n := min(len(x), maxRun)
		j.Tick(2 * n)
		xCarry, yCarry = mixRun(x[:n], y[:n], f, mask, xCarry, yCarry)
		x, y = x[n:], y[n:]
	}
	return xCarry, yCarry
}

func mixGo(x, y []uint64, f *[4]uint64, mask, xCarry, yCarry uint64) (xOut, yOut uint64) {
	y = y[:len(x)]
	for i, u := range x {
		v := y[i]
		xCarry, x[i] = dot(f[0], u, f[1], v^mask, xCarry)
		yCarry, y[i] = dot(f[2], u^mask, f[3], v, yCarry)
	}
	return xCarry, yCarry
}

// dot returns p·x + q·y + carry.
func dot(p, x, q, y, carry uint64) (hi, lo uint64) {
	hi, lo = bits.Mul64(p, x)
	h, l := bits.Mul64(q, y)
	lo, c := bits.Add64(lo, l, 0)
	hi, _ = bits.Add64(hi, h, c)
	lo, c = bits.Add64(lo, carry, 0)
	hi, _ = bits.Add64(hi, 0, c)
	return hi, lo
}
