package fft

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/test/effort"
	"example.com/bignum/internal/test/floatmode"
	tw "example.com/bignum/internal/test/testwords"
)

func use(t testing.TB, k *kernels) { tw.Override(t, &active, k) }

// eachSet runs a test with every set that the processor runs.
func eachSet(t *testing.T, test func(t *testing.T, j *job.Job, src tw.Source)) {
	sets := available()
	if len(sets) == 0 {
		t.Skip("the processor runs no set of kernels")
	}
	for _, k := range sets {
		t.Run(k.name, func(t *testing.T) {
			use(t, k)
			j := job.Start()
			defer j.Finish()
			test(t, j, tw.New(1))
		})
	}
}

// shrinkLayout makes short transforms take every path of long ones.
func shrinkLayout(t *testing.T) {
	t.Cleanup(job.Pretend(3))
	tw.Override(t, &stripWords, 128)
	tw.Override(t, &leafWords, 256)
	tw.Override(t, &sharedWords, 256)
	tw.Override(t, &parallelPoints, 1024)
}

func bothLayouts(t *testing.T, test func(t *testing.T, j *job.Job, src tw.Source)) {
	t.Run("tuned", func(t *testing.T) { eachSet(t, test) })
	t.Run("shrunk", func(t *testing.T) {
		shrinkLayout(t)
		eachSet(t, test)
	})
}

func randomLength(src tw.Source) int { return 1 + src.IntN(4<<src.IntN(11)) }

// multiplyEitherWay keeps the transform of y every other time.
func multiplyEitherWay(j *job.Job, src tw.Source, p Plan, z, x, y []uint64) {
	defer j.Release(j.Mark())
	tw.Soil(j)
	if src.IntN(2) == 0 {
		Mul(j, p, z, x, y)
		return
	}
	Keep(j, p, j.Words(p.SpectrumWords()), y).Mul(j, p, z, x)
}

func TestProducts(t *testing.T) {
	bothLayouts(t, func(t *testing.T, j *job.Job, src tw.Source) {
		for range tw.Rounds(400) {
			x, y := src.Words(randomLength(src)), src.Words(randomLength(src))
			if src.IntN(4) == 0 {
				y = x
			}
			z, xBefore, yBefore := tw.Junk(len(x)+len(y)), slices.Clone(x), slices.Clone(y)
			multiplyEitherWay(j, src, ForProduct(len(x)+src.IntN(2)*src.IntN(300), len(y)), z, x, y)
			tw.Require(t, tw.Product(x, y), z, len(x), len(y))
			require.True(t, slices.Equal(xBefore, x) && slices.Equal(yBefore, y), "an operand changed")
		}
	})
}

// longestProducts returns, for each plan, the words of the longest product that takes it.
func longestProducts(mostPoints int) (words []int) {
	for n := 2; n <= mostWords[minWidth]; n++ {
		if p := ForProduct(n-1, 1); p != ForProduct(n, 1) && p.length.points() <= mostPoints {
			words = append(words, n)
		}
	}
	return words
}

// mostTestedPoints leaves the longest transforms to the exhaustive run.
func mostTestedPoints() int {
	if effort.Exhaustive() {
		return length(lengthCount - 1).points()
	}
	return 1 << 13
}

// When the operands fill the modulus, the digits above their top bits meet beyond it and wrap around.
func TestProductsThatFillEveryPlan(t *testing.T) {
	eachSet(t, func(t *testing.T, j *job.Job, src tw.Source) {
		for _, words := range longestProducts(mostTestedPoints()) {
			for _, xWords := range []int{words / 2, words/2 + 1, words - 1} {
				x, y, z := src.Normal(xWords), src.Normal(words-xWords), tw.Junk(words)
				multiplyEitherWay(j, src, ForProduct(len(x), len(y)), z, x, y)
				tw.Require(t, tw.Product(x, y), z, len(x), len(y))
			}
		}
	})
}

func TestSumsOfProducts(t *testing.T) {
	bothLayouts(t, func(t *testing.T, j *job.Job, src tw.Source) {
		for range tw.Rounds(200) {
			mark, p := j.Mark(), ForSum(randomLength(src))
			var operands [4][]uint64
			var kept [4]Spectrum
			for i := range operands {
				words := 1 + src.IntN(p.SumWords()-1)
				if i%2 == 1 { // each product is as long as the plan allows
					words = p.SumWords() - len(operands[i-1])
				}
				operands[i] = src.Words(words)
				kept[i] = Keep(j, p, j.Words(p.SpectrumWords()), operands[i])
			}
			z, sign := tw.Junk(p.SumWords()+1), 1-2*src.IntN(2)
			Combine(j, p, z, kept[0], kept[1], sign, kept[2], kept[3])
			want := new(big.Int).Mul(tw.Product(operands[2], operands[3]), big.NewInt(int64(sign)))
			want.Add(want, tw.Product(operands[0], operands[1]))
			tw.Require(t, want.Mod(want, tw.Base(len(z))), z, len(operands[0]), len(operands[2]))
			j.Release(mark)
		}
	})
}

func TestOperandsBeyondTheProofAreRefused(t *testing.T) {
	eachSet(t, func(t *testing.T, j *job.Job, _ tw.Source) {
		half := mostWords[maxWidth] / 2
		p, x, longer := ForProduct(half, half), tw.Ones(half), tw.Ones(half+1)
		z, kept := tw.Junk(p.WrapWords()), Keep(j, p, j.Words(p.SpectrumWords()), x)
		require.NotPanics(t, func() { kept.Mul(j, p, z, x) })
		require.Panics(t, func() { Mul(j, p, z, x, longer) })
		require.Panics(t, func() { kept.Mul(j, p, z, longer) })
		require.Panics(t, func() { Combine(j, p, z, kept, kept, 1, kept, kept) })
	})
}

func modulusOf(m int) *big.Int { return new(big.Int).Add(tw.Base(m), big.NewInt(1)) }

func TestWrappedProducts(t *testing.T) {
	bothLayouts(t, func(t *testing.T, j *job.Job, src tw.Source) {
		for range tw.Rounds(300) {
			x, y := src.Words(randomLength(src)), src.Words(randomLength(src))
			p := ForWrap(randomLength(src), len(x), len(y))
			z, want := tw.Junk(p.WrapWords()+1), tw.Product(x, y)
			multiplyEitherWay(j, src, p, z, x, y)
			tw.Require(t, want.Mod(want, modulusOf(p.WrapWords())), z, len(x), len(y))
		}
	})
}

// These operands and residues lie where a sign changes or a carry runs through every word.
func TestWrappedProductsAtTheEdges(t *testing.T) {
	eachSet(t, func(t *testing.T, j *job.Job, src tw.Source) {
		p := ForWrap(1, 1, 1)
		m := p.WrapWords()
		var operands [][]uint64
		for halves := range int64(5) {
			for offset := int64(-2); offset <= 3; offset++ {
				v := new(big.Int).Mul(new(big.Int).Rsh(tw.Base(m), 1), big.NewInt(halves))
				if v.Add(v, big.NewInt(offset)).Sign() > 0 {
					operands = append(operands, tw.FromBig(v))
				}
			}
		}
		for _, x := range operands {
			for _, y := range operands {
				z, want := tw.Junk(m+1), tw.Product(x, y)
				multiplyEitherWay(j, src, p, z, x, y)
				tw.Require(t, want.Mod(want, modulusOf(m)), z, len(x), len(y))
			}
		}
	})
}

func TestSettle(t *testing.T) {
	const m, most = 2, 1<<64 - 1
	for _, low := range [][]uint64{{0, 0}, {1, 0}, {2, 0}, {most, 0}, {most - 2, most}, {most - 1, most}, {most, most}} {
		for carry := int64(-3); carry <= 3; carry++ {
			want, z := new(big.Int).Sub(tw.Big(low), big.NewInt(carry)), slices.Clone(low)
			top := Settle(z, carry)
			tw.Require(t, want.Mod(want, modulusOf(m)), append(z, top), int(carry))
		}
	}
}

func TestProductsInEveryFloatingPointMode(t *testing.T) {
	floatmode.Each(t, func(t *testing.T) {
		for _, k := range available() { // new ones, which build their tables in this mode
			use(t, k)
			src := tw.New(1)
			for round := range tw.Rounds(40) {
				x, y := src.Words(randomLength(src)), src.Words(randomLength(src))
				z := tw.Junk(len(x) + len(y))
				require.NoError(t, job.Run(t.Context(), job.Options{Workers: 1}, func(j *job.Job) { Mul(j, ForProduct(len(x), len(y)), z, x, y) }))
				tw.Require(t, tw.Product(x, y), z, round)
			}
		}
	})
}
