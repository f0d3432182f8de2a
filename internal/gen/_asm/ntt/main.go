// Command ntt generates the amd64 kernels of package ntt, for AVX2, in two forms, and AVX-512.
// The contracts are with the kernels type there, and the arithmetic is in package formula.
package main

import (
	b "github.com/mmcloughlin/avo/build"

	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/straight"
	"example.com/bignum/internal/ntt/formula"
)

func main() {
	b.ConstraintExpr("!purego")
	for _, v := range []*vectors{newVectors("AVX2", formula.AVX2), newVectors("AVX512", formula.AVX512)} {
		v.pairKernels()
		for _, k := range contract.Radix4Kernels {
			v.radix4(k)
		}
		v.tail("forwardTail", true)
		v.tail("inverseTail", false)
		v.pointwise()
		v.scale()
		for _, s := range contract.Shapes {
			v.pack(s.Width)
		}
		for primes := 3; primes <= 4; primes++ {
			v.garner(primes)
		}
	}
	zenKernels()
	for _, s := range contract.Shapes {
		if s.Width == 64 {
			assembleWords()
		} else {
			assemble(s)
		}
	}
	straight.WriteNumbers()
	b.Generate()
}
