package natural_test

import (
	"math/big"
	"slices"
	"strings"

	"example.com/bignum/karatsuba"
	"example.com/bignum/natural"
	"example.com/bignum/schoolbook"
)

var bigOne = big.NewInt(1)

func baseOf(n uint) int { return 2 + int(n%61) }

func init() {
	registerNaturalArithmetic()
	registerNaturalBits()
	registerInt()
	registerConversions()
}

func registerNaturalArithmetic() {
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

func registerNaturalBits() {
	register(
		op("Lsh", func(v in) nat { return v.a.Lsh(v.n) }, func(v bigIn) *big.Int { return v.z.Lsh(v.a, v.n) }),
		op("Rsh", func(v in) nat { return v.a.Rsh(v.n) }, func(v bigIn) *big.Int { return v.z.Rsh(v.a, v.n) }),
		op("And", func(v in) nat { return v.a.And(v.b) }, func(v bigIn) *big.Int { return v.z.And(v.a, v.b) }),
		op("AndNot", func(v in) nat { return v.a.AndNot(v.b) }, func(v bigIn) *big.Int { return v.z.AndNot(v.a, v.b) }),
		op("Or", func(v in) nat { return v.a.Or(v.b) }, func(v bigIn) *big.Int { return v.z.Or(v.a, v.b) }),
		op("Xor", func(v in) nat { return v.a.Xor(v.b) }, func(v bigIn) *big.Int { return v.z.Xor(v.a, v.b) }),
		op("Bit", func(v in) natural.Int { return natural.IntFrom(v.a.Bit(int(v.n))) },
			func(v bigIn) *big.Int { return bigOf(v.a.Bit(int(v.n))) }),
		op("SetBit", func(v in) nat { return v.a.SetBit(int(v.n), v.b.Head()) },
			func(v bigIn) *big.Int { return v.z.SetBit(v.a, int(v.n), v.b.Bit(0)) }),
		op("Cons", func(v in) nat { return natural.Cons(v.a, v.n%2) },
			func(v bigIn) *big.Int { return v.z.SetBit(v.z.Lsh(v.a, 1), 0, v.n%2) }),
		operation{
			name:   "Head, Tail",
			ours:   func(v in) ints { return ints{natural.IntFrom(v.a.Head()), v.a.Tail().Int()} },
			oracle: func(v bigIn) bigs { return bigs{bigOf(v.a.Bit(0)), v.z.Rsh(v.a, 1)} },
		},
		op("Bits", func(v in) nat {
			var digits []byte
			for b := range v.a.Bits() {
				digits = append(digits, '0'+byte(b))
			}
			slices.Reverse(digits)
			return text(string(digits))
		}, func(v bigIn) *big.Int { return bigText(strings.TrimPrefix(v.a.Text(2), "0")) }).upTo(1000),
		operation{
			name: "BitLen, OnesCount, TrailingZeroBits",
			ours: func(v in) ints {
				return ints{natural.IntFrom(v.a.BitLen()), natural.IntFrom(v.a.OnesCount()), natural.IntFrom(v.a.TrailingZeroBits())}
			},
			oracle: func(v bigIn) bigs {
				return bigs{bigOf(v.a.BitLen()), bigOf(strings.Count(v.a.Text(2), "1")), bigOf(v.a.TrailingZeroBits())}
			},
		},
	)
}

// intOp pairs two methods that take two Ints.
func intOp(name string, ours func(x, y natural.Int) natural.Int, oracle func(z, x, y *big.Int) *big.Int) operation {
	return op("Int."+name, func(v in) natural.Int { return ours(v.x, v.y) }, func(v bigIn) *big.Int { return oracle(v.z, v.x, v.y) })
}

func registerInt() {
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

// ifFits is the oracle of a conversion that gives zero and false for what it cannot hold.
func ifFits(v *big.Int, fits bool) bigs {
	if !fits {
		v = new(big.Int)
	}
	return bigs{v, bigFlag(fits)}
}

func registerConversions() {
	register(
		op("String", func(v in) nat { return text(v.a.String() + v.y.String()) },
			func(v bigIn) *big.Int { return bigText(v.a.String() + v.y.String()) }),
		op("Text", func(v in) nat { return text(v.a.Text(baseOf(v.n)) + v.y.Text(baseOf(v.n))) },
			func(v bigIn) *big.Int { return bigText(v.a.Text(baseOf(v.n)) + v.y.Text(baseOf(v.n))) }),
		op("Append", func(v in) nat { return text(string(v.y.Append(v.a.Append([]byte("="), baseOf(v.n)), 10))) },
			func(v bigIn) *big.Int { return bigText("=" + v.a.Text(baseOf(v.n)) + v.y.String()) }),
		operation{
			name: "Parse, ParseIntBase",
			ours: func(v in) ints {
				y, err := natural.ParseIntBase(v.y.Big().Text(baseOf(v.n)), baseOf(v.n))
				return ints{natural.MustParse(v.a.Big().String()).Int(), natural.MustParse("0x_" + v.a.Big().Text(16)).Int(), y, flag(err == nil)}
			},
			oracle: func(v bigIn) bigs { return bigs{v.a, v.a, v.y, bigOne} },
		},
		op("Bytes", func(v in) nat { return text(string(v.a.Bytes())) }, func(v bigIn) *big.Int { return bigText(string(v.a.Bytes())) }),
		op("FromBytes", func(v in) nat { return natural.FromBytes(append(make([]byte, v.n%20), v.a.Big().Bytes()...)) },
			func(v bigIn) *big.Int { return v.a }),
		op("Words, FromWords", func(v in) nat { return natural.FromWords(append(v.a.Words(), 0, uint64(v.n))) },
			func(v bigIn) *big.Int { return v.z.Add(v.a, v.z.Lsh(bigOf(v.n), uint((v.a.BitLen()+63)/64+1)*64)) }),
		op("Word", func(v in) nat { return natural.New(v.a.Word(int(v.n % 5))) },
			func(v bigIn) *big.Int { return v.z.Mod(v.z.Rsh(v.a, v.n%5*64), v.b.Lsh(bigOne, 64)) }).upTo(400),
		operation{
			name: "Int64, Int.Uint64", maxBits: 200,
			ours: func(v in) ints {
				i, iOK := v.a.Int64()
				u, uOK := v.x.Uint64()
				return ints{natural.NewInt(i), flag(iOK), natural.IntFrom(u), flag(uOK)}
			},
			oracle: func(v bigIn) bigs { return slices.Concat(ifFits(v.a, v.a.IsInt64()), ifFits(v.x, v.x.IsUint64())) },
		},
		operation{
			name: "Uint64, Int64, Natural, FromBig",
			ours: func(v in) ints {
				u, uOK := v.a.Uint64()
				i, iOK := v.x.Int64()
				n, nOK := v.x.Natural()
				b, bOK := natural.FromBig(v.x.Big())
				return ints{natural.IntFrom(u), flag(uOK), natural.NewInt(i), flag(iOK), n.Int(), flag(nOK), b.Int(), flag(bOK)}
			},
			oracle: func(v bigIn) bigs {
				asNatural := ifFits(v.x, v.x.Sign() >= 0)
				return slices.Concat(ifFits(v.a, v.a.IsUint64()), ifFits(v.x, v.x.IsInt64()), asNatural, asNatural)
			},
		},
	)
}
