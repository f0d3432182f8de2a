package prime

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
)

func TestOdd(t *testing.T) {
	var want []uint64
	const second = tableLimit + 1 + 128*firstSegmentWords
	for n := uint64(3); n < second+100; n += 2 {
		if !slices.ContainsFunc(want[:min(len(want), 60)], func(p uint64) bool { return n%p == 0 }) {
			want = append(want, n)
		}
	}
	for _, limit := range []uint64{0, 1, 2, 3, 4, 4093, tableLimit, tableLimit + 1, 4099, 67 * 67, second - 1, second, second + 99} {
		count, _ := slices.BinarySearch(want, limit+1)
		require.True(t, slices.Equal(want[:count], slices.Collect(Odd(nil, limit))), limit)
	}
}

func TestLimitThatIsAPrimeAndStartsASegment(t *testing.T) {
	const limit = tableLimit + 1 + 3*128*firstSegmentWords
	require.True(t, big.NewInt(limit).ProbablyPrime(0))
	require.Equal(t, uint64(limit), slices.Max(slices.Collect(Odd(nil, limit))))
}

// At 10^8 the primes that do the sieving have themselves been sieved.
func TestKnownCounts(t *testing.T) {
	limit, want, count := uint64(100_000_000), 5_761_455, 1
	if testing.Short() {
		limit, want = 1_000_000, 78_498
	}
	for range Odd(nil, limit) {
		count++
	}
	require.Equal(t, want, count)
}

func TestTrialDivision(t *testing.T) {
	src := testwords.New(1)
	for round := range testwords.Rounds(30) {
		x, limit, composite := src.Trimmed(1+round%4), []uint64{53, 59, 101, 103, 5000}[round%5], make([]bool, 100)
		primorial := big.NewInt(1)
		for p := range Odd(nil, limit) {
			primorial.Mul(primorial, new(big.Int).SetUint64(p))
		}
		Strike(nil, composite, x, limit, false)
		for i, struck := range composite {
			candidate := new(big.Int).Add(testwords.Big(x), big.NewInt(2*int64(i)))
			want := new(big.Int).GCD(nil, nil, candidate, primorial).BitLen() > 1
			require.Equal(t, [2]bool{want, want}, [2]bool{struck, HasFactor(nil, testwords.FromBig(candidate), limit)}, round)
		}
	}
}

func TestWords(t *testing.T) {
	for x := uint64(3); x < 2*tableLimit; x += 2 {
		isPrime, known := IsSmallPrime(x)
		require.Equal(t, [2]bool{known && new(big.Int).SetUint64(x).ProbablyPrime(0), x < tableLimit}, [2]bool{isPrime, known})
		require.Equal(t, slices.ContainsFunc(small().primes[1:16], func(p uint16) bool { return x%uint64(p) == 0 }), WordHasFactor(x))
	}
}
