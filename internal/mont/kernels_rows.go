//go:build !purego && (amd64 || arm64)

package mont

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// stripWords is how many words of the multiplier the kernels hold at once.
const stripWords = 8

// Fixed is a [Scalar] so short that each operation is one kernel with no loop.
type Fixed struct{ Scalar }

// SuitsFixed reports whether [Fixed] has kernels for m, which has at least three words.
func SuitsFixed(m []uint64) bool { return hasRows && len(m) <= mostFixed }

// Mul sets z = x·y/R.
func (f *Fixed) Mul(_ *job.Job, z, x, y rawmem.Array) {
	if x == y {
		squareFixedAsm(z, x, rawmem.ArrayOf(f.m), len(f.m), f.inverse)
	} else {
		mulFixedAsm(z, x, y, rawmem.ArrayOf(f.m), len(f.m), f.inverse)
	}
}

// Add sets z = x + y.
func (f *Fixed) Add(z, x, y rawmem.Array) { addFixedAsm(z, x, y, rawmem.ArrayOf(f.m), len(f.m)) }

// Sub sets z = x − y.
func (f *Fixed) Sub(z, x, y rawmem.Array) { subFixedAsm(z, x, y, rawmem.ArrayOf(f.m), len(f.m)) }

// Mul sets z = x·y/R.
func (f *Four) Mul(_ *job.Job, z, x, y rawmem.Array) {
	if x == y {
		squareFourAsm(z, x, &f.modulus, f.inverse)
	} else {
		mulFourAsm(z, x, y, &f.modulus, f.inverse)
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
		limb.AddMod(z, t[:n], t[n:], m)
	}
}
