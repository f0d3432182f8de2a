//go:build !purego

package ntt

import "example.com/bignum/internal/processor"

// available lists the kernel sets that the processor runs, fastest first.
func available() []*kernels {
	if processor.Has(processor.NEON) {
		return []*kernels{neonKernels(), portableKernels()}
	}
	return []*kernels{portableKernels()}
}

// neonKernels take two registers for a vector of four lanes, which halves the transpositions.
func neonKernels() *kernels {
	k := floatKernels("neon", 4)
	k.forward2, k.inverse2, k.cross, k.combine = forward2NEON, inverse2NEON, crossNEON, combineNEON
	k.forward4, k.inverse4, k.forwardTail, k.inverseTail = forward4NEON, inverse4NEON, forwardTailNEON, inverseTailNEON
	k.scatter4, k.gather4 = scatter4NEON, gather4NEON
	k.pointwise, k.scale = pointwiseNEON, scaleNEON
	k.pack[threeBy64], k.garner[threeBy64] = pack64NEON, garner3NEON
	k.pack[fourBy88], k.garner[fourBy88] = pack88NEON, garner4NEON
	k.pack[fourBy80], k.garner[fourBy80] = pack80NEON, garner4NEON
	return k
}
