package div

import (
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/processor"
)

// The lengths, in words, from which each method is the faster. They come from
// BenchmarkCalibrate; tests lower them.
var (
	recursiveThreshold = processor.Threshold{IFMA: 32, AVX512: 48, AVX2: 48, NEON: 90, N1: 54, Portable: 90}.InUse()
	// newtonThreshold is for one division of 2n words by n.
	newtonThreshold = processor.Threshold{IFMA: 66, AVX512: 115, AVX2: 125, NEON: 250, N1: 128, Portable: 900}.InUse()
	// reciprocalThreshold is for Newton's iteration against one division.
	reciprocalThreshold = 21
	// shortQuotient digits are too few for a product to beat their rows.
	shortQuotient = 5
	schoolbookRun = 1 << 9
	// Up to narrowingWords of divisor, a quotient alone is fastest in rows that grow shorter.
	narrowingWords = limb.KernelDivisorWords
)

// usesNewton decides for a quotient of m words and a divisor of n. A long
// quotient spreads the cost of the reciprocal.
func usesNewton(m, n int) bool {
	return 3*min(m, n) >= newtonThreshold && m+n >= 2*newtonThreshold && 2*m >= newtonThreshold
}

// usesStoredReciprocal decides for a divisor of n words whose reciprocal is free.
func usesStoredReciprocal(n int) bool { return n > 1 && 3*n >= newtonThreshold }
