package residue

import (
	"fmt"
	"math/big"
	"testing"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/measure/paired"
	"example.com/bignum/internal/mont"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/test/testwords"
)

// BenchmarkCalibrate times a product in each form. Where a modulus folds, it compares that with the best of Montgomery's forms.
func BenchmarkCalibrate(b *testing.B) {
	j, src := job.Start(), testwords.New(1)
	defer j.Finish()
	product := func(name string, f Form, m []uint64) paired.Contender {
		r := Ring{f, Modulus{words: m}}
		x, y := r.element(j, src.Uniform(len(m))), r.element(j, src.Uniform(len(m)))
		return paired.Repeating(name, 1, func() { r.Mul(nil, x, x, y) })
	}
	for _, words := range []int{5, 6, 7, 8, 32, 64, 96, 128, 160} {
		m := append([]uint64{src.Uint64() | 1}, src.Uniform(words-1)...)
		scalar := Form(new(mont.NewScalar(m)))
		if mont.SuitsFixed(m) {
			scalar = &mont.Fixed{Scalar: mont.NewScalar(m)}
		}
		b.Run(fmt.Sprintf("words=%d", words), func(b *testing.B) {
			paired.Compare(b, product("scalar", scalar, m), product("vector", new(mont.NewVector(j, m, mul.KeepOnHeap)), m),
				product("dividing", newPlain(j, Modulus{words: m}, mul.KeepOnHeap), m))
		})
	}
	testwords.Override(b, &foldThreshold, 3)
	for _, k := range []int64{1, 3} {
		for _, words := range []int{4, 6, 8, 9, 12, 16, 20, 24, 32, 48} {
			m := testwords.FromBig(new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(k), uint(64*words-9)), big.NewInt(1)))
			folding, other := Modulus{words: m, folding: foldingFor(m)}, Modulus{words: m}
			b.Run(fmt.Sprintf("k=%d/words=%d", k, words), func(b *testing.B) {
				paired.Compare(b, product("folding", newPlain(j, folding, mul.KeepOnHeap), m),
					product("montgomery", other.fastestForm(j, mul.KeepOnHeap), m), product("dividing", newPlain(j, other, mul.KeepOnHeap), m))
			})
		}
	}
}
