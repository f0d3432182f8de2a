package mul

import (
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/processor"
)

// thresholds are the operand lengths, in words, from which each method beats
// the one before it. They come from BenchmarkCalibrate; tests lower them.
type thresholds struct{ karatsuba, toom, transform int }

// Operands of under leastTransform words gain little from a transform, since they do not fill the shortest.
// Its scratch would also exceed what docs/budgets.md allows a call on up to 4,096 bits.
const leastTransform = 66

var (
	forProducts = thresholds{
		karatsuba: processor.Threshold{IFMA: 240, AVX512: 42, AVX2: 42, NEON: 43, N1: 22, Portable: 32}.InUse(),
		toom:      processor.Threshold{IFMA: 640, AVX512: 200, AVX2: 200, NEON: 270, N1: 120, Portable: 160}.InUse(),
		transform: processor.Threshold{IFMA: 170, AVX512: leastTransform, AVX2: leastTransform, NEON: 118, N1: leastTransform, Portable: 720}.InUse(),
	}
	forSquares = thresholds{
		karatsuba: processor.Threshold{IFMA: 220, AVX512: 72, AVX2: 72, NEON: 67, N1: 28, Portable: 50}.InUse(),
		toom:      processor.Threshold{IFMA: 640, AVX512: 300, AVX2: 300, NEON: 430, N1: 172, Portable: 172}.InUse(),
		transform: processor.Threshold{IFMA: 130, AVX512: leastTransform, AVX2: 72, NEON: 135, N1: 67, Portable: 800}.InUse(),
	}
	maxFactor = limb.MaxFactor
)

func limitsFor(square bool) *thresholds {
	if square {
		return &forSquares
	}
	return &forProducts
}

// takesRows reports whether one call of the schoolbook method is the fastest way for the lengths x ≥ y.
func (t *thresholds) takesRows(x, y int) bool { return t.beforeKaratsuba(x, y) && !t.transforms(x, y) }

// beforeKaratsuba is takesRows for a product that may not use a transform.
func (t *thresholds) beforeKaratsuba(x, y int) bool { return x <= maxFactor && y < t.karatsuba }

// transforms reports whether a transform is the fastest way for these lengths.
// Its cost follows their sum, so it also takes lopsided operands.
func (t *thresholds) transforms(x, y int) bool {
	return 2*min(x, y) >= t.transform && x+y >= 2*t.transform
}

// transformsFor is transforms for a product that saves a third by keeping an
// operand's transform, or half by wrapping around.
func transformsFor(x, y int, keep Keep, wraps bool) bool {
	words := forProducts.transform
	if keep != KeepNothing {
		words = words * 2 / 3
	}
	if wraps {
		words = words * 2 / 3
	}
	return transformsFrom(max(words, leastForParts), x, y)
}

// leastForParts limits those savings, since no transform is shorter than the shortest.
var leastForParts = processor.Threshold{IFMA: 113, AVX512: leastTransform, AVX2: leastTransform, NEON: 85, N1: leastTransform}.InUse()

// transformsForSums is transforms for the products of a [Matrix], which take under half the time of single ones.
func transformsForSums(x, y int) bool {
	return transformsFrom(max(forProducts.transform*4/9, leastTransform), x, y)
}

// transformsFrom is transforms for a threshold that is lowered to so many words.
func transformsFrom(words, x, y int) bool {
	t := thresholds{transform: min(words, forProducts.transform)}
	return t.transforms(x, y)
}
