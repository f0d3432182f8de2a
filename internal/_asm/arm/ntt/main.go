// Command ntt generates the NEON kernels of package ntt. The contracts are with the
// kernels type there, and the arithmetic is in package formula.
package main

import (
	"math"

	a "example.com/bignum/internal/_asm/arm"
	"example.com/bignum/internal/ntt/formula"
)

// A shape is a number of primes and the width of a coefficient in bits.
type shape struct{ primes, width int }

var shapes = []shape{{2, 40}, {3, 64}, {4, 88}, {4, 80}}

const doc = "is described with the kernels type."

func main() {
	rounder := math.Float64bits(formula.RounderValue)
	n := newNEON(a.Data("rounder", rounder, rounder))
	n.pairKernels()
	n.radix4("forward4", true, false)
	n.radix4("inverse4", false, false)
	n.radix4("scatter4", true, true)
	n.radix4("gather4", false, true)
	n.tail("forwardTail", true)
	n.tail("inverseTail", false)
	n.products()
	for _, s := range shapes {
		n.pack(s.width)
		assemble(s)
	}
	for primes := 2; primes <= 4; primes++ {
		n.garner(primes)
	}
	a.Generate("ntt")
}
