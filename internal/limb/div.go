package limb

import "example.com/bignum/internal/double"

// Div is schoolbook long division (Knuth's algorithm D). It sets q = u / d and
// leaves the remainder in u[:len(d)], with the rest of u unspecified.
//
// d must have two or more words and its top bit set, len(u) must be
// len(q) + len(d), and the top len(d) words of u must be below d. Callers keep q
// to about a thousand words, so that an assembly call stays short.
func Div(q, u, d []uint64) {
	top := double.NewDivisor(double.Of(d[len(d)-2:]))
	divBy(q, u, d, &top)
}

// divBy is [Div] with the top two words of d prepared.
func divBy(q, u, d []uint64, top *double.Divisor) {
	n := len(d)
	for i := len(q); i > 0; {
		i -= divRun(q[:i], u[:i+n], d, top)
		if i > 0 && u[i+n-1] == top.Hi && u[i+n-2] == top.Lo {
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
func divGo(q, u, d []uint64, top *double.Divisor) int {
	n := len(d) - 2
	for i := len(q) - 1; i >= 0; i-- {
		rest, head := u[i:i+n], (*[3]uint64)(u[i+n:])
		if head[2] == top.Hi && head[1] == top.Lo {
			return len(q) - 1 - i
		}
		digit, r := top.Step(double.Of(head[1:]), head[0])
		r, borrow := r.Sub(double.Word{Lo: SubMulWord(rest, d, digit)})
		head[0], head[1] = r.Lo, r.Hi
		if borrow != 0 { // the digit was one too large
			digit--
			AddTo(u[i:i+n+2], d)
		}
		q[i] = digit
	}
	return len(q)
}
