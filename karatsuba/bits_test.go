package karatsuba_test

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/karatsuba"
	"example.com/bignum/natural"
	"example.com/bignum/natural/cost"
	"example.com/bignum/natural/naturaltest"
	"example.com/bignum/schoolbook"
)

// largestOf returns the largest number of n bits, which makes every sum carry.
func largestOf(n int) natural.Natural {
	return natural.New(1).Lsh(uint(n)).SaturatingSub(natural.New(1))
}

func karatsubaOps(n int, cutoff uint) cost.Ops {
	_, ops := karatsuba.MulBits(largestOf(n), largestOf(n), cutoff)
	return ops
}

func schoolbookOps(n int) cost.Ops {
	_, work := schoolbook.MulBits(largestOf(n), largestOf(n))
	return work.Ops
}

func TestMulBitsOnEverySmallPair(t *testing.T) {
	for x := range uint64(64) {
		for y := range uint64(64) {
			got, _ := karatsuba.MulBits(natural.New(x), natural.New(y), uint(x+y)%3)
			require.Equal(t, natural.New(x*y), got, "%d × %d", x, y)
		}
	}
}

func TestMulBitsOnEveryLength(t *testing.T) {
	for n := range 70 {
		for _, m := range []int{2, n / 2, n, n + 1} {
			got, _ := karatsuba.MulBits(largestOf(n), largestOf(m), 1)
			require.Equal(t, largestOf(n).Mul(largestOf(m)), got, "%d × %d bits", n, m)
		}
	}
}

func TestMulBitsAgreesWithBigAndCostsByLength(t *testing.T) {
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(3))
	properties.Property("any cutoff", prop.ForAll(func(x, y natural.Natural, cutoff uint) bool {
		got, ops := karatsuba.MulBits(x, y, cutoff)
		_, sameLengths := karatsuba.MulBits(largestOf(x.BitLen()), largestOf(y.BitLen()), cutoff)
		return got == x.Mul(y) && got.Big().Cmp(new(big.Int).Mul(x.Big(), y.Big())) == 0 && ops == sameLengths
	}, naturaltest.Natural(200), naturaltest.Natural(200), gen.UIntRange(0, 24)))
	properties.TestingRun(t)
}

func TestCutoffHandsOverToSchoolbook(t *testing.T) {
	assert.Equal(t, schoolbookOps(16), karatsubaOps(16, 16))
	assert.Equal(t, schoolbookOps(16), karatsubaOps(16, math.MaxUint))
	assert.NotEqual(t, schoolbookOps(16), karatsubaOps(16, 15))
	assert.Equal(t, karatsubaOps(16, 1), karatsubaOps(16, 0))
}

func TestRecurrence(t *testing.T) {
	assert.Equal(t, cost.Ops{And: 1}, karatsubaOps(1, 1))
	for n := 2; n <= 128; n += 2 {
		// The lecture's terms. A column of addition is 7 operations, of subtraction 8.
		add := func(columns int) int { return 7 * columns }
		reduction := n + 1 + add(n) + add(n/2)
		linear := 2*add(n/2) + reduction + add(n) + 8*(n+2) + add(3*n/2)
		require.Equal(t, 44*n+17, linear)
		require.Equal(t, 3*karatsubaOps(n/2, 1).Total()+int64(linear), karatsubaOps(n, 1).Total(), "%d bits", n)
	}
}

func TestExponentIsLog3(t *testing.T) {
	exponent := func(small, double cost.Ops) float64 {
		return math.Log2(float64(double.Total()) / float64(small.Total()))
	}
	assert.InDelta(t, math.Log2(3), exponent(karatsubaOps(512, 1), karatsubaOps(1024, 1)), 0.015)
	assert.InDelta(t, 2, exponent(schoolbookOps(256), schoolbookOps(512)), 0.015)
}

// The widths that docs/textbook.md gives.
func TestWidthFromWhichKaratsubaWins(t *testing.T) {
	if testing.Short() {
		t.Skip("takes tens of millions of bit operations")
	}
	assertWins := func(n int, cutoff uint, total, basic bool) {
		ops, school := karatsubaOps(n, cutoff), schoolbookOps(n)
		assert.Equal(t, total, ops.Total() < school.Total(), "%d bits, cutoff %d", n, cutoff)
		assert.Equal(t, basic, ops.Basic() < school.Basic(), "%d bits, cutoff %d, XOR as five", n, cutoff)
	}
	for n := 2; n <= 128; n++ {
		oneSplit := n == 22 || n >= 24
		assertWins(n, uint(n-1), oneSplit, oneSplit)
		assertWins(n, 23, n >= 24, n >= 24)
	}
	assertWins(477, 1, false, false)
	assertWins(478, 1, true, false)
	assertWins(723, 1, false, false)
	assertWins(724, 1, true, false)
	assertWins(741, 1, true, false)
	assertWins(742, 1, true, true)
}

func ExampleMulBits() {
	x := natural.New(math.MaxUint64)
	product, ops := karatsuba.MulBits(x, x, 23)
	_, school := schoolbook.MulBits(x, x)
	fmt.Println(product)
	fmt.Println(ops.Total(), "bit operations, against", school.Ops.Total())
	// Output:
	// 340282366920938463426481119284349108225
	// 24532 bit operations, against 32320
}
