package natural

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/floatmode"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/testwords"
)

// These bounds and corrections matter only at MaxBits, or have a later check to
// hide behind, so no comparison of results would show a slip in them.

func TestOverflowsLooksAsFarAsACarryCanCome(t *testing.T) {
	src := testwords.New(1)
	for round := range 2000 {
		a := src.Words(1 + src.IntN(5))
		b := src.Words(1 + src.IntN(len(a)))
		for i := src.IntN(len(b) + 1); i < len(a); i++ {
			a[i] = ^wordAt(b, i)
		}
		sum := new(big.Int).Add(testwords.Big(a), testwords.Big(b))
		require.Equal(t, sum.BitLen() > 64*len(a), overflows(a, b), round)
	}
}

func TestRootFromAboveIsAtMostOneTooGreat(t *testing.T) {
	src := testwords.New(2)
	for round := range testwords.Rounds(1000) {
		// Newton's step errs most on a root just above a power of two.
		k, n := []uint{3, 7, 15, 31}[round%4], guessBits+src.UintN(60)
		root := New(1).Lsh(n).Add(New(src.Uint64() >> 28))
		excess, above := root.Inc().Pow(uint64(k)).minus(New(1)).rootFromAbove(nil, k).TrySub(root)
		require.True(t, above && excess.BitLen() <= 1, "root %v of degree %d", root, k)
	}
}

func TestComparePowerWhereItsBoundsAreExact(t *testing.T) {
	for _, base := range []Natural{New(2), New(3 << 30), New(1).Lsh(64)} {
		for k := range uint64(70) {
			power := base.Pow(k + 1)
			for i, x := range []Natural{power.Inc(), power, power.minus(New(1))} {
				require.Equal(t, i-1, comparePower(nil, base, k+1, x), "%v^%d", base, k+1)
			}
		}
	}
}

func TestLogarithmsAreLowerBoundsWithinABit(t *testing.T) {
	check := func(bound float64, x Natural, a, b uint64) {
		f, _ := x.Float64()
		require.True(t, bound <= math.Log2(f) && bound > math.Log2(f)-1 && bound < float64(x.BitLen()), "%d, %d", a, b)
	}
	for b := uint64(1); b < 40; b++ {
		for a := uint64(1); a <= b; a++ {
			check(log2Range(a, b), MulRange(a, b), a, b)
			check(log2Binomial(b+1, a), Binomial(b+1, a), a, b+1)
		}
	}
	// A float64 cannot tell these from the power of two above them.
	for b := uint64(math.MaxUint64); b > 1<<50; b /= 2 {
		for a := b - 9; a != b; a++ {
			check(log2Range(a, b), MulRange(a, b), a, b)
		}
	}
}

func TestEveryFibonacciNumberFitsItsOwnLength(t *testing.T) {
	for n := range uint64(500) {
		want := Fibonacci(n + 1)
		require.Equal(t, want, fibonacci(nil, n+1, want.BitLen()))
	}
}

func TestBoundsHoldInEveryFloatingPointMode(t *testing.T) {
	floatmode.Each(t, func(t *testing.T) {
		TestRootFromAboveIsAtMostOneTooGreat(t)
		TestLogarithmsAreLowerBoundsWithinABit(t)
		TestEveryFibonacciNumberFitsItsOwnLength(t)
	})
}

// Modulo a square, V can be ±2 while U is not 0.
func TestLucasTestLooksAtBothSequences(t *testing.T) {
	for _, n := range []uint64{10469, 154697, 233659} {
		assert.False(t, (&Modulus{value: New(n)}).isLucasProbablePrime(nil), n)
	}
}

func TestRandomBasesAreFromTwoToMinusTwo(t *testing.T) {
	seen := map[Natural]bool{}
	for range 500 {
		seen[randomBase(New(7))] = true
	}
	assert.Equal(t, map[Natural]bool{New(2): true, New(3): true, New(4): true, New(5): true}, seen)
}

// No known composite needs the rounds, so only their work shows them.
func TestEachRoundTakesAModularPower(t *testing.T) {
	p := New(1).Lsh(521).minus(New(1))
	products := func(rounds int) (total int64) {
		options := job.Options{Workers: 1, BySteps: true, Report: func(done int64) { total = done }}
		require.NoError(t, job.Run(t.Context(), options, func(j *job.Job) { assert.True(t, p.probablyPrime(j, rounds)) }))
		return total
	}
	assert.Greater(t, products(20)-products(0), int64(20*500))
}
