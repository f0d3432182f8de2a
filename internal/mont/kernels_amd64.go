//go:build !purego

package mont

import "example.com/bignum/internal/processor"

//go:generate go run -C ../_asm ./mont -out ../mont/asm_amd64.s -stubs ../mont/asm_amd64.go -pkg mont

var (
	hasADX  = processor.Has(processor.Rows)
	hasIFMA = processor.Has(processor.IFMA)
)

const (
	// stripWords is how many words of the multiplier the kernels hold at once.
	stripWords = 8
	// fusedWords is the length up to which a whole product fits the registers.
	fusedWords = 5
)

// Mul implements [Form].
func (s *Scalar) Mul(z, x, y []uint64) {
	if n := len(s.m); n <= fusedWords && hasADX {
		mulFixedADX(&z[:n][0], &x[:n][0], &y[:n][0], &s.m[0], n, s.inverse)
	} else {
		s.mulThenReduce(z, x, y)
	}
}

// Square squares z in place, from one to a few dozen times.
func (s *Scalar) Square(z []uint64, times int) {
	if n := len(s.m); n <= fusedWords && hasADX {
		squareFixedADX(&z[:n][0], &s.m[0], n, s.inverse, times)
	} else {
		s.squareThenReduce(z, times)
	}
}

func reduce(z, t, m []uint64, inverse uint64) {
	switch n := len(m); {
	case !hasADX:
		reduceGo(z, t, m, inverse)
	case n <= stripWords:
		reduceFixedADX(&z[:n][0], &t[:2*n][0], &m[0], n, inverse)
	default:
		for i := 0; i < n; i += stripWords {
			reduceStripADX(&t[i : i+n][0], &m[0], n, min(n-i, stripWords), inverse)
		}
		addReduced(z, t[:n], t[n:], m)
	}
}

func mulDigits(z, x, y, m []uint64, digits int) (rough bool) {
	if !hasIFMA {
		return mulDigitsGo(z, x, y, m, digits)
	}
	width := len(m) / 2
	vectors := width / lanes
	return mulDigitsIFMA(&z[:width+1][0], &x[:width][0], &y[:digits+1][0], &m[0], digits, min(vectors, (vectors+everyUpTo)/2))
}
