package ntt

import (
	"fmt"
	"math/bits"
	"testing"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/measure/paired"
	tw "example.com/bignum/internal/test/testwords"
)

// BenchmarkKernels sets the kernels in use beside their portable twins, in the nearest
// cache. A time is for one butterfly, or else for one coefficient.
func BenchmarkKernels(b *testing.B) {
	const n = 1024
	type work struct {
		*field
		x, y, words []uint64
	}
	radix4 := func(d *direction, x []uint64, quarter int) {
		outer, inner := d.tabled(blocks{4 * quarter, 0, n / (4 * quarter)})
		d.radix4(x, quarter, quarter, outer, inner, &d.m)
	}
	for _, c := range []struct {
		name  string
		units int
		run   func(w work)
	}{
		{"forward4/quarter=256", n, func(w work) { radix4(&w.forward, w.x, 256) }},
		{"forward4/quarter=64", n, func(w work) { radix4(&w.forward, w.x, 64) }},
		{"forward4/quarter=tile", n, func(w work) { radix4(&w.forward, w.x, active.tile()) }},
		{"inverse4/quarter=256", n, func(w work) { radix4(&w.inverse, w.x, 256) }},
		{"inverse4/quarter=64", n, func(w work) { radix4(&w.inverse, w.x, 64) }},
		{"inverse4/quarter=tile", n, func(w work) { radix4(&w.inverse, w.x, active.tile()) }},
		{"forward2", n, func(w work) { w.forward2(w.x[:n], w.y, w.forward.twiddle(5), &w.m) }},
		{"inverse2", n, func(w work) { w.inverse2(w.x[:n], w.y, w.inverse.twiddle(5), &w.m) }},
		{"forwardTail", 0, func(w work) { w.forwardTail(w.x[:n], w.forward.tiles, &w.m) }},
		{"inverseTail", 0, func(w work) { w.inverseTail(w.x[:n], w.inverse.tiles, &w.m) }},
		{"pointwise", n, func(w work) { w.pointwise(w.x[:n], w.y, w.forward.tiles, w.scaleFor(w.prime, n), &w.m) }},
		{"pack", n, func(w work) { w.pack[threeBy64](w.x[:n], w.words, 0, &w.m) }},
		{"garner", n, func(w work) { w.garner[threeBy64](w.x, n, n, w.garnerConstants()) }},
		{"assemble", n, func(w work) { w.assemble[threeBy64](w.words, w.x, n, n, &primes, new([2]uint64)) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			with := func(k *kernels) paired.Contender {
				w, units := work{k.field(0), make([]uint64, 3*n), make([]uint64, n), make([]uint64, n+packOverrun)}, c.units
				if units == 0 {
					units = n / 2 * bits.TrailingZeros(uint(k.lanes))
				}
				return paired.Repeating(k.name, units, func() { c.run(w) })
			}
			paired.Compare(b, with(active), with(kernelSets[len(kernelSets)-1]))
		})
	}
	for _, words := range []int{256, 1024} {
		b.Run(fmt.Sprint("product/words=", words), func(b *testing.B) {
			j, fastest := job.Start(), active
			defer j.Finish()
			z, x, y := tw.Junk(2*words), tw.New(1).Uniform(words), tw.New(2).Uniform(words)
			with := func(k *kernels) paired.Contender {
				return paired.Repeating(k.name, words, func() {
					active = k
					Mul(j, ForProduct(words, words), z, x, y)
					active = fastest
				})
			}
			paired.Compare(b, with(fastest), with(kernelSets[len(kernelSets)-1]))
		})
	}
}
