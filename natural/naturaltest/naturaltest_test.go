package naturaltest_test

import (
	"fmt"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
	"example.com/bignum/natural/naturaltest"
)

func sample[T any](t *testing.T, g gopter.Gen) []T {
	parameters := gopter.DefaultGenParameters().CloneWithSeed(1)
	values := make([]T, 500)
	for i := range values {
		v, ok := g(parameters).Retrieve()
		require.True(t, ok)
		values[i] = v.(T)
	}
	return values
}

func TestLengthsReachButKeepToTheLimit(t *testing.T) {
	for _, generator := range []func(int) gopter.Gen{naturaltest.Natural, naturaltest.RandomWords, naturaltest.Runs, naturaltest.NearPowerOfTwo, naturaltest.WordBoundary} {
		for _, maxBits := range []int{0, 1, 70, 1000} {
			longest := 0
			for _, x := range sample[natural.Natural](t, generator(maxBits)) {
				longest = max(longest, x.BitLen())
			}
			assert.LessOrEqual(t, longest, maxBits)
			assert.GreaterOrEqual(t, longest, maxBits*3/4)
		}
	}
}

func TestNearPowerOfTwo(t *testing.T) {
	for _, x := range sample[natural.Natural](t, naturaltest.NearPowerOfTwo(300)) {
		assert.True(t, x.Inc().OnesCount() == 1 || x.OnesCount() == 1 || (x.Head() == 1 && x.OnesCount() == 2), x)
	}
}

func TestUnbalanced(t *testing.T) {
	for _, p := range sample[naturaltest.Pair](t, naturaltest.Unbalanced(1000)) {
		assert.LessOrEqual(t, min(p.X.BitLen(), p.Y.BitLen()), 500)
	}
}

func TestShrinkingFindsTheLeastFailure(t *testing.T) {
	property := prop.ForAll(func(x natural.Int) bool { return x.BitLen() <= 3 }, naturaltest.Int(1000))
	result := property.Check(gopter.DefaultTestParametersWithSeed(1))
	require.Len(t, result.Args, 1)
	assert.Equal(t, natural.NewInt(8), result.Args[0].Arg)
}

func Example() {
	commutes := prop.ForAll(
		func(x, y natural.Natural) bool { return x.Mul(y) == y.Mul(x) },
		naturaltest.Natural(4096), naturaltest.Natural(4096))
	fmt.Println(commutes.Check(gopter.DefaultTestParametersWithSeed(1)).Passed())
	// Output: true
}
