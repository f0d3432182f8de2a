//go:build !purego

package gcd

import "example.com/bignum/internal/processor"

var hasKernels = processor.Has(processor.BMI2)
