// Command ntt generates the amd64 kernels of package ntt, for AVX2, in two forms, and AVX-512.
// The contracts are with the kernels type there, and the arithmetic is in package formula.
package main

import (
	b "github.com/mmcloughlin/avo/build"

	"example.com/bignum/internal/ntt/formula"
)

// A shape is a number of primes and the width of a coefficient in bits.
type shape struct{ primes, width int }

var shapes = []shape{{2, 40}, {3, 64}, {4, 88}, {4, 80}}

func main() {
	b.ConstraintExpr("!purego")
	for _, v := range []*vectors{newVectors("AVX2", formula.AVX2), newVectors("AVX512", formula.AVX512)} {
		v.pairKernels()
		for _, k := range radix4Kinds {
			v.radix4(k)
		}
		v.tail("forwardTail", true)
		v.tail("inverseTail", false)
		v.pointwise()
		v.weightedProducts()
		v.scale()
		for _, s := range shapes {
			v.pack(s.width)
		}
		for primes := 2; primes <= 4; primes++ {
			v.garner(primes)
		}
	}
	zenKernels()
	for _, s := range shapes {
		assemble(s)
	}
	b.Generate()
}
