package mont

import "math/bits"

// Inverse returns 1/x modulo B, for an odd x.
func Inverse(x uint64) uint64 {
	y := 3*x ^ 2 // right to 5 bits
	// If x·y = 1 − e, then 1/x = y·(1 + e)(1 + e²)(1 + e⁴)…
	e := 1 - x*y
	for range 4 {
		y, e = y*(1+e), e*e
	}
	return y
}

// A Word is an odd modulus of one word, with R = B. Elements are below it.
type Word struct{ m, inverse uint64 }

// NewWord prepares the odd m.
func NewWord(m uint64) Word { return Word{m, Inverse(m)} }

// Enter returns x·R, for any x.
func (w Word) Enter(x uint64) uint64 { return bits.Rem64(x, 0, w.m) }

// Leave returns x/R.
func (w Word) Leave(x uint64) uint64 { return w.Mul(x, 1) }

// Mul returns x·y/R.
func (w Word) Mul(x, y uint64) uint64 {
	hi, lo := bits.Mul64(x, y)
	multiple, _ := bits.Mul64(lo*w.inverse, w.m)
	return w.Sub(hi, multiple)
}

// Sub returns x − y.
func (w Word) Sub(x, y uint64) uint64 {
	z := x - y
	if x < y {
		z += w.m
	}
	return z
}
