// Package mont multiplies modulo an odd number m without dividing, after
// Montgomery, "Modular multiplication without trial division" (1985).
//
// A residue x is held as x·R, for a power of two R above m. A product then has
// one factor R too many. Adding the multiple of m that clears its low bits
// makes the division by R a shift. Throughout, B is 2^64.
package mont

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/processor"
)

//go:generate go run -C ../gen/_asm ./mont -out ../../mont/asm_amd64.s -stubs ../../mont/asm_amd64.go -pkg mont
//go:generate go run -C ../gen/_asm ./arm/mont ../../mont

// A Form is a way to hold residues and multiply them. It works in scratch and
// belongs to one goroutine. A result may be the same slice as an operand.
type Form interface {
	// Len returns the words of an element.
	Len() int
	// Shift returns the logarithm of R.
	Shift() int
	// Pack makes the element z of x, which is below m and has its length.
	Pack(z, x []uint64)
	// Unpack returns a number congruent to x/R, valid until the Form's next call.
	Unpack(x []uint64) []uint64
	// Mul sets z = x·y/R.
	Mul(z, x, y []uint64)
	// Add adds y, which comes from Pack, to z, which comes from Mul.
	Add(z, y []uint64)
}

// The lengths of the modulus, in words, at which the fastest method changes.
// They come from BenchmarkCalibrate in package residue.
const vectorThreshold = 6

var scalarLimit = processor.Threshold{IFMA: 80, AVX512: 80, AVX2: 104, NEON: 166, N1: 64, Portable: 166}.InUse()

// New returns the fastest Form for the trimmed, odd m, or nil if m is so long
// that division is faster.
func New(j *job.Job, m []uint64) Form {
	switch {
	case hasIFMA && len(m) >= vectorThreshold && FitsVector(m):
		return NewVector(j, m)
	case len(m) <= scalarLimit:
		return NewScalar(j, m)
	}
	return nil
}
