package residue

import "example.com/bignum/internal/processor"

// The lengths of the modulus, in words, at which the fastest method changes. They come
// from BenchmarkCalibrate; tests lower them.
var (
	// From vectorThreshold, Montgomery's form is fastest in vectors.
	vectorThreshold = 7
	// Up to scalarLimit, Montgomery's form in words beats division.
	scalarLimit = processor.Threshold{IFMA: 80, AVX512: 80, AVX2: 104, NEON: 166, N1: 64, Portable: 166}.InUse()
	// From foldThreshold, folding beats division. It is at least 3, so that n is above 64.
	foldThreshold = 6
	// From these lengths, folding also beats Montgomery's form: modulo 2^n ± 1, and for any greater k.
	shiftFormThreshold  = processor.Threshold{IFMA: 36, AVX512: 9, AVX2: 9, NEON: 9, N1: 9, Portable: 6}.InUse()
	divideFormThreshold = processor.Threshold{IFMA: 56, AVX512: 12, AVX2: 12, NEON: 12, N1: 12, Portable: 6}.InUse()
)
