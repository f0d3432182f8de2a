package residue

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mont"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/scratch"
	tw "example.com/bignum/internal/test/testwords"
)

// anyLength is mostly short, and sometimes past every threshold.
func anyLength(src tw.Source) int {
	if src.IntN(40) == 0 {
		return 50 + src.IntN(200)
	}
	return 1 + src.IntN(2<<src.IntN(5))
}

func anyRing(j *job.Job, src tw.Source, m []uint64) Ring {
	return new(New(j, m, mul.Keep(src.IntN(3)))).Ring(j)
}

// edgeOrAny is often next to 0 or to m.
func edgeOrAny(src tw.Source, m []uint64) []uint64 {
	if src.IntN(3) > 0 {
		return limb.Trim(src.Words(src.IntN(2*len(m) + 2)))
	}
	x := big.NewInt(src.Int64N(5) - 2)
	return tw.FromBig(x.Mod(x, tw.Big(m)))
}

// Each round runs a random program on three elements, so every operation meets the results of every other.
func TestRingAgainstBig(t *testing.T) {
	j, src := job.Start(), tw.New(8)
	defer j.Finish()
	for round := range tw.Rounds(4000) {
		m := anyModulus(src, anyLength(src))
		r, modulus := anyRing(j, src, m), tw.Big(m)
		if round%4 == 0 && m[0]%2 == 1 && len(m) < 160 { // on any processor
			r.Form = new(mont.NewVector(j, m, mul.KeepInScratch))
		}
		var elements [3][]uint64
		var values [3]*big.Int
		for i := range elements {
			x := edgeOrAny(src, m)
			elements[i], values[i] = r.element(j, x), new(big.Int).Mod(tw.Big(x), modulus)
		}
		for step := range 16 {
			z, x, y := src.IntN(3), src.IntN(3), src.IntN(3)
			switch src.IntN(7) {
			case 0, 1:
				r.Add(elements[z], elements[x], elements[y])
				values[z].Add(values[x], values[y])
			case 2, 3:
				r.Sub(elements[z], elements[x], elements[y])
				values[z].Sub(values[x], values[y])
			case 4, 5:
				r.Mul(nil, elements[z], elements[x], elements[y])
				values[z].Mul(values[x], values[y])
			default:
				e := new(big.Int).Rsh(tw.Big(src.Words(2)), 128-src.UintN(uint(max(129/len(m), 9))))
				r.Pow(j, elements[z], elements[x], tw.FromBig(e))
				values[z].Exp(values[x], e, modulus)
			}
			tw.Require(t, values[z].Mod(values[z], modulus), r.Number(j, elements[z]), round, step)
			require.Equal(t, values[z].Cmp(values[x]) == 0, r.Equal(elements[z], elements[x]), round)
			require.True(t, r.Equal(elements[z], r.element(j, tw.FromBig(values[z]))), round)
		}
		j.Release(scratch.Mark{})
	}
}

func TestEachShapeOfModulusGetsItsForm(t *testing.T) {
	j, src := job.Start(), tw.New(9)
	defer j.Finish()
	withLowWord := func(n int, w uint64) []uint64 { return append([]uint64{w}, src.Uniform(n-1)...) }
	for _, c := range []struct {
		m    []uint64
		want Form
	}{
		{[]uint64{1}, &mont.Short{}},
		{[]uint64{0, 0, 4}, &truncating{}},
		{withLowWord(5, 6), &split{}},
		{append(make([]uint64, 700), src.Uniform(300)...), &split{}},
		{withLowWord(300, 6), &plain{}},
		{withLowWord(300, 7), &plain{}},
		{tw.Ones(60), &plain{}},
	} {
		assert.IsType(t, c.want, anyRing(j, src, c.m).Form, len(c.m))
	}
}

func TestFoldingRecognisesExactlyItsModuli(t *testing.T) {
	for n := 64 * foldThreshold; n <= 64*foldThreshold+130; n++ {
		for _, k := range []string{"1", "3", "0x8000000000000001", "0xffffffffffffffff", "0x10000000000000001"} {
			factor, _ := new(big.Int).SetString(k, 0)
			for offset := int64(-3); offset <= 3; offset++ {
				m := new(big.Int).Lsh(factor, uint(n))
				var want folding
				if factor.IsUint64() && offset*offset == 1 {
					want = folding{factor.Uint64(), n, offset == 1}
				}
				require.Equal(t, want, foldingFor(tw.FromBig(m.Add(m, big.NewInt(offset)))), fmt.Sprint(k, n, offset))
			}
		}
	}
}

func TestFoldingMatchesDivision(t *testing.T) {
	j, src := job.Start(), tw.New(10)
	defer j.Finish()
	tw.Override(t, &foldThreshold, 3)
	for round := range tw.Rounds(6000) {
		words := foldingModulus(src, 3+src.IntN(4<<src.IntN(5)))
		m, modulus, n := New(j, words, mul.KeepNothing), tw.Big(words), len(words)
		require.True(t, m.Folds(), round)
		// A multiple of the modulus, give or take a little, reaches each correction.
		x := new(big.Int).Mul(modulus, tw.Big(src.Words(src.IntN(5*n))))
		x.Add(x, []*big.Int{big.NewInt(src.Int64N(3) - 1), tw.Big(src.Words(n))}[round%2]).Abs(x)
		z := tw.Junk(n)
		m.Reduce(j, z, tw.FromBig(x))
		tw.Require(t, x.Mod(x, modulus), z, round)

		a, b := src.Words(1+src.IntN(n)), src.Words(n)
		x.Mod(tw.Product(a, b), modulus)
		m.Mul(j, z, a, b)
		tw.Require(t, x, z, round)
		if n <= MaxStackModulus {
			z = tw.Junk(n)
			m.MulShort(z, a, b)
			tw.Require(t, x, z, round)
		}
	}
}

func anyExponent(src tw.Source, bits int) []uint64 {
	return tw.FromBig(new(big.Int).Rsh(tw.Big(src.Words(bits/64+1)), uint(64-bits%64)))
}

func TestPowProductAgainstSinglePowers(t *testing.T) {
	j, src := job.Start(), tw.New(11)
	defer j.Finish()
	for round := range tw.Rounds(600) {
		m := anyModulus(src, 1+src.IntN(10))
		tw.Override(t, &sharedWords, 1<<src.IntN(20))
		var bases, exponents [][]uint64
		want, modulus, bits := big.NewInt(1), tw.Big(m), src.IntN(200)
		for range src.IntN(2 << src.IntN(9)) {
			base, e := limb.Trim(src.Uniform(1+src.IntN(len(m)+1))), anyExponent(src, bits>>src.IntN(2))
			if round%8 == 0 {
				base = edgeOrAny(src, m)
			}
			bases, exponents = append(bases, base), append(exponents, e)
			want.Mul(want, new(big.Int).Exp(tw.Big(base), tw.Big(e), modulus)).Mod(want, modulus)
		}
		r, z := anyRing(j, src, m), tw.Junk(len(m))
		r.PowProduct(j, z, len(bases), func(i int) (base, exponent []uint64) { return bases[i], exponents[i] })
		tw.Require(t, want.Mod(want, modulus), z, round)
		j.Release(scratch.Mark{})
	}
}

// productsOf returns how many modular products f reports.
func productsOf(t *testing.T, f func(j *job.Job)) (count int64) {
	require.NoError(t, job.Run(t.Context(), job.Options{BySteps: true, Report: func(total int64) { count = total }}, f))
	return count
}

func TestSharedSquaringsSaveProducts(t *testing.T) {
	const bits = 1024
	j, src := job.Start(), tw.New(12)
	defer j.Finish()
	r, z := new(New(j, []uint64{5, 6, 7}, mul.KeepOnHeap)).Ring(j), make([]uint64, 3)
	product := func(count int) int64 {
		return productsOf(t, func(j *job.Job) {
			r.PowProduct(j, z, count, func(int) (base, exponent []uint64) { return src.Uniform(2), src.Uniform(bits / 64) })
		})
	}
	assert.Less(t, product(2), int64(bits*14/10))
	assert.Less(t, product(4000), int64(4000*bits/7), "which interleaving cannot reach")
	comb := NewComb(j, r, []uint64{3}, bits)
	assert.LessOrEqual(t, productsOf(t, func(j *job.Job) { comb.Pow(j, z, tw.Ones(bits/64)) }), int64(bits/6))
	for _, trivial := range []uint64{0, 1} {
		x := r.element(j, []uint64{trivial})
		assert.Zero(t, productsOf(t, func(j *job.Job) { r.Pow(j, x, x, tw.Ones(100)) }))
		assert.Zero(t, productsOf(t, func(j *job.Job) {
			r.PowProduct(j, z, 2, func(int) (base, exponent []uint64) { return []uint64{5 + trivial, 6, 7}, tw.Ones(100) })
		}))
	}
}

func TestCombAgainstBig(t *testing.T) {
	j, src := job.Start(), tw.New(13)
	defer j.Finish()
	for round := range tw.Rounds(600) {
		m, bits := anyModulus(src, 1+src.IntN(12)), src.IntN(2<<src.IntN(9))
		tw.Override(t, &sharedWords, 1<<src.IntN(20))
		g := edgeOrAny(src, m)
		c := NewComb(j, new(New(j, m, mul.KeepOnHeap)).Ring(j), g, bits)
		reach := c.teeth * c.groups * c.span
		require.True(t, reach >= bits || limb.BitLen(c.base) <= 1, round)
		for _, length := range []int{0, 1, src.IntN(bits + 1), bits, reach, reach + 1, 2 * bits} {
			e, z := anyExponent(src, length), tw.Junk(len(m))
			c.Pow(j, z, e)
			tw.Require(t, new(big.Int).Exp(tw.Big(g), tw.Big(e), tw.Big(m)), z, round, length)
		}
	}
}

func TestCombStaysWithinItsStatedBound(t *testing.T) {
	for words := 1; words < 1<<22; words += 1 + words/5 {
		for _, bits := range []int{1, 2, 9, 100, 2048, 1 << 30} {
			teeth, groups, _ := combShape(words, bits)
			elements := groups * (1<<teeth - 1)
			require.LessOrEqual(t, elements, 1024)
			require.True(t, elements <= 8 || 8*words*elements <= 4<<20, words)
		}
	}
}
