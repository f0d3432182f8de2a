package prime

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
)

func requireRange(t *testing.T, low, high uint64) {
	t.Helper()
	var want []uint64
	for n := low; n >= low && n <= high; n++ {
		if new(big.Int).SetUint64(n).ProbablyPrime(0) {
			want = append(want, n)
		}
	}
	require.Equal(t, want, slices.Collect(Between(nil, low, high)), "from %d to %d", low, high)
}

// Each end falls on every bit of a word, on both sides of each edge.
func TestEndsOfARange(t *testing.T) {
	const squareOfPrime = 16411 * 16411
	for _, edge := range []uint64{130, 390, tableLimit, squareOfPrime, 1 << 32, math.MaxUint64 - 130} {
		for d := uint64(0); d <= 260; d++ {
			requireRange(t, edge-130+d, edge+130)
			requireRange(t, edge-130, edge-130+d)
		}
	}
	requireRange(t, 100, 99)
	requireRange(t, math.MaxUint64, 0)
}

func TestRangesOfSeveralSegments(t *testing.T) {
	const width = 128 * (firstSegmentWords + 2*firstSegmentWords)
	for _, low := range []uint64{tableLimit + 1, 1e9 + 1, 1<<48 - 9999, math.MaxUint64 - width - 2} {
		requireRange(t, low, low+width+2)
	}
	const p = 1_000_000_007 // the last number of one segment, or the first of the next
	for d := range uint64(6) {
		requireRange(t, p-128*firstSegmentWords+d-2, p)
	}
}

// The first composite that a sieve of some depth leaves is the square of the next prime.
func TestTestsTakeOverAtTheDepth(t *testing.T) {
	for _, depth := range []uint64{210, 211, 222} {
		testwords.Override(t, &maxDepth, depth)
		requireRange(t, 40_000, 223*223)
	}
}

func TestDenseStrikesAreTheSame(t *testing.T) {
	for step := uint64(3); step <= maxDenseStep; step += 2 {
		for _, words := range []int{1, 2, 255, 256, 600} {
			first := uint64(words) % step
			want, got := make(marks, words), make(marks, words)
			require.Equal(t, want.strike(first, step), got.strikeDense(first, step))
			require.Equal(t, want, got)
		}
	}
}

// Over several rows, pairs are two plain strikes, even when a pair is split between rows.
func TestPairsAreTwoPlainStrikes(t *testing.T) {
	const rows, words = 40, 2
	for step := uint64(3); step < 5*64*words; step += 2 {
		want, got := make(marks, rows*words), make(marks, rows*words)
		want.strike(1, 3*step)
		want.strike(1+step, 3*step)
		next := 1 + step
		for row := range slices.Chunk(got, words) {
			next = row.strikePairs(next, step)
		}
		require.Equal(t, want, got, step)
	}
}
