package mul

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/fft"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/test/effort"
	tw "example.com/bignum/internal/test/testwords"
)

const never = 1 << 20

// eachTuning runs a test with the real thresholds and with each one forced low.
func eachTuning(t *testing.T, test func(t *testing.T, j *job.Job, src tw.Source)) {
	defer job.Pretend(3)()
	for name, limits := range map[string]*thresholds{
		"tuned": nil, "karatsuba": {2, never, never}, "toom": {2, 3, never}, "fft": {2, 3, 4}, "ntt": {2, 3, 4},
	} {
		t.Run(name, func(t *testing.T) {
			tw.Override(t, &triesComplex, name != "ntt")
			if limits != nil {
				tw.Override(t, &forProducts, *limits)
				tw.Override(t, &forSquares, *limits)
				tw.Override(t, &maxFactor, 7)
				tw.Override(t, &minPieceProduct, 16)
				tw.Override(t, &parallelPieces, 40)
			}
			j := job.Start()
			defer j.Finish()
			test(t, j, tw.New(1))
		})
	}
}

// eachTransform runs a test with the complex transform, where the processor has one, and without it.
func eachTransform(t *testing.T, test func(t *testing.T)) {
	for name, tries := range map[string]bool{"fft": true, "ntt": false} {
		t.Run(name, func(t *testing.T) {
			tw.Override(t, &triesComplex, tries)
			test(t)
		})
	}
}

func length(src tw.Source, maxLog int) int { return 1 + src.IntN(2<<src.IntN(maxLog)) }

func checkProduct(t *testing.T, multiply func(j *job.Job, z, x, y []uint64), x, y []uint64) {
	want, z := tw.Product(x, y), tw.Junk(len(x)+len(y))
	xBefore, yBefore := slices.Clone(x), slices.Clone(y)
	multiply(nil, z, x, y)
	tw.Require(t, want, z, len(x), len(y))
	require.True(t, slices.Equal(xBefore, x) && slices.Equal(yBefore, y), "an operand changed")
}

func TestEveryMethod(t *testing.T) {
	eachTuning(t, func(t *testing.T, _ *job.Job, src tw.Source) {
		for range tw.Rounds(1000) {
			x, y := src.Words(length(src, 8)), src.Words(length(src, 8))
			for _, multiply := range []func(j *job.Job, z, x, y []uint64){Mul, Schoolbook, Karatsuba} {
				checkProduct(t, multiply, x, y)
				checkProduct(t, multiply, x, x)
				checkProduct(t, multiply, x, x[:1+src.IntN(len(x))])
			}
		}
	})
}

func TestAroundEveryThreshold(t *testing.T) {
	src := tw.New(2)
	for _, limits := range []thresholds{forProducts, forSquares} {
		for _, threshold := range []int{limits.karatsuba, limits.toom, limits.transform / 2, limits.transform, maxFactor} {
			for n := threshold - 1; n <= threshold+1; n++ {
				x := src.Words(n)
				checkProduct(t, Mul, x, x)
				for _, m := range []int{1, n, 3 * n / 2, 2*n - 1, 2 * n, 3 * n, 9*n + 2*minPieceProduct, parallelPieces + 1} {
					checkProduct(t, Mul, x, src.Words(m))
				}
			}
		}
	}
}

// On either side of these lengths, a lopsided product changes its transform or is cut into pieces.
func TestAroundTheLongestComplexProduct(t *testing.T) {
	effort.SkipUnlessExhaustive(t, "tens of thousands of words")
	src, most := tw.New(2), max(fft.MostWords(), 4000)
	for _, n := range []int{most / 8, most / 4, most/4 + 1, most / 2} {
		for _, total := range []int{most, most + 1, 3 * most} {
			checkProduct(t, Mul, src.Words(total-n), src.Words(n))
		}
	}
}

func TestJustPastAPowerOfTwo(t *testing.T) { eachTransform(t, testJustPastAPowerOfTwo) }

func testJustPastAPowerOfTwo(t *testing.T) {
	src := tw.New(3)
	for _, n := range []int{1024, 1408, 2048} {
		for extra := range tw.Rounds(30) {
			x := src.Words(n + extra)
			checkProduct(t, Mul, x, x)
			checkProduct(t, Mul, x, src.Words(n+1))
			// This product is a multiple of B^2n − 1.
			checkProduct(t, Mul, tw.Ones(n), tw.FromBig(new(big.Int).Lsh(new(big.Int).Add(tw.Base(n), big.NewInt(1)), uint(extra))))
		}
	}
}

// The rare borrow needs a word of the multiple, not of the quotient, to be 0 or 1.
func TestDivideExactlyBy3(t *testing.T) {
	src, three := tw.New(4), big.NewInt(3)
	for n := 1; n < 100; n++ {
		want := new(big.Int).Quo(tw.Big(src.Words(n)), three)
		z := tw.Fill(new(big.Int).Mul(want, three), n)
		limb.DivExactly(z, 3, inverseOf3)
		tw.Require(t, want, z, n)
	}
}

func TestFactor(t *testing.T) {
	eachTuning(t, func(t *testing.T, j *job.Job, src tw.Source) {
		for range tw.Rounds(300) {
			mark, y, span := j.Mark(), src.Words(length(src, 9)), length(src, 9)
			keep := Keep(src.IntN(3))
			f := NewFactor(j, y, span, keep)
			if keep == KeepOnHeap {
				j.Release(mark)
				tw.Soil(j)
			}
			for _, n := range []int{span, 1 + src.IntN(span), span + 1} {
				x, z := src.Words(n), tw.Junk(n+len(y))
				f.Mul(j, z, x)
				tw.Require(t, tw.Product(x, y), z, n, len(y))
			}
			j.Release(mark)
		}
	})
}

func TestMiddle(t *testing.T) {
	eachTuning(t, func(t *testing.T, j *job.Job, src tw.Source) {
		for range tw.Rounds(400) {
			x, y := src.Words(length(src, 10)), src.Words(length(src, 10))
			from := src.IntN(len(x) + len(y))
			n := 1 + src.IntN(len(x)+len(y)-from)
			checkMiddle(t, j, x, y, tw.Fill(tw.Product(x, y), len(x)+len(y)), from, n, Keep(src.IntN(3)))
		}
	})
}

func TestCanceller(t *testing.T) {
	eachTuning(t, func(t *testing.T, j *job.Job, src tw.Source) {
		for range tw.Rounds(1500) {
			mark, x, y, want := j.Mark(), src.Words(length(src, 10)), src.Words(length(src, 10)), src.Words(length(src, 9))
			want[len(want)-1] = min(want[len(want)-1], 1<<64-2)
			if src.IntN(4) == 0 {
				clear(want)
			}
			a := tw.Fill(new(big.Int).Add(tw.Product(x, y), tw.Big(want)), max(len(x)+len(y), len(want))+1)
			c := NewCanceller(j, y, len(x)+src.IntN(3), len(want), Keep(src.IntN(3)))
			c.Sub(j, a[:len(want)], a, x)
			tw.Require(t, tw.Big(want), a[:len(want)], len(x), len(y), len(want))
			j.Release(mark)
		}
	})
}

func TestByWordJoinsItsRuns(t *testing.T) {
	x, w := tw.Ones(2*job.LinearRun+1), uint64(1<<64-3)
	z := tw.Junk(len(x) + 1)
	z[len(x)] = ByWord(nil, z[:len(x)], x, w)
	tw.Require(t, tw.Product(x, []uint64{w}), z)
}

func TestTryMultipliesOrWritesNothing(t *testing.T) {
	src := tw.New(9)
	for _, nx := range []int{1, 2, 9, MaxStackFactor, maxFactor, maxFactor + 1, narrowRun, narrowRun + 1} {
		for _, ny := range []int{1, 2, 3, MaxStackFactor, forProducts.karatsuba - 1, forProducts.karatsuba} {
			x, y := src.Words(nx), src.Words(ny)
			z := tw.Ones(nx + ny)
			if Try(z, y, x) {
				tw.Require(t, tw.Product(x, y), z, nx, ny)
				continue
			}
			require.Greater(t, max(nx, ny), MaxStackFactor, "a short product was refused")
			require.Equal(t, tw.Ones(nx+ny), z)
		}
	}
}
