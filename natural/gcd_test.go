package natural_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/natural"
)

func bigInverse(x, m *big.Int) bigs {
	z := new(big.Int)
	return ifFits(z, z.ModInverse(x, m) != nil)
}

func init() {
	register(
		op("GCD", func(v in) nat { return v.a.GCD(v.b) }, func(v bigIn) *big.Int { return v.z.GCD(nil, nil, v.a, v.b) }).upTo(20_000),
		op("LCM", func(v in) nat { return v.a.LCM(v.b) }, func(v bigIn) *big.Int {
			if v.z.GCD(nil, nil, v.a, v.b).Sign() == 0 {
				return v.z
			}
			return v.z.Div(v.a.Mul(v.a, v.b), v.z)
		}).upTo(5000),
		operation{
			name: "ExtendedGCD", maxBits: 10_000,
			ours:   func(v in) ints { g, a, b := v.a.ExtendedGCD(v.b); return ints{g.Int(), a, b} },
			oracle: func(v bigIn) bigs { return bigs{v.z.GCD(v.x, v.y, v.a, v.b), v.x, v.y} },
		},
		operation{
			name: "ModInverse", maxBits: 5000, domain: nonzeroY,
			ours:   func(v in) ints { z, ok := v.a.ModInverse(v.b); return ints{z.Int(), flag(ok)} },
			oracle: func(v bigIn) bigs { return bigInverse(v.a, v.b) },
		},
		op("Jacobi", func(v in) natural.Int { return natural.IntFrom(natural.Jacobi(v.x, v.b.Or(one))) },
			func(v bigIn) *big.Int { return bigOf(big.Jacobi(v.x, v.b.Or(v.b, bigOne))) }).upTo(2000),
	)
}

// bigKronecker follows the definition.
func bigKronecker(x, y *big.Int) int {
	if y.Sign() == 0 {
		return flag(x.CmpAbs(bigOne) == 0).Sign()
	}
	twos := y.TrailingZeroBits()
	symbol := big.Jacobi(x, new(big.Int).Rsh(y, twos)) // which takes a negative y as we do
	for range twos {
		symbol *= []int{0, 1, 0, -1, 0, -1, 0, 1}[new(big.Int).Mod(x, bigOf(8)).Int64()]
	}
	return symbol
}

func init() {
	register(
		op("Kronecker", func(v in) natural.Int { return natural.IntFrom(natural.Kronecker(v.x, v.y.Lsh(v.n%3))) },
			func(v bigIn) *big.Int { return bigOf(bigKronecker(v.x, v.y.Lsh(v.y, v.n%3))) }).upTo(2000),
		operation{
			name: "GCD and Jacobi, shifted", maxBits: 1000,
			ours: func(v in) ints {
				return ints{v.a.Lsh(v.n).GCD(v.b.Lsh(v.n / 3)).Int(), natural.IntFrom(natural.Jacobi(v.x.Lsh(v.n), v.b.Or(one)))}
			},
			oracle: func(v bigIn) bigs {
				return bigs{v.z.GCD(nil, nil, v.a.Lsh(v.a, v.n), v.y.Lsh(v.y, v.n/3)), bigOf(big.Jacobi(v.x.Lsh(v.x, v.n), v.b.Or(v.b, bigOne)))}
			},
		},
	)
}

// The twos come out by a shift, so these take one pass and form no product.
func TestAPowerOfTwoCostsOnePass(t *testing.T) {
	const n = 300_001
	x, y := pow2(n), randomNatural(1, n/64).Lsh(3).Add(natural.New(3))
	work := 0
	b := budget{Progress: func(float64) { work++ }}
	g, err := b.GCD(t.Context(), x, y)
	assert.True(t, err == nil && g == one)
	symbol, err := b.Jacobi(t.Context(), x.Int(), y)
	assert.True(t, err == nil && symbol == -1)
	assert.Equal(t, 2, work, "each reports only its end")
}
