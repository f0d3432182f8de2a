package natural_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/karatsuba"
	"example.com/bignum/natural"
	"example.com/bignum/schoolbook"
)

func init() {
	product := func(v bigIn) *big.Int { return v.z.Mul(v.a, v.b) }
	saturated := func(v bigIn) *big.Int {
		if v.a.Cmp(v.b) < 0 {
			return v.z
		}
		return v.z.Sub(v.a, v.b)
	}
	register(
		op("Add", func(v in) nat { return v.a.Add(v.b) }, func(v bigIn) *big.Int { return v.z.Add(v.a, v.b) }),
		op("Inc", func(v in) nat { return v.a.Inc() }, func(v bigIn) *big.Int { return v.z.Add(v.a, bigOne) }),
		op("Sub", func(v in) natural.Int { return v.a.Sub(v.b) }, func(v bigIn) *big.Int { return v.z.Sub(v.a, v.b) }),
		op("SaturatingSub", func(v in) nat { return v.a.SaturatingSub(v.b) }, saturated),
		operation{
			name:   "TrySub",
			ours:   func(v in) ints { z, ok := v.a.TrySub(v.b); return ints{z.Int(), flag(ok)} },
			oracle: func(v bigIn) bigs { return bigs{saturated(v), bigFlag(v.a.Cmp(v.b) >= 0)} },
		},
		op("Mul", func(v in) nat { return v.a.Mul(v.b) }, product),
		op("schoolbook.Mul", func(v in) nat { return schoolbook.Mul(v.a, v.b) }, product),
		op("karatsuba.Mul", func(v in) nat { return karatsuba.Mul(v.a, v.b) }, product),
		op("Square", func(v in) nat { return v.a.Square() }, func(v bigIn) *big.Int { return v.z.Mul(v.a, v.a) }),
		op("Pow", func(v in) nat { return v.a.Pow(uint64(v.n % 200)) },
			func(v bigIn) *big.Int { return v.z.Exp(v.a, bigOf(v.n%200), nil) }).upTo(600),
		op("Div", func(v in) nat { return v.a.Div(v.b) }, func(v bigIn) *big.Int { return v.z.Div(v.a, v.b) }).when(nonzeroY),
		op("Mod", func(v in) nat { return v.a.Mod(v.b) }, func(v bigIn) *big.Int { return v.z.Mod(v.a, v.b) }).when(nonzeroY),
		operation{
			name: "DivMod", domain: nonzeroY,
			ours:   func(v in) ints { q, r := v.a.DivMod(v.b); return ints{q.Int(), r.Int()} },
			oracle: func(v bigIn) bigs { q, r := v.z.DivMod(v.a, v.b, new(big.Int)); return bigs{q, r} },
		},
		op("Sqrt", func(v in) nat { return v.a.Sqrt() }, func(v bigIn) *big.Int { return v.z.Sqrt(v.a) }).upTo(10_000),
		operation{
			name: "SqrtRem", maxBits: 10_000,
			ours:   func(v in) ints { s, r := v.a.SqrtRem(); return ints{s.Int(), r.Int()} },
			oracle: func(v bigIn) bigs { return bigs{v.z.Sqrt(v.a), v.b.Sub(v.a, v.b.Mul(v.z, v.z))} },
		},
		op("Sum", func(v in) nat { return natural.Sum(slices.Repeat([]nat{v.a, v.b}, int(v.n%9))...) },
			func(v bigIn) *big.Int { return v.z.Mul(v.z.Add(v.a, v.b), bigOf(v.n%9)) }),
		op("Product", func(v in) nat { return natural.Product(slices.Repeat([]nat{v.a, v.b}, int(v.n%9))...) },
			func(v bigIn) *big.Int { return v.z.Exp(v.z.Mul(v.a, v.b), bigOf(v.n%9), nil) }).upTo(20_000),
		operation{
			name: "Cmp, Equal, IsZero",
			ours: func(v in) ints { return ints{natural.IntFrom(v.a.Cmp(v.b)), flag(v.a.Equal(v.b)), flag(v.a.IsZero())} },
			oracle: func(v bigIn) bigs {
				return bigs{bigOf(v.a.Cmp(v.b)), bigFlag(v.a.Cmp(v.b) == 0), bigFlag(v.a.Sign() == 0)}
			},
		},
	)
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

func init() {
	register(operation{
		name: "DivExact", domain: nonzeroY, maxBits: 20_000,
		ours: func(v in) ints {
			q, ok := v.a.DivExact(v.b)
			a, always := v.a.Mul(v.b).DivExact(v.b)
			return ints{q.Int(), flag(ok), a.Int(), flag(always)}
		},
		oracle: func(v bigIn) bigs {
			q, r := v.z.QuoRem(v.a, v.b, v.x)
			return append(ifFits(q, r.Sign() == 0), v.a, bigOne)
		},
	})
}

// A short quotient comes from the leading words, unless the others can change it.
func TestShortQuotientsOfNearMultiples(t *testing.T) {
	for _, words := range []int{5, 9, 13, 41, 130} {
		for seed := range uint64(testwords.Rounds(30)) {
			d, q := randomNatural(seed, words), randomNatural(seed+100, 1+int(seed%3)).Rsh(uint(seed))
			for _, r := range []nat{{}, one, d.Rsh(100), d.SaturatingSub(one)} {
				x := q.MulAdd(d, r)
				require.Equal(t, []nat{q, r, q, r}, append(list(x.DivMod(d)), x.Div(d), x.Mod(d)))
			}
		}
	}
}

func init() {
	register(
		op("Dec", func(v in) nat { return v.b.Dec() }, func(v bigIn) *big.Int { return v.z.Sub(v.b, bigOne) }).when(nonzeroY),
		operation{
			name: "Int.DivExact", maxBits: 20_000, domain: nonzeroY,
			ours: func(v in) ints {
				q, exact := v.x.DivExact(v.y)
				back, alwaysExact := v.x.Mul(v.y).DivExact(v.y)
				return ints{q, flag(exact), back, flag(alwaysExact)}
			},
			oracle: func(v bigIn) bigs {
				q, r := v.z.QuoRem(v.x, v.y, new(big.Int))
				return append(ifFits(q, r.Sign() == 0), v.x, bigOne)
			},
		},
	)
}
