//go:build !purego && (amd64 || arm64)

package mont

// stripWords is how many words of the multiplier the kernels hold at once.
const stripWords = 8

// Mul implements [Form].
func (s *Scalar) Mul(z, x, y []uint64) {
	if n := len(s.m); n <= fusedWords && hasRows {
		mulFixedAsm(&z[:n][0], &x[:n][0], &y[:n][0], &s.m[0], n, s.inverse)
	} else {
		s.mulThenReduce(z, x, y)
	}
}

// Square squares z in place, from one to a few dozen times.
func (s *Scalar) Square(z []uint64, times int) {
	if n := len(s.m); n <= fusedWords && hasRows {
		squareFixedAsm(&z[:n][0], &s.m[0], n, s.inverse, times)
	} else {
		s.squareThenReduce(z, times)
	}
}

func reduce(z, t, m []uint64, inverse uint64) {
	switch n := len(m); {
	case !hasRows:
		reduceGo(z, t, m, inverse)
	case n <= stripWords:
		reduceFixedAsm(&z[:n][0], &t[:2*n][0], &m[0], n, inverse)
	default:
		for i := 0; i < n; i += stripWords {
			reduceStripAsm(&t[i : i+n][0], &m[0], n, min(n-i, stripWords), inverse)
		}
		addReduced(z, t[:n], t[n:], m)
	}
}
