package primes_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/internal/test/effort"
	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural/primes"
)

// The sieve itself is compared with math/big in package prime.
func TestBetweenIncludesItsEnds(t *testing.T) {
	all := []uint64{2, 3, 5, 7, 11, 13}
	for low := range uint64(15) {
		for high := range uint64(15) {
			want := slices.DeleteFunc(slices.Clone(all), func(p uint64) bool { return p < low || p > high })
			assert.True(t, slices.Equal(want, slices.Collect(primes.Between(low, high))), "from %d to %d", low, high)
		}
	}
	const last = math.MaxUint64 - 58
	assert.Equal(t, []uint64{last - 36, last - 24, last}, slices.Collect(primes.Between(last-36, math.MaxUint64)))
	assert.Empty(t, slices.Collect(primes.Between(last+1, math.MaxUint64)))
}

func TestBetweenStopsWhenAskedAndCanBeRunAgain(t *testing.T) {
	for low, want := range map[uint64]uint64{0: 2, 3: 3, 1 << 14: 16411, 1 << 63: 1<<63 + 29} {
		sequence := primes.Between(low, math.MaxUint64)
		for range 2 {
			var got []uint64
			for p := range sequence {
				got = append(got, p)
				break
			}
			assert.Equal(t, []uint64{want}, got)
		}
	}
}

// The counts are PARI's.
func TestBetweenCountsInBoundedMemory(t *testing.T) {
	if testing.Short() {
		t.Skip("sieves to its full depth")
	}
	counts := map[[2]uint64]int{{1e14, 1e14 + 1e8}: 3_102_679, {math.MaxUint64 - 1e7 + 1, math.MaxUint64}: 225_271}
	if effort.Exhaustive() {
		counts[[2]uint64{0, 1e9}] = 50_847_534
	}
	for ends, want := range counts {
		count := 0
		allocated := testwords.AllocatedBy(func() {
			count = 0
			for range primes.Between(ends[0], ends[1]) {
				count++
			}
		})
		assert.Equal(t, want, count)
		assert.Less(t, allocated, uint64(32<<20))
	}
}
