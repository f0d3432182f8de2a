package natural_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"example.com/bignum/natural"
)

func init() {
	registerRounding()
	registerByteForms()
	registerEncodings()
}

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

func registerRounding() {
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

func reversed(b []byte) []byte {
	b = slices.Clone(b)
	slices.Reverse(b)
	return b
}

// twosComplement returns x in the fewest bytes that hold it, and extra more.
func twosComplement(x *big.Int, extra int) []byte {
	magnitude := x
	if x.Sign() < 0 {
		magnitude = new(big.Int).Not(x)
	}
	n := magnitude.BitLen()/8 + 1 + extra
	return new(big.Int).Mod(x, new(big.Int).Lsh(bigOne, uint(8*n))).FillBytes(make([]byte, n))
}

// filled returns what fill leaves in a dirty field of n bytes, and whether it succeeded.
func filled(n int, fill func([]byte) error) string {
	field := slices.Repeat([]byte{'?'}, max(n, 0))
	if fill(field) != nil {
		return "refused " + string(field)
	}
	return string(field)
}

func registerByteForms() {
	register(
		op("BytesLE", func(v in) nat { return text(string(v.a.BytesLE())) },
			func(v bigIn) *big.Int { return bigText(string(reversed(v.a.Bytes()))) }).upTo(2000),
		op("SignedBytes", func(v in) nat { return text(string(v.x.SignedBytes()) + string(v.y.SignedBytesLE())) },
			func(v bigIn) *big.Int {
				return bigText(string(twosComplement(v.x, 0)) + string(reversed(twosComplement(v.y, 0))))
			}).upTo(2000),
		operation{
			name: "FromBytesLE, IntFromSignedBytes", maxBits: 2000,
			ours: func(v in) ints {
				a, x := twosComplement(v.a.Big(), int(v.n%20)), twosComplement(v.x.Big(), int(v.n%20))
				return ints{natural.FromBytesLE(reversed(a)).Int(), natural.IntFromSignedBytes(x), natural.IntFromSignedBytesLE(reversed(x))}
			},
			oracle: func(v bigIn) bigs { return bigs{v.a, v.x, v.x} },
		},
		op("FillBytes", func(v in) nat {
			n := len(v.a.Big().Bytes()) + int(v.n%12) - 1
			return text(filled(n, v.a.FillBytes) + filled(n, v.a.FillBytesLE))
		}, func(v bigIn) *big.Int {
			n := len(v.a.Bytes()) + int(v.n%12) - 1
			if v.n%12 == 0 && n >= 0 {
				return bigText(strings.Repeat("refused "+strings.Repeat("?", n), 2))
			}
			b := v.a.FillBytes(make([]byte, max(n, 0)))
			return bigText(string(b) + string(reversed(b)))
		}).upTo(2000),
		op("FillSignedBytes", func(v in) nat {
			n := len(twosComplement(v.x.Big(), 0)) + int(v.n%12) - 1
			return text(filled(n, v.x.FillSignedBytes) + filled(n, v.x.FillSignedBytesLE))
		}, func(v bigIn) *big.Int {
			if v.n%12 == 0 {
				return bigText(strings.Repeat("refused "+strings.Repeat("?", len(twosComplement(v.x, 0))-1), 2))
			}
			b := twosComplement(v.x, int(v.n%12)-1)
			return bigText(string(b) + string(reversed(b)))
		}).upTo(2000),
	)
}

// encoded returns the bytes of an encoder that cannot fail.
func encoded(b []byte, err error) string {
	if err != nil {
		panic(err)
	}
	return string(b)
}

func registerEncodings() {
	register(
		op("GobEncode, MarshalText", func(v in) nat {
			return text(encoded(v.x.GobEncode()) + encoded(v.b.GobEncode()) + encoded(v.y.MarshalText()))
		},
			func(v bigIn) *big.Int {
				return bigText(encoded(v.x.GobEncode()) + encoded(v.b.GobEncode()) + encoded(v.y.MarshalText()))
			}).upTo(5000),
		operation{
			name: "CBOR, BSON", maxBits: 5000,
			ours: func(v in) ints {
				got := make(ints, 2)
				return append(got, flag(got[0].UnmarshalCBOR([]byte(encoded(v.x.MarshalCBOR()))) == nil &&
					unmarshalBSON(&got[1], []byte(bsonValue(v.x.MarshalBSONValue()))) == nil))
			},
			oracle: func(v bigIn) bigs { return bigs{v.x, v.x, bigOne} },
		},
		operation{
			name: "decoders", maxBits: 5000,
			ours: func(v in) ints {
				got, x := make(ints, 5), v.x.Big()
				scaled := fmt.Sprintf("%d.0e%d", x, v.n%50)
				var err error
				got[4], err = natural.ReadInt(strings.NewReader(wrap(x.String(), 2+int(v.n%70), "\\\r\n")))
				return append(got, flag(err == nil && got[0].GobDecode([]byte(encoded(x.GobEncode()))) == nil &&
					got[1].UnmarshalText([]byte(x.String())) == nil && got[2].UnmarshalJSON([]byte(scaled)) == nil && got[3].Scan(scaled) == nil))
			},
			oracle: func(v bigIn) bigs {
				v.z.Mul(v.x, v.z.Exp(bigOf(10), bigOf(v.n%50), nil))
				return bigs{v.x, v.x, v.z, v.z, v.x, bigOne}
			},
		},
	)
}
