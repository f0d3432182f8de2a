package mul

import (
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/processor"
)

// thresholds are the operand lengths, in words, from which each method beats
// the one before it. They come from BenchmarkCalibrate; tests lower them.
type thresholds struct{ karatsuba, toom, ntt int }

var (
	forProducts = thresholds{
		karatsuba: processor.Pick(240, 42, 42, 43, 22, 32),
		toom:      processor.Pick(640, 200, 200, 270, 120, 160),
		ntt:       processor.Pick(420, 112, 172, 500, 157, 720),
	}
	forSquares = thresholds{
		karatsuba: processor.Pick(220, 72, 72, 67, 28, 50),
		toom:      processor.Pick(640, 300, 300, 430, 172, 172),
		ntt:       processor.Pick(320, 135, 240, 580, 240, 800),
	}
	maxFactor = limb.MaxFactor
)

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
