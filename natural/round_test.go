package natural_test

import (
	"math/big"
	"testing"

	"example.com/bignum/natural"
)

// roundedQuotient lets big.Float round: at a precision of as many bits as the
// whole part has, it rounds to a whole number. An even offset, away from zero,
// fixes that number of bits and changes no rounding.
func roundedQuotient(x, y *big.Int, mode big.RoundingMode) *big.Int {
	offset := new(big.Int).Lsh(bigOf(x.Sign()*y.Sign()), uint(x.BitLen()+1))
	dividend := new(big.Int).Mul(offset, y)
	f := new(big.Float).SetPrec(uint(x.BitLen() + 2)).SetMode(mode)
	q, _ := f.Quo(new(big.Float).SetInt(dividend.Add(dividend, x)), new(big.Float).SetInt(y)).Int(nil)
	return q.Sub(q, offset)
}

func init() {
	for mode := big.ToNearestEven; mode <= big.ToPositiveInf; mode++ {
		register(operation{
			name: "DivRound " + mode.String(), domain: nonzeroY, maxBits: 1000,
			ours: func(v in) ints {
				tie := natural.Cons(v.a, 1).Int().Mul(v.y).DivRound(v.b.Int().Lsh(1), mode)
				return ints{v.a.DivRound(v.b, mode).Int(), v.x.DivRound(v.y, mode), tie}
			},
			oracle: func(v bigIn) bigs {
				odd := v.z.Mul(v.z.SetBit(v.z.Lsh(v.a, 1), 0, 1), bigOf(v.y.Sign()))
				return bigs{roundedQuotient(v.a, v.b, mode), roundedQuotient(v.x, v.y, mode), roundedQuotient(odd, bigOf(2), mode)}
			},
		}, operation{
			name: "DivModRound " + mode.String(), domain: nonzeroY, maxBits: 1000,
			ours: func(v in) ints {
				q, r := v.x.DivModRound(v.y, mode)
				tieQ, tieR := v.x.Lsh(1).Inc().Mul(v.y).DivModRound(v.y.Lsh(1), mode)
				return ints{q, r, tieQ, tieR}
			},
			oracle: func(v bigIn) bigs {
				divide := func(x, y *big.Int) bigs {
					q := roundedQuotient(x, y, mode)
					return bigs{q, new(big.Int).Sub(x, new(big.Int).Mul(q, y))}
				}
				return append(divide(v.x, v.y), divide(v.z.Mul(v.z.Add(v.z.Lsh(v.x, 1), bigOne), v.y), v.b.Lsh(v.y, 1))...)
			},
		})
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
