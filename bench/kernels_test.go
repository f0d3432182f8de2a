package bench

import (
	"fmt"
	mathbig "math/big"
	"testing"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/measure/paired"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/residue"
	tw "example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural/big"
)

// BenchmarkKernels times the calls that are mostly one scalar kernel, beside math/big. A time is for
// one word product of the schoolbook method, and for a GCD, for one bit.
func BenchmarkKernels(b *testing.B) {
	number := func(seed uint64, words int) (*big.Int, *mathbig.Int) {
		x := tw.Big(tw.New(seed).Uniform(words))
		x.SetBit(x, 64*words-1, 1).SetBit(x, 0, 1)
		return new(big.Int).SetBytes(x.Bytes()), x
	}
	each := func(name string, lengths []int, contenders func(n int) (units int, ours, theirs func())) {
		for _, n := range lengths {
			b.Run(fmt.Sprintf("%s/bits=%d", name, 64*n), func(b *testing.B) {
				units, ours, theirs := contenders(n)
				paired.Compare(b, paired.Repeating("bignum", units, ours), paired.Repeating("big", units, theirs))
			})
		}
	}
	var z, r big.Int
	var bigZ, bigR mathbig.Int
	each("Mul", []int{4, 8, 16, 32}, func(n int) (int, func(), func()) {
		x, bigX := number(1, n)
		y, bigY := number(2, n)
		return n * n, func() { z.Mul(x, y) }, func() { bigZ.Mul(bigX, bigY) }
	})
	each("Square", []int{4, 16}, func(n int) (int, func(), func()) {
		x, bigX := number(1, n)
		return n * (n + 1) / 2, func() { z.Mul(x, x) }, func() { bigZ.Mul(bigX, bigX) }
	})
	each("QuoRem", []int{4, 8, 16, 32}, func(n int) (int, func(), func()) {
		x, bigX := number(1, 2*n)
		y, bigY := number(2, n)
		return n * n, func() { z.QuoRem(x, y, &r) }, func() { bigZ.QuoRem(bigX, bigY, &bigR) }
	})
	each("GCD", []int{1, 2, 4, 16, 64}, func(n int) (int, func(), func()) {
		x, bigX := number(1, n)
		y, bigY := number(2, n)
		return 64 * n, func() { z.GCD(nil, nil, x, y) }, func() { bigZ.GCD(nil, nil, bigX, bigY) }
	})

	// math/big's Montgomery product is not exported, but a power is little else: 16 for a table,
	// 5 for each four bits of the exponent but only 1 for the first, and 1 to leave the form.
	const exponentWords = 4
	const products = 16 + 5*16*exponentWords - 4 + 1
	for _, n := range []int{4, 6, 32} {
		b.Run(fmt.Sprint("Montgomery/bits=", 64*n), func(b *testing.B) {
			j := job.Start()
			defer j.Finish()
			_, m := number(1, n)
			_, x := number(2, n-1)
			_, e := number(3, exponentWords)
			modulus := residue.New(j, tw.Fill(m, n), mul.KeepOnHeap)
			ring := modulus.Ring(j)
			z, y := make([]uint64, ring.Len()), make([]uint64, ring.Len())
			ring.Enter(j, z, tw.FromBig(x))
			ring.Enter(j, y, tw.FromBig(x))
			paired.Compare(b, paired.Repeating("bignum", 2*n*n, func() { ring.Mul(j, z, z, y) }),
				paired.Repeating("big", products*2*n*n, func() { bigZ.Exp(x, e, m) }))
		})
	}
}
