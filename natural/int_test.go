package natural_test

import (
	"math/big"

	"example.com/bignum/natural"
)

// intOp pairs two methods that take two Ints.
func intOp(name string, ours func(x, y natural.Int) natural.Int, oracle func(z, x, y *big.Int) *big.Int) operation {
	return op("Int."+name, func(v in) natural.Int { return ours(v.x, v.y) }, func(v bigIn) *big.Int { return oracle(v.z, v.x, v.y) })
}

func init() {
	type I = natural.Int
	register(
		intOp("Add", I.Add, (*big.Int).Add), intOp("Sub", I.Sub, (*big.Int).Sub), intOp("Mul", I.Mul, (*big.Int).Mul),
		intOp("Quo", I.Quo, (*big.Int).Quo).when(nonzeroY), intOp("Rem", I.Rem, (*big.Int).Rem).when(nonzeroY),
		intOp("Div", I.Div, (*big.Int).Div).when(nonzeroY), intOp("Mod", I.Mod, (*big.Int).Mod).when(nonzeroY),
		intOp("And", I.And, (*big.Int).And), intOp("AndNot", I.AndNot, (*big.Int).AndNot),
		intOp("Or", I.Or, (*big.Int).Or), intOp("Xor", I.Xor, (*big.Int).Xor),
		operation{
			name: "Int.QuoRem, Int.DivMod", domain: nonzeroY,
			ours: func(v in) ints { q, r := v.x.QuoRem(v.y); d, m := v.x.DivMod(v.y); return ints{q, r, d, m} },
			oracle: func(v bigIn) bigs {
				q, r := v.z.QuoRem(v.x, v.y, new(big.Int))
				d, m := new(big.Int).DivMod(v.x, v.y, new(big.Int))
				return bigs{q, r, d, m}
			},
		},
		op("Int.Inc", func(v in) I { return v.x.Inc() }, func(v bigIn) *big.Int { return v.z.Add(v.x, bigOne) }),
		op("Int.Dec", func(v in) I { return v.x.Dec() }, func(v bigIn) *big.Int { return v.z.Sub(v.x, bigOne) }),
		op("Int.GCD", func(v in) nat { return v.x.GCD(v.y) }, func(v bigIn) *big.Int { return v.z.GCD(nil, nil, v.x, v.y) }).upTo(1000),
		operation{
			name: "Int.CmpAbs, Int.TrailingZeroBits, Sign",
			ours: func(v in) ints {
				return ints{natural.IntFrom(v.x.CmpAbs(v.y)), natural.IntFrom(v.x.TrailingZeroBits()), natural.IntFrom(v.a.Sign())}
			},
			oracle: func(v bigIn) bigs {
				return bigs{bigOf(v.x.CmpAbs(v.y)), bigOf(v.x.TrailingZeroBits()), bigOf(v.a.Sign())}
			},
		},
		op("Int.Neg", func(v in) I { return v.x.Neg() }, func(v bigIn) *big.Int { return v.z.Neg(v.x) }),
		op("Int.Not", func(v in) I { return v.x.Not() }, func(v bigIn) *big.Int { return v.z.Not(v.x) }),
		op("Int.Square", func(v in) I { return v.x.Square() }, func(v bigIn) *big.Int { return v.z.Mul(v.x, v.x) }),
		op("Int.Pow", func(v in) I { return v.x.Pow(uint64(v.n % 20)) },
			func(v bigIn) *big.Int { return v.z.Exp(v.x, bigOf(v.n%20), nil) }).upTo(600),
		op("Int.Lsh", func(v in) I { return v.x.Lsh(v.n) }, func(v bigIn) *big.Int { return v.z.Lsh(v.x, v.n) }),
		op("Int.Rsh", func(v in) I { return v.x.Rsh(v.n) }, func(v bigIn) *big.Int { return v.z.Rsh(v.x, v.n) }),
		op("Int.Bit", func(v in) I { return natural.IntFrom(v.x.Bit(int(v.n))) },
			func(v bigIn) *big.Int { return bigOf(v.x.Bit(int(v.n))) }),
		op("Int.SetBit", func(v in) I { return v.x.SetBit(int(v.n), v.b.Head()) },
			func(v bigIn) *big.Int { return v.z.SetBit(v.x, int(v.n), v.b.Bit(0)) }),
		operation{
			name: "Int.Cmp, Equal, IsZero, Sign, BitLen",
			ours: func(v in) ints {
				return ints{natural.IntFrom(v.x.Cmp(v.y)), flag(v.x.Equal(v.y)), flag(v.x.IsZero()), natural.IntFrom(v.x.Sign()), natural.IntFrom(v.x.BitLen())}
			},
			oracle: func(v bigIn) bigs {
				return bigs{bigOf(v.x.Cmp(v.y)), bigFlag(v.x.Cmp(v.y) == 0), bigFlag(v.x.Sign() == 0), bigOf(v.x.Sign()), bigOf(v.x.BitLen())}
			},
		},
	)
}
