// Command fft generates the amd64 kernels of package fft, for AVX2 and AVX-512.
// The contracts are with the kernels type there, and the arithmetic is in package formula.
package main

import (
	b "github.com/mmcloughlin/avo/build"

	"example.com/bignum/internal/fft/formula"
	"example.com/bignum/internal/gen/_asm/straight"
)

func main() {
	b.ConstraintExpr("!purego")
	for _, s := range []set{{"AVX2", 4}, {"AVX512", 8}} {
		for radix := 4; radix <= 7; radix++ {
			s.first(radix, false)
			s.first(radix, true)
		}
		for radix := 2; radix <= s.lanes; radix *= 2 {
			s.pass(radix, true)
			s.pass(radix, false)
		}
		for radix := 5; radix <= 7; radix++ {
			s.pass(radix, false)
		}
		s.tails()
		s.combine()
		for width := formula.MinWidth; width <= formula.MaxWidth; width++ {
			s.join(width)
		}
	}
	straight.WriteNumbers()
	b.Generate()
}
