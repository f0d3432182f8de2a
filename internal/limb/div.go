package limb

import "math/bits"

// Div is schoolbook long division (Knuth's algorithm D). It sets q = u / d and
// leaves the remainder in u[:len(d)], with the rest of u unspecified.
//
// d must have two or more words and its top bit set, len(u) must be
// len(q) + len(d), and the top len(d) words of u must be below d. Callers keep q
// to about a thousand words, so that an assembly call stays short.
func Div(q, u, d []uint64) {
	n := len(d)
	top := newDivisor2(d[n-1], d[n-2])
	for i := len(q); i > 0; {
		i -= divRun(q[:i], u[:i+n], d, &top)
		if i > 0 && u[i+n-1] == top.hi && u[i+n-2] == top.lo {
			// The three-by-two step would overflow. The digit is B−1: what is
			// being divided is at least B·(d − B^(n−2)), which exceeds (B−1)·d.
			i--
			q[i] = ^uint64(0)
			SubMulWord(u[i:i+n], d, q[i])
		}
	}
}

// divGo produces quotient digits from the top of q down and returns how many.
// It stops early at a digit for which the top two words of u equal those of d.
func divGo(q, u, d []uint64, top *divisor2) int {
	n := len(d) - 2
	for i := len(q) - 1; i >= 0; i-- {
		rest, head := u[i:i+n], (*[3]uint64)(u[i+n:])
		if head[2] == top.hi && head[1] == top.lo {
			return len(q) - 1 - i
		}
		digit, r1, r0 := top.step(head[2], head[1], head[0])
		r0, borrow := bits.Sub64(r0, SubMulWord(rest, d, digit), 0)
		head[1], borrow = bits.Sub64(r1, 0, borrow)
		head[0] = r0
		if borrow != 0 { // the digit was one too large
			digit--
			AddTo(u[i:i+n+2], d)
		}
		q[i] = digit
	}
	return len(q)
}
