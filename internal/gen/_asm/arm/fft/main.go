// Command fft generates the NEON kernels of package fft. The contracts are with the
// kernels type there, and the arithmetic is in package formula.
package main

import (
	"example.com/bignum/internal/fft/formula"
	a "example.com/bignum/internal/gen/_asm/arm"
)

func main() {
	for radix := 4; radix <= 7; radix++ {
		first(radix, false)
		first(radix, true)
	}
	for _, radix := range []int{2, 4} {
		pass(radix, true)
	}
	for _, radix := range []int{2, 4, 5, 6, 7} {
		pass(radix, false)
	}
	tails()
	combine()
	for width := formula.MinWidth; width <= formula.MaxWidth; width++ {
		join(width)
	}
	a.Generate("fft")
}
