package mul

import (
	"testing"

	"example.com/bignum/internal/measure/paired"
	tw "example.com/bignum/internal/test/testwords"
)

func BenchmarkCalibrate(b *testing.B) {
	for _, kind := range []struct {
		name   string
		limits *thresholds
	}{{"products", &forProducts}, {"squares", &forSquares}} {
		operation := func(n int) func() {
			z, x, y := tw.Junk(2*n), tw.New(1).Uniform(n), tw.New(2).Uniform(n)
			if kind.limits == &forSquares {
				y = x
			}
			return func() { Mul(nil, z, x, y) }
		}
		paired.Calibrate(b, kind.name+".transform", &kind.limits.transform, 32, 2000, operation)
		tw.Override(b, &kind.limits.transform, never)
		paired.Calibrate(b, kind.name+".toom", &kind.limits.toom, 60, 1000, operation)
		tw.Override(b, &kind.limits.toom, never)
		paired.Calibrate(b, kind.name+".karatsuba", &kind.limits.karatsuba, 8, maxFactor, operation)
	}
}
