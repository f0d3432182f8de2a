// Package tuning chooses among thresholds that were calibrated for each
// combination of kernels. docs/performance.md gives the method.
package tuning

import (
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/ntt"
)

// Pick returns the value for the kernels in use: AVX-512 with IFMA, AVX-512
// without it, AVX2, or portable transforms.
func Pick(ifma, avx512, avx2, portable int) int {
	switch {
	case ntt.Kernels() == "portable":
		return portable
	case ntt.Kernels() == "avx2":
		return avx2
	case limb.Kernels() == "ifma":
		return ifma
	}
	return avx512
}
