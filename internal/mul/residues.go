package mul

import (
	"slices"

	"example.com/bignum/internal/fft"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/parallel"
)

// These functions recover a number from its residue and its low words. The modulus is either B^m − 1, just
// below a power of B, or B^m + 1, just above. A residue has m words in the first case and m+1 in the second.

// cancelBelow sets z to the number that is congruent to a − product and has these low words. It spoils product and low.
func cancelBelow(j *job.Job, z, a, product, low []uint64) {
	m, residue := len(product), product
	if len(z) >= m {
		residue = z[:m]
	}
	if len(a) < m {
		a = fold(j, j.Words(m), a)
	}
	limb.Decrease(residue, parallel.Sub(j, residue, a, product))
	addAround(j, residue, a[m:])
	if len(z) < m {
		parallel.Set(j, z, residue)
	}
	if len(low) == 0 {
		clearIfAllOnes(z, residue)
	} else {
		unwrapBelow(z, low)
	}
}

// cancelAbove is cancelBelow for the other modulus, by which the pieces of a alternate in sign.
func cancelAbove(j *job.Job, z, a, product, low []uint64) {
	m := len(product) - 1
	if len(a) < m {
		a = fold(j, j.Words(m), a)
	}
	residue := product[:m]
	carry := -int64(product[m] + limb.Sub(residue, a, residue))
	for at := m; at < len(a); at += m {
		piece := a[at:min(at+m, len(a))]
		if at/m%2 == 1 {
			carry -= int64(limb.SubFrom(residue, piece))
		} else {
			carry += int64(limb.AddTo(residue, piece))
		}
	}
	product[m] = fft.Settle(residue, carry)
	copy(z, product)
	if len(low) > 0 {
		unwrapAbove(z, low)
	}
}

// unwrapBelow recovers a number below B^s·(B^m − 1), for s = len(low) ≤ m = len(z) − s,
// from its residue at the start of z and its low words. It is
// residue + t·(B^m − 1) for some t < B^s, which modulo B^s is residue − t.
func unwrapBelow(z, low []uint64) {
	residue, t := z[:len(z)-len(low)], low
	clearIfAllOnes(residue, residue)
	limb.Sub(t, residue, low)
	copy(z[len(residue):], t)
	limb.SubFrom(z, t)
}

// unwrapAbove is unwrapBelow for the other modulus and s > 0. The number
// is residue + t·(B^m + 1), which modulo B^s is residue + t.
func unwrapAbove(z, low []uint64) {
	m, t := len(z)-len(low), low
	top := z[m]
	limb.Sub(t, low, z)
	copy(z[m:], t)
	limb.Increase(z[m:], top)
	limb.AddTo(z, t)
}

// clearIfAllOnes clears z if the residue is the second form of zero.
func clearIfAllOnes(z, residue []uint64) {
	if !slices.ContainsFunc(residue, func(w uint64) bool { return w != 1<<64-1 }) {
		clear(z)
	}
}

// fold sets z to x modulo B^len(z) − 1, with all ones standing for zero, and returns it.
func fold(j *job.Job, z, x []uint64) []uint64 {
	parallel.Set(j, z, x)
	addAround(j, z, x[min(len(z), len(x)):])
	return z
}

// addAround adds x to z modulo B^len(z) − 1.
func addAround(j *job.Job, z, x []uint64) {
	for at := 0; at < len(x); at += len(z) {
		limb.Increase(z, parallel.AddTo(j, z, x[at:min(at+len(z), len(x))]))
	}
}
