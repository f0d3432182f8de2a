package natural_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func init() {
	moduliOf := func(v in) []nat {
		return list(v.b, natural.New(uint64(v.n)+1), v.b.Inc(), v.a.Rsh(v.n).Inc(), v.b.Lsh(1).Inc())
	}
	register(operation{
		name: "CRT", maxBits: 5000, domain: nonzeroY,
		ours: func(v in) ints {
			moduli, number := moduliOf(v), v.a.Square()
			x, lcm, ok := natural.CRT(list(number, number.Mod(moduli[1]), number, number.Mod(moduli[3]), number), moduli)
			_, _, pairAgrees := natural.CRT(list(v.a, nat{}), moduli[:2])
			return ints{x.Int(), lcm.Int(), flag(ok), flag(pairAgrees)}
		},
		oracle: func(v bigIn) bigs {
			lcm, common := big.NewInt(1), new(big.Int)
			for _, m := range moduliOf(in{a: natural.IntFromBig(v.a).Abs(), b: natural.IntFromBig(v.b).Abs(), n: v.n}) {
				common.GCD(nil, nil, lcm, m.Big())
				lcm.Mul(lcm, m.Big()).Div(lcm, common)
			}
			common.GCD(nil, nil, v.b, bigOf(v.n+1))
			return bigs{v.z.Mod(v.z.Mul(v.a, v.a), lcm), lcm, bigOne, bigFlag(common.Mod(v.a, common).Sign() == 0)}
		},
	})
}

func TestCRTOfNothingAndOfAContradiction(t *testing.T) {
	x, lcm, ok := natural.CRT(nil, nil)
	assert.True(t, x.IsZero() && lcm == one && ok)
	x, lcm, ok = natural.CRT(list(one, natural.New(2)), list(natural.New(4), natural.New(6)))
	assert.True(t, x.IsZero() && lcm.IsZero() && !ok)
}

func TestTheLimitOfCRTIsOnTheMultipleAndNotOnTheProduct(t *testing.T) {
	moduli := slices.Repeat(list(pow2(99), natural.New(3)), 100)
	x, lcm, ok, err := budget{MaxBits: 101}.CRT(t.Context(), slices.Repeat(list(one), 200), moduli)
	require.NoError(t, err)
	assert.True(t, x == one && lcm == natural.New(3).Lsh(99) && ok)
	_, _, ok, err = budget{MaxBits: 100}.CRT(t.Context(), slices.Repeat(list(one), 200), moduli)
	assert.ErrorIs(t, err, natural.ErrTooLarge)
	assert.False(t, ok)
}
