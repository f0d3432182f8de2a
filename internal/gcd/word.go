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
