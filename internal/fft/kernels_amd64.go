//go:build !purego

package fft

import "example.com/bignum/internal/processor"

// available lists the kernel sets that the processor runs, fastest first.
func available() (sets []*kernels) {
	if processor.Has(processor.Transforms512) {
		sets = append(sets, avx512Kernels())
	}
	if processor.Has(processor.Transforms256) {
		sets = append(sets, avx2Kernels())
	}
	return sets
}

func avx2Kernels() *kernels {
	return &kernels{
		name: "avx2", lanes: 4,
		forward:      [maxRadix + 1]passKernel{2: forward2AVX2, 4: forward4AVX2},
		inverse:      [maxRadix + 1]passKernel{2: inverse2AVX2, 4: inverse4AVX2, 5: inverse5AVX2, 6: inverse6AVX2, 7: inverse7AVX2},
		firstReal:    [maxRadix + 1]firstKernel{4: firstReal4AVX2, 5: firstReal5AVX2, 6: firstReal6AVX2, 7: firstReal7AVX2},
		firstComplex: [maxRadix + 1]firstKernel{4: firstComplex4AVX2, 5: firstComplex5AVX2, 6: firstComplex6AVX2, 7: firstComplex7AVX2},
		tails:        [...]tailKernel{multiplyAVX2, multiplyKeptAVX2, squareAVX2, keepAVX2},
		combine:      combineAVX2,
		join:         [...]joinKernel{15: join15AVX2, 16: join16AVX2, 17: join17AVX2, 18: join18AVX2, 19: join19AVX2},
	}
}

func avx512Kernels() *kernels {
	return &kernels{
		name: "avx512", lanes: 8,
		forward:      [maxRadix + 1]passKernel{2: forward2AVX512, 4: forward4AVX512, 8: forward8AVX512},
		inverse:      [maxRadix + 1]passKernel{2: inverse2AVX512, 4: inverse4AVX512, 5: inverse5AVX512, 6: inverse6AVX512, 7: inverse7AVX512, 8: inverse8AVX512},
		firstReal:    [maxRadix + 1]firstKernel{4: firstReal4AVX512, 5: firstReal5AVX512, 6: firstReal6AVX512, 7: firstReal7AVX512},
		firstComplex: [maxRadix + 1]firstKernel{4: firstComplex4AVX512, 5: firstComplex5AVX512, 6: firstComplex6AVX512, 7: firstComplex7AVX512},
		tails:        [...]tailKernel{multiplyAVX512, multiplyKeptAVX512, squareAVX512, keepAVX512},
		combine:      combineAVX512,
		join:         [...]joinKernel{15: join15AVX512, 16: join16AVX512, 17: join17AVX512, 18: join18AVX512, 19: join19AVX512},
	}
}
