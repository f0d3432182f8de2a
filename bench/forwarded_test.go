package bench

import (
	"math/big"
	"testing"

	"example.com/bignum/internal/measure/paired"
	fast "example.com/bignum/natural/big"
)

// BenchmarkForwarded times methods of Rat and Float that only call math/big. Its loops are written
// out, since the compiler inlines nearly all of those methods. Rat.Neg and Float.SetInt64 are the exceptions.
func BenchmarkForwarded(b *testing.B) {
	r, x := new(big.Rat), big.NewRat(22, 7)
	z, y := new(big.Float), big.NewFloat(0.1)
	ourR, ourX, ourZ, ourY := fast.RatFromStd(r), fast.RatFromStd(x), fast.FloatFromStd(z), fast.FloatFromStd(y)
	row := func(name string, ours, theirs func(n int)) {
		b.Run("op="+name, func(b *testing.B) {
			paired.Compare(b, paired.Contender{Name: "bignum", Run: ours}, paired.Contender{Name: "big", Run: theirs})
		})
	}
	row("Rat.Set", func(n int) {
		for range n {
			ourR.Set(ourX)
		}
	}, func(n int) {
		for range n {
			r.Set(x)
		}
	})
	row("Rat.Neg", func(n int) {
		for range n {
			ourR.Neg(ourX)
		}
	}, func(n int) {
		for range n {
			r.Neg(x)
		}
	})
	row("Float.Add", func(n int) {
		for range n {
			ourZ.Add(ourY, ourY)
		}
	}, func(n int) {
		for range n {
			z.Add(y, y)
		}
	})
	row("Float.SetInt64", func(n int) {
		for i := range n {
			ourZ.SetInt64(int64(i))
		}
	}, func(n int) {
		for i := range n {
			z.SetInt64(int64(i))
		}
	})
}
