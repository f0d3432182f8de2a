package circuit

import (
	"fmt"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural/cost"
)

func TestCostOfOneFullAdder(t *testing.T) {
	want := Cost{Gates: cost.Ops{And: 2, Or: 1, Xor: 2}, FullAdders: 1, Depth: 3, Layers: 1, FanOut: 2}
	assert.Equal(t, want, popCount(t, 3, false).Cost())

	// One delay on the fast input, one on x AND y, five on the sum and four on the carry.
	want.Gates.Buffer, want.Depth = 11, 7
	assert.Equal(t, want, popCount(t, 3, true).Cost())
}

func TestTextbookAdderCounts(t *testing.T) {
	reduction := func(n int64, name string) [3]int64 {
		share := multiplier(t, int(n), int(n), named(t, name)).Stages()[1]
		require.Equal(t, StageReduction, share.Stage)
		return [...]int64{share.FullAdders, share.HalfAdders, share.Layers}
	}
	assert.Equal(t, [...]int64{38, 15, 4}, reduction(8, "wallace"))
	for n, layers := range map[int64]int64{4: 2, 6: 3, 8: 4, 9: 4, 13: 5, 32: 8, 63: 9, 64: 10} {
		assert.Equal(t, [...]int64{n*n - 4*n + 3, n - 1, layers}, reduction(n, "dadda"))

		array := multiplier(t, int(n), int(n), Design{}).Cost()
		assert.Equal(t, [...]int64{n*n - 2*n, n, 6*n*n - 8*n}, [...]int64{array.FullAdders, array.HalfAdders, array.Gates.Total()})
	}
}

// Each join of a prefix tree has one OR, and the 33-bit sum needs 32 carries.
func TestTextbookPrefixTrees(t *testing.T) {
	const n, levels = 32, 5
	for adder, joins := range map[Adder]int64{
		BrentKung:  2*n - 2 - levels,
		Sklansky:   n / 2 * levels,
		KoggeStone: n*levels - n + 1,
	} {
		c, err := Sum(2, n, Design{Adder: adder})
		require.NoError(t, err)
		assert.Equal(t, joins, c.Cost().Gates.Or, adder)
	}
}

func TestStagesAddUp(t *testing.T) {
	for _, d := range everyDesign() {
		c := multiplier(t, 9, 8, d)
		total := Cost{FanOut: c.Cost().FanOut}
		for _, share := range c.Stages() {
			total = total.Then(share.Cost)
		}
		require.Equal(t, c.Cost(), total, describe(d))
		require.EqualValues(t, len(c.nodes)-1-9-8, total.Gates.Total(), describe(d))
		require.NotContains(t, fanOuts[int32](c)[1:], int32(0), "%s has an unused gate", describe(d))
	}
}

// BenchmarkBuildAndCount reports time and allocation for each gate, which stay
// level as the width grows.
func BenchmarkBuildAndCount(b *testing.B) {
	designs, names := map[string]Design{}, Names()
	for _, name := range names {
		designs[name] = named(b, name)
	}
	synchronous := designs["carry-shower"]
	synchronous.Synchronous = true
	designs["synchronous"], names = synchronous, append(names, "synchronous")

	for _, name := range names {
		for _, n := range []int{64, 256, 1024} {
			b.Run(fmt.Sprintf("%s/%d", name, n), func(b *testing.B) {
				b.ReportAllocs()
				var before, after runtime.MemStats
				var gates float64
				runtime.ReadMemStats(&before)
				for b.Loop() {
					gates += float64(multiplier(b, n, n, designs[name]).Cost().Gates.Total())
				}
				runtime.ReadMemStats(&after)
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/gates, "ns/gate")
				b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/gates, "B/gate")
			})
		}
	}
}
