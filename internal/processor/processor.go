// Package processor says which processor features are in use, and so which
// kernels and thresholds. GODEBUG switches features off, as in cpu.avx2=off, and
// the build tag purego all of them.
package processor

// Features is a set of the extensions that kernels need.
type Features uint

// The features of amd64, and then of arm64.
const (
	POPCNT Features = 1 << iota
	LZCNT
	BMI1 // which has TZCNT
	BMI2
	ADX
	AVX
	AVX2
	FMA
	AVX512 // F, VL and DQ
	// VBMI also marks the processors that do not slow their clock for a few 512-bit instructions.
	VBMI
	IFMA
	// Zen stands for AMD's processors, which round a vector as quickly as they add two.
	Zen

	NEON
	// N1 is the Neoverse N1, where a product of words takes six times as long as on its successors.
	N1
)

// What each family of kernels needs. No feature implies another: a hypervisor may hide any
// one. A test checks these sets against the instructions of every kernel that they let run.
const (
	bmi            = BMI1 | BMI2 // QEMU runs the shifts of BMI2 only if it also has BMI1
	GCD            = bmi
	Rows           = bmi | ADX | LZCNT
	Vectors256     = AVX | AVX2
	Vectors512     = Vectors256 | AVX512
	VectorRows     = Rows | Vectors512 | VBMI
	VectorDigits   = Vectors512 | IFMA
	VectorProducts = VectorRows | IFMA
	Transforms256  = bmi | Vectors256 | FMA
	Transforms512  = Transforms256 | AVX512
)

// Has reports whether all of f are in use.
func Has(f Features) bool { return inUse&f == f }

// A Threshold has one value for each set of kernels. docs/CONTRIBUTING.md says how they are calibrated.
type Threshold struct {
	IFMA     int // AVX-512 with IFMA
	AVX512   int // AVX-512 without IFMA
	AVX2     int
	NEON     int
	N1       int // NEON on a Neoverse N1
	Portable int // transforms in Go
}

// InUse returns the value for the kernels that are in use.
func (t Threshold) InUse() int {
	switch {
	case Has(Transforms512 | VectorProducts):
		return t.IFMA
	case Has(Transforms512):
		return t.AVX512
	case Has(Transforms256):
		return t.AVX2
	case Has(NEON | N1):
		return t.N1
	case Has(NEON):
		return t.NEON
	}
	return t.Portable
}
