//go:build !purego

package ntt

import (
	"slices"

	"example.com/bignum/internal/processor"
)

// available lists the kernel sets that the processor runs, fastest first.
func available() []*kernels {
	var sets []*kernels
	if processor.Has(processor.Transforms512) {
		sets = append(sets, avx512Kernels())
	}
	if processor.Has(processor.Transforms256) {
		both := []*kernels{avx2Kernels(), zenKernels()}
		if processor.Has(processor.Zen) {
			slices.Reverse(both)
		}
		sets = append(sets, both...)
	}
	return append(sets, portableKernels())
}

func avx2Kernels() *kernels {
	k := floatKernels("avx2", 4)
	k.forward2, k.inverse2, k.cross, k.combine = forward2AVX2, inverse2AVX2, crossAVX2, combineAVX2
	k.forward4, k.inverse4, k.forwardTail, k.inverseTail = forward4AVX2, inverse4AVX2, forwardTailAVX2, inverseTailAVX2
	k.scatter4, k.gather4 = scatter4AVX2, gather4AVX2
	k.pointwise, k.scale = pointwiseAVX2, scaleAVX2
	k.pack[threeBy64], k.garner[threeBy64] = pack64AVX2, garner3AVX2
	k.pack[fourBy88], k.garner[fourBy88] = pack88AVX2, garner4AVX2
	k.pack[fourBy80], k.garner[fourBy80] = pack80AVX2, garner4AVX2
	return k
}

// zenKernels are those for AVX2, with the busiest arranged for AMD's pipes.
func zenKernels() *kernels {
	k := avx2Kernels()
	k.variant = " for Zen"
	k.forward4, k.inverse4, k.scatter4, k.gather4 = forward4Zen, inverse4Zen, scatter4Zen, gather4Zen
	k.forwardTail, k.inverseTail = forwardTailZen, inverseTailZen
	return k
}

func avx512Kernels() *kernels {
	k := floatKernels("avx512", 8)
	k.forward2, k.inverse2, k.cross, k.combine = forward2AVX512, inverse2AVX512, crossAVX512, combineAVX512
	k.forward4, k.inverse4, k.forwardTail, k.inverseTail = forward4AVX512, inverse4AVX512, forwardTailAVX512, inverseTailAVX512
	k.scatter4, k.gather4 = scatter4AVX512, gather4AVX512
	k.pointwise, k.scale = pointwiseAVX512, scaleAVX512
	k.pack[threeBy64], k.garner[threeBy64] = pack64AVX512, garner3AVX512
	k.pack[fourBy88], k.garner[fourBy88] = pack88AVX512, garner4AVX512
	k.pack[fourBy80], k.garner[fourBy80] = pack80AVX512, garner4AVX512
	return k
}
