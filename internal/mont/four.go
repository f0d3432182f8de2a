package mont

import (
	"math/bits"

	"example.com/bignum/internal/rawmem"
)

// Four is a [Fixed] of four words, the length of most elliptic curves. At this length the way to a kernel
// takes much of the time. So products have kernels that need not choose a length, and sums are in Go.
type Four struct {
	Fixed
	modulus [4]uint64
}

// NewFour prepares the odd m of four words.
func NewFour(m []uint64) Four { return Four{Fixed{NewScalar(m)}, [4]uint64(m)} }

// Add sets z = x + y, as x − (m − y), which cannot overflow.
func (f *Four) Add(z, x, y rawmem.Array) {
	y0, borrow := bits.Sub64(f.modulus[0], y[0], 0)
	y1, borrow := bits.Sub64(f.modulus[1], y[1], borrow)
	y2, borrow := bits.Sub64(f.modulus[2], y[2], borrow)
	y3, _ := bits.Sub64(f.modulus[3], y[3], borrow)
	z0, borrow := bits.Sub64(x[0], y0, 0)
	z1, borrow := bits.Sub64(x[1], y1, borrow)
	z2, borrow := bits.Sub64(x[2], y2, borrow)
	z3, borrow := bits.Sub64(x[3], y3, borrow)
	m0, m1, m2, m3 := f.masked(-borrow)
	storeSum(z, z0, z1, z2, z3, m0, m1, m2, m3)
}

// Sub sets z = x − y.
func (f *Four) Sub(z, x, y rawmem.Array) {
	z0, borrow := bits.Sub64(x[0], y[0], 0)
	z1, borrow := bits.Sub64(x[1], y[1], borrow)
	z2, borrow := bits.Sub64(x[2], y[2], borrow)
	z3, borrow := bits.Sub64(x[3], y[3], borrow)
	m0, m1, m2, m3 := f.masked(-borrow)
	storeSum(z, z0, z1, z2, z3, m0, m1, m2, m3)
}

// masked returns the modulus if the mask is all ones, and 0 if it is 0.
func (f *Four) masked(mask uint64) (m0, m1, m2, m3 uint64) {
	return f.modulus[0] & mask, f.modulus[1] & mask, f.modulus[2] & mask, f.modulus[3] & mask
}

// storeSum sets z = x + y modulo B⁴.
func storeSum(z rawmem.Array, x0, x1, x2, x3, y0, y1, y2, y3 uint64) {
	var carry uint64
	z[0], carry = bits.Add64(x0, y0, 0)
	z[1], carry = bits.Add64(x1, y1, carry)
	z[2], carry = bits.Add64(x2, y2, carry)
	z[3], _ = bits.Add64(x3, y3, carry)
}
