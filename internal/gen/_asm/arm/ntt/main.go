// Command ntt generates the NEON kernels of package ntt. The contracts are with the
// kernels type there, and the arithmetic is in package formula.
package main

import (
	"math"

	a "example.com/bignum/internal/gen/_asm/arm"
	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/ntt/formula"
)

func main() {
	rounder := math.Float64bits(formula.RounderValue)
	n := newBackEnd(a.Data("rounder", rounder, rounder))
	n.pairKernels()
	for _, k := range contract.Radix4Kernels {
		n.radix4(k)
	}
	n.tail("forwardTail", true)
	n.tail("inverseTail", false)
	n.pointwise()
	n.scale()
	for _, s := range contract.Shapes {
		n.pack(s.Width)
		assemble(s)
	}
	for primes := 3; primes <= 4; primes++ {
		n.garner(primes)
	}
	a.Generate("ntt")
}
