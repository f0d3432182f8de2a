package main

import (
	"fmt"

	a "example.com/bignum/internal/gen/_asm/arm"
	"example.com/bignum/internal/gen/_asm/contract"
)

// pass emits one level of butterflies on consecutive blocks.
func pass(radix int, forward bool) {
	name := "inverse"
	if forward {
		name = "forward"
	}
	k := begin(fmt.Sprint(name, radix), contract.PassParams)
	butterfly := k.plane.Inverse
	if forward {
		butterfly = k.plane.Forward
	}
	vectors := 1 // in one round of the loop
	if radix <= 4 {
		vectors = 2
	}
	k.holdFactors(radix)
	block, pitch, table := a.Base("x"), a.Arg("pitch"), a.Base("twiddles")
	a.Repeat(a.Len("twiddles"), 2*(radix-1), func() {
		twiddle, at := k.twiddles(table, 0, radix), rows(block, pitch, 3, radix)
		a.Advance(2*(radix-1), table)
		a.Add(block, at[radix-1], a.Left(pitch, 3))
		k.Loop(a.Arg("run"), vectors*complexWords, at, func() {
			for part := range vectors * halves {
				i, half := part/halves, part%halves
				butterfly(radix,
					func(p int) number { return k.load(at[p], i, half) },
					twiddle,
					func(j int, x number) { storeBy(k.Store, at[j], i, half, x) })
			}
		})
	})
	k.End()
}
