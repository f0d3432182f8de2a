package power_test

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/power"
)

func TestWindowWidthGrowsWithTheExponent(t *testing.T) {
	assert.Equal(t, 1, power.WindowWidth(0))
	for i, longest := range []int{12, 24, 80, 240, 672, 1792, 4608} {
		assert.Equal(t, i+1, power.WindowWidth(longest))
		assert.Equal(t, i+2, power.WindowWidth(longest+1))
	}
	assert.Equal(t, 8, power.WindowWidth(1<<30))
}

func TestWindowSavesMultiplications(t *testing.T) {
	// 512 ones are 103 windows of 5 bits; the table is x² and 15 odd powers.
	_, count := power.Window(&addition{}, big.NewInt(1), twoToThe(512, -1))
	assert.Equal(t, power.Count{Squarings: 1 + 507, Multiplications: 15 + 102}, count)
}

func TestWindowUpToNarrowsTheWindow(t *testing.T) {
	e := twoToThe(512, -1)
	for maxWidth, products := range map[int]int{-1: 1022, 1: 1022, 2: 2 + 510 + 255, 100: 625} {
		got, count := power.WindowUpTo(&addition{}, big.NewInt(1), e, maxWidth)
		assert.Zero(t, got.Cmp(e), maxWidth)
		assert.Equal(t, products, count.Total(), maxWidth)
	}
}

func TestWindowBuildsNoTableForSparseExponent(t *testing.T) {
	_, count := power.Window(&addition{}, big.NewInt(1), power.Uint64(65537))
	assert.Equal(t, power.Count{Squarings: 16, Multiplications: 1}, count)
}

// recycler adds in the storage that Window's documentation says is enough.
type recycler struct {
	fresh   int
	buffers [2]*big.Int
}

func (*recycler) One() *big.Int { return new(big.Int) }

func (r *recycler) Mul(x, y *big.Int) *big.Int {
	if r.fresh > 0 {
		r.fresh--
		return new(big.Int).Add(x, y)
	}
	r.buffers[0], r.buffers[1] = r.buffers[1], r.buffers[0]
	return r.buffers[0].SetInt64(-1).Add(x, y) // spoils an argument that lives there
}

func TestWindowKeepsOnlyTheTableAndTheLatestResult(t *testing.T) {
	for _, e := range exponents() {
		m := &recycler{fresh: 1 << (power.WindowWidth(e.BitLen()) - 1), buffers: [2]*big.Int{{}, {}}}
		got, _ := power.Window(m, big.NewInt(1), e)
		assert.Zero(t, got.Cmp(e), "%v", e)
	}
}

// wordProduct is nearly free, which leaves the method's own cost to be measured.
type wordProduct struct{}

func (wordProduct) One() uint64            { return 1 }
func (wordProduct) Mul(x, y uint64) uint64 { return x * y }

func BenchmarkOverhead(b *testing.B) {
	for _, n := range []uint{64, 2048} {
		e := new(big.Int).Rand(rand.New(rand.NewSource(1)), twoToThe(n, 0))
		for _, name := range []string{"binary", "window", "chain"} {
			b.Run(fmt.Sprintf("bits=%d/impl=%s", n, name), func(b *testing.B) {
				raise := methods[uint64]()[name]
				var count power.Count
				for b.Loop() {
					_, count = raise(wordProduct{}, 3, e)
				}
				b.ReportMetric(float64(count.Total()), "products")
			})
		}
	}
}
