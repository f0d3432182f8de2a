package natural_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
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

func init() {
	register(
		op("Float64", func(v in) nat { return text(fmt.Sprint(v.x.Float64()) + fmt.Sprint(v.b.Float64())) },
			func(v bigIn) *big.Int { return bigText(fmt.Sprint(v.x.Float64()) + fmt.Sprint(v.b.Float64())) }).upTo(1100),
		operation{
			name: "FromFloat64", maxBits: 1100,
			ours: func(v in) ints {
				f, _ := v.x.Big().Float64()
				x, xOK := natural.IntFromFloat64(math.Ldexp(f, -int(v.n%4)))
				a, aOK := natural.FromFloat64(math.Ldexp(f, -int(v.n%4)))
				return ints{x, flag(xOK), a.Int(), flag(aOK)}
			},
			oracle: func(v bigIn) bigs {
				f, _ := v.x.Float64()
				exact := big.NewFloat(math.Ldexp(f, -int(v.n%4)))
				exact.Int(v.z)
				return slices.Concat(ifFits(v.z, exact.IsInt()), ifFits(v.z, exact.IsInt() && f >= 0))
			},
		},
	)
}
