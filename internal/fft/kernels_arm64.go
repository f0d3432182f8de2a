//go:build !purego

package fft

import "example.com/bignum/internal/processor"

// available lists the kernel sets that the processor runs, fastest first.
func available() []*kernels {
	if processor.Has(processor.NEON) {
		return []*kernels{neonKernels()}
	}
	return nil
}

// neonKernels take two registers for a vector of four lanes.
func neonKernels() *kernels {
	return &kernels{
		name: "neon", lanes: 4,
		forward:      [maxRadix + 1]passKernel{2: forward2NEON, 4: forward4NEON},
		inverse:      [maxRadix + 1]passKernel{2: inverse2NEON, 4: inverse4NEON, 5: inverse5NEON, 6: inverse6NEON, 7: inverse7NEON},
		firstReal:    [maxRadix + 1]firstKernel{4: firstReal4NEON, 5: firstReal5NEON, 6: firstReal6NEON, 7: firstReal7NEON},
		firstComplex: [maxRadix + 1]firstKernel{4: firstComplex4NEON, 5: firstComplex5NEON, 6: firstComplex6NEON, 7: firstComplex7NEON},
		tails:        [...]tailKernel{multiplyNEON, multiplyKeptNEON, squareNEON, keepNEON},
		combine:      combineNEON,
		join:         [...]joinKernel{15: join15NEON, 16: join16NEON, 17: join17NEON, 18: join18NEON, 19: join19NEON},
	}
}
