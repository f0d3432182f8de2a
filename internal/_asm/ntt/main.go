// Command ntt generates the amd64 kernels of package ntt, for AVX2, in two forms, and AVX-512.
// The contracts are with the kernels type there, and the reasons why the
// arithmetic is exact are in docs/exactness.md.
package main

import b "github.com/mmcloughlin/avo/build"

// A shape is a number of primes and the width of a coefficient in bits.
type shape struct{ primes, width int }

var shapes = []shape{{2, 40}, {3, 64}, {4, 88}, {4, 80}}

func main() {
	b.ConstraintExpr("!purego")
	for _, v := range []*vectors{
		{suffix: "AVX2", depth: 2, batch: 2, unroll: 2},
		{suffix: "AVX512", depth: 3, batch: 4, unroll: 2},
	} {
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
