//go:build !purego && (amd64 || arm64)

package ntt

import (
	"math"

	"example.com/bignum/internal/ntt/formula"
)

// floatKernels returns what the vector sets share. Their residues are signed
// integers held in float64, and their constants lie in (−p/2, p/2).
func floatKernels(name string, lanes int) *kernels {
	k := &kernels{name: name, lanes: lanes, encode: encodeFloat, scaleFor: reciprocalOfLength}
	k.modulus = func(f prime) (m modulus) {
		for c := range m {
			m[c] = math.Float64bits(f.float(formula.Constant(c)))
		}
		return m
	}
	k.assemble[threeBy64] = assemble64Asm
	k.assemble[fourBy88], k.assemble[fourBy80] = assemble88Asm, assemble80Asm
	return k
}

// reciprocalOfLength is exact, since the length is a power of two.
func reciprocalOfLength(_ prime, length int) uint64 { return math.Float64bits(1 / float64(length)) }

func encodeFloat(f prime, x uint64) uint64 {
	if x > f.p/2 {
		x -= f.p
	}
	return math.Float64bits(float64(int64(x)))
}
