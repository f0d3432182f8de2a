package natural_test

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func TestFloat64AroundTies(t *testing.T) {
	for _, shift := range []uint{0, 1, 9, 10, 11, 64, 200, 969, 970, 971, 972} {
		for _, top := range []uint64{1 << 53, 1<<53 + 1, 1<<53 + 2, 1<<53 + 3, 1<<54 - 2, 1<<54 - 1} {
			for offset := int64(-1); offset <= 1; offset++ {
				x := natural.New(top).Lsh(shift).Int().Add(natural.NewInt(offset))
				require.Equal(t, fmt.Sprint(x.Big().Float64()), fmt.Sprint(x.Float64()))
				require.Equal(t, fmt.Sprint(x.Neg().Big().Float64()), fmt.Sprint(x.Neg().Float64()))
			}
		}
	}
	assert.Equal(t, "-Inf Below", fmt.Sprint(pow2(1024).Int().Neg().Float64()))
}

func TestFromFloat64IsExactOrFalse(t *testing.T) {
	for _, f := range []float64{0.5, -0.5, 1<<52 - 0.5, math.SmallestNonzeroFloat64, math.NaN(), math.Inf(1), math.Inf(-1)} {
		a, aOK := natural.FromFloat64(f)
		x, xOK := natural.IntFromFloat64(f)
		assert.True(t, !aOK && !xOK && a.IsZero() && x.IsZero(), f)
	}
	for f, want := range map[float64]nat{
		math.Copysign(0, -1): {}, 1e23: natural.MustParse("99999999999999991611392"), math.MaxFloat64: natural.New(1<<53 - 1).Lsh(971),
	} {
		got, ok := natural.FromFloat64(f)
		assert.True(t, ok)
		assert.Equal(t, want, got)
	}
}

func TestDivRoundMistakesPanic(t *testing.T) {
	for mode := big.ToNearestEven; mode <= big.ToPositiveInf; mode++ {
		requirePanic(t, natural.ErrDivisionByZero, func() { one.DivRound(nat{}, mode) })
		requirePanic(t, natural.ErrDivisionByZero, func() { one.Int().DivModRound(natural.Int{}, mode) })
	}
	requirePanic(t, natural.ErrArgument, func() { one.DivRound(one, big.ToPositiveInf+1) })
	requirePanic(t, natural.ErrArgument, func() { one.Int().DivModRound(one.Int(), big.ToPositiveInf+1) })
}
