package mul

import (
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/ntt"
)

// thresholds are the operand lengths, in words, from which each method beats
// the one before it. They come from BenchmarkCalibrate; tests lower them.
type thresholds struct{ karatsuba, toom, ntt int }

var (
	forProducts, forSquares = calibrated()
	maxFactor               = limb.MaxFactor
)

func calibrated() (products, squares thresholds) {
	if limb.Kernels() == "ifma" {
		return thresholds{240, 640, 400}, thresholds{220, 640, 300}
	}
	switch ntt.Kernels() {
	case "avx512":
		return thresholds{32, 200, 96}, thresholds{56, 200, 112}
	case "avx2":
		return thresholds{32, 200, 160}, thresholds{56, 200, 180}
	default:
		return thresholds{24, 150, 1000}, thresholds{40, 200, 1000}
	}
}

// transforms reports whether a transform is the fastest way for these lengths.
// Its cost follows their sum, so it also takes lopsided operands.
func (t *thresholds) transforms(x, y int) bool { return 2*min(x, y) >= t.ntt && x+y >= 2*t.ntt }

// transformsFor is transforms for a product that saves a third by keeping an
// operand's transform, or half by wrapping around.
func transformsFor(x, y int, keep Keep, wraps bool) bool {
	t := forProducts
	if keep != KeepNothing {
		t.ntt = t.ntt * 2 / 3
	}
	if wraps {
		t.ntt = t.ntt * 2 / 3
	}
	return t.transforms(x, y)
}
