package primes_test

import (
	"context"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
	"example.com/bignum/natural/primes"
)

func TestRefusalsLoseNothing(t *testing.T) {
	x := natural.New(6).Pow(40)
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for _, c := range []struct {
		ctx    context.Context
		budget natural.Budget
		x      natural.Natural
		want   error
	}{
		{t.Context(), natural.Budget{}, natural.Natural{}, natural.ErrArgument},
		{t.Context(), natural.Budget{Workers: -1}, x, natural.ErrArgument},
		{t.Context(), natural.Budget{MaxBits: x.BitLen() - 1}, x, natural.ErrTooLarge},
		{ended, natural.Budget{}, x, context.Canceled},
	} {
		found, rest, err := primes.FactorWithin(c.ctx, c.budget, c.x)
		assert.ErrorIs(t, err, c.want)
		assert.Empty(t, found)
		assert.Equal(t, c.x, rest)
	}
}

func TestMaxBitsLimitsOnlyTheNumber(t *testing.T) {
	for _, x := range []natural.Natural{natural.New(1), natural.New(3), natural.New(6).Pow(40), powerOfTwo(128).Inc()} {
		found, _, err := primes.FactorWithin(t.Context(), natural.Budget{MaxBits: x.BitLen()}, x)
		require.NoError(t, err)
		assert.Equal(t, x, found.Natural())
	}
}

// endingContext ends when it has been asked a number of times.
type endingContext struct {
	context.Context
	left int
}

func (c *endingContext) Err() error {
	c.left--
	if c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestTheProductHoldsWhereverTheContextEnds(t *testing.T) {
	src := testwords.New(4)
	p, q := randomPrime(src, 20), randomPrime(src, 30)
	root := natural.Product(natural.New(1031), p, p, q, randomPrime(src, 36), randomPrime(src, 100))
	x := root.Square().Mul(natural.New(24))
	var sizes []int
	for calls, done := 0, false; !done; calls++ {
		found, rest, err := primes.FactorWithin(&endingContext{context.Background(), calls}, natural.Budget{Workers: 1}, x)
		require.Equal(t, x, found.Natural().Mul(rest))
		require.Equal(t, natural.New(1), found.Natural().GCD(rest))
		sizes, done = append(sizes, len(found)), err == nil
	}
	assert.Equal(t, []int{0, 1, 2, 3, 4, 5, 6, 7}, slices.Compact(sizes))
}

// Uncancelled, each of these would take from hours to forever. BenchmarkFactorCancel times the stop.
func TestCancellationKeepsWhatWasFound(t *testing.T) {
	src := testwords.New(5)
	for _, bits := range []int{159, 400} {
		hard := randomPrime(src, bits).Mul(randomPrime(src, bits))
		easy := factorsOf(natural.New(2), natural.New(2), natural.New(7), randomPrime(src, 16))
		ctx, cancel := context.WithCancel(t.Context())
		reports := 0
		budget := natural.Budget{Progress: func(float64) {
			reports++
			if reports == 4 {
				cancel()
			}
		}}
		found, rest, err := primes.FactorWithin(ctx, budget, easy.Natural().Mul(hard))
		cancel()
		assert.ErrorIs(t, err, context.Canceled)
		assert.Equal(t, easy, found)
		assert.Equal(t, hard, rest)
	}
}

func TestProgressRisesToOneAndOneWorkerStartsNone(t *testing.T) {
	src := testwords.New(6)
	x := randomPrime(src, 60).Mul(randomPrime(src, 60))
	var reports []float64
	before, most := runtime.NumGoroutine(), 0
	budget := natural.Budget{Workers: 1, Progress: func(done float64) {
		reports, most = append(reports, done), max(most, runtime.NumGoroutine())
	}}
	_, _, err := primes.FactorWithin(t.Context(), budget, x)
	require.NoError(t, err)
	assert.LessOrEqual(t, most, before)
	assert.True(t, slices.IsSorted(reports))
	assert.Equal(t, len(reports)-1, slices.Index(reports, 1))
	assert.InDelta(t, 550, len(reports), 500)
	assert.Greater(t, reports[len(reports)-2], 0.8)
}

func TestAPanicInProgressIsTheCallers(t *testing.T) {
	x := powerOfTwo(128).Inc()
	for _, at := range []float64{0, 0.5} {
		budget := natural.Budget{Progress: func(done float64) {
			if done > at {
				panic(natural.ErrTooLarge)
			}
		}}
		assertPanicsWith(t, natural.ErrTooLarge, func() { _, _, _ = primes.FactorWithin(t.Context(), budget, x) })
	}
}
