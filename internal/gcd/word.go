package gcd

import "math/bits"

// Word returns the greatest common divisor of x and y.
func Word(x, y uint64) uint64 {
	x, y = max(x, y), min(x, y)
	if y != 0 && x>>8 > y { // one division does the work of many subtractions
		x, y = y, x%y
	}
	if y == 0 {
		return x
	}
	return oddWords(x>>bits.TrailingZeros64(x), y>>bits.TrailingZeros64(y)) << bits.TrailingZeros64(x|y)
}

// oddWords is the binary method, with no branch but the loop's.
func oddWords(x, y uint64) uint64 {
	for difference := x - y; difference != 0; difference = x - y {
		twos := uint(bits.TrailingZeros64(difference))
		if x < y {
			difference = y - x
		}
		y = min(x, y)
		x = difference >> (twos & 63)
	}
	return x
}

func (x double) trailingZeros() uint {
	if x.lo == 0 {
		return 64 + uint(bits.TrailingZeros64(x.hi))
	}
	return uint(bits.TrailingZeros64(x.lo))
}

func (x double) rsh(n uint) double { return double{x.hi >> n, x.lo>>n | x.hi<<(64-n) | x.hi>>(n-64)} }

// twoWords returns the greatest common divisor of the nonzero x and y.
func twoWords(x, y double) (hi, lo uint64) {
	xTwos, yTwos := x.trailingZeros(), y.trailingZeros()
	g, n := oddDoubles(x.rsh(xTwos), y.rsh(yTwos)), min(xTwos, yTwos)
	return g.hi<<n | g.lo>>(64-n) | g.lo<<(n-64), g.lo << n
}

func oddDoubles(x, y double) double {
	for x.hi|y.hi != 0 {
		lo, borrow := bits.Sub64(x.lo, y.lo, 0)
		hi, borrow := bits.Sub64(x.hi, y.hi, borrow)
		less := -borrow
		y = double{y.hi ^ (x.hi^y.hi)&less, y.lo ^ (x.lo^y.lo)&less}
		switch {
		case lo != 0: // then negation carries nothing into the high word
			twos := uint(bits.TrailingZeros64(lo))
			hi, lo = hi^less, lo^less-less
			x = double{hi >> (twos & 63), lo>>(twos&63) | hi<<(-twos&63)}
		case hi != 0:
			x = double{0, (hi ^ less - less) >> bits.TrailingZeros64(hi)}
		default:
			return x
		}
	}
	return double{0, oddWords(x.lo, y.lo)}
}

// ExtendedWord returns g, the greatest common divisor of x and y, and Euclid's
// cofactors: g = c·x − d·y, or if negative, g = d·y − c·x.
func ExtendedWord(x, y uint64) (g, c, d uint64, negative bool) {
	c, d = min(x, 1), 0
	for nextC, nextD := uint64(0), uint64(1); y != 0; negative = !negative {
		q := x / y
		x, y = y, x%y
		c, d, nextC, nextD = nextC, nextD, c+q*nextC, d+q*nextD
	}
	return x, c, d, negative
}

// JacobiWord returns the Jacobi symbol (x | y), for an odd y.
func JacobiWord(x, y uint64) int {
	var flips uint64 // counted in bit 1
	for x %= y; x != 0; x, y = y%x, x {
		twos := bits.TrailingZeros64(x)
		x >>= twos & 63
		// (2 | y) is −1 if bits 1 and 2 of y differ; reciprocity flips if both are 3 modulo 4.
		flips ^= uint64(twos)<<1&(y^y>>1) ^ x&y
	}
	if y != 1 {
		return 0
	}
	return 1 - int(flips&2)
}
