package natural_test

import (
	"math"
	"math/big"
	"sort"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/karatsuba"
	"example.com/bignum/natural"
)

func TestBinomialsAroundTheEndOfAWord(t *testing.T) {
	for k := int64(3); k <= 34; k++ {
		oracle := func(n int) *big.Int { return new(big.Int).Binomial(int64(n), k) }
		first := sort.Search(math.MaxInt32, func(n int) bool { return oracle(n).BitLen() > 64 })
		for _, n := range []int{first - 1, first} {
			require.Equal(t, oracle(n).String(), natural.Binomial(uint64(n), uint64(k)).String())
		}
	}
}

// These pass the Lucas test and have no factor that trial division reaches.
func TestLongLucasPseudoprimesAreComposite(t *testing.T) {
	for _, n := range []uint64{97, 103, 107, 113} {
		assert.False(t, natural.Fibonacci(n).ProbablyPrime(0), n)
	}
}

// The gap is longer than two windows of the sieve, so the prime takes every place in them.
func TestNextPrimeFromEveryPlaceInAGap(t *testing.T) {
	const gap = 280
	x, next := nat{}, pow2(64)
	for next.SaturatingSub(x).Cmp(natural.New(gap)) < 0 || x.IsZero() {
		x, next = next, next.NextPrime()
	}
	require.Zero(t, bigNextPrime(x.Big()).Cmp(next.Big()))
	for ; x != next; x = x.Inc() {
		require.Equal(t, next, x.NextPrime())
	}
}

func TestArithmeticAtMaxBits(t *testing.T) {
	skipUnlessMaxBitsIsAffordable(t)
	half := pow2(natural.MaxBits - 1)
	greatest := half.Add(half.SaturatingSub(one))
	require.Equal(t, natural.MaxBits, greatest.BitLen())
	for _, f := range []func(){
		func() { greatest.Inc() },
		func() { half.Add(half) },
		func() { half.Lsh(1) },
		func() { half.Mul(natural.New(2)) },
		func() { half.Mul(pow2(64)) },
		func() { karatsuba.Mul(half, natural.New(2)) },
	} {
		requirePanic(t, natural.ErrTooLarge, f)
	}
	assert.Equal(t, natural.NewInt(-2), greatest.Int().Neg().Rsh(natural.MaxBits-1))
	assert.Equal(t, 323_228_497, greatest.Digits(10))
	assert.Equal(t, natural.New(2), half.Root(natural.MaxBits-1))
}
