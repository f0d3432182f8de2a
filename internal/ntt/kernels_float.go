//go:build !purego && (amd64 || arm64)

package ntt

import "math"

// floatKernels returns what the vector sets share. Their residues are signed
// integers held in float64, and their constants lie in (−p/2, p/2).
func floatKernels(name string, lanes int) *kernels {
	k := &kernels{name: name, lanes: lanes, encode: encodeFloat, encodeScale: encodeFloat}
	k.modulus = func(f prime) modulus {
		return modulus{math.Float64bits(float64(f.p)), math.Float64bits(f.reciprocal())}
	}
	k.assemble[twoBy40], k.assemble[threeBy64] = assemble40Asm, assemble64Asm
	k.assemble[fourBy88], k.assemble[fourBy80] = assemble88Asm, assemble80Asm
	return k
}

func encodeFloat(f prime, x uint64) uint64 {
	if x > f.p/2 {
		x -= f.p
	}
	return math.Float64bits(float64(int64(x)))
}
