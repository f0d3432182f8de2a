package natural_test

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/bignum/natural"
)

func init() {
	register(
		op("String", func(v in) nat { return text(v.a.String() + v.y.String()) },
			func(v bigIn) *big.Int { return bigText(v.a.String() + v.y.String()) }),
		op("Text", func(v in) nat { return text(v.a.Text(baseOf(v.n)) + v.y.Text(baseOf(v.n))) },
			func(v bigIn) *big.Int { return bigText(v.a.Text(baseOf(v.n)) + v.y.Text(baseOf(v.n))) }),
		op("WriteText", func(v in) nat {
			var both strings.Builder
			n, errA := v.a.WriteText(&both, baseOf(v.n))
			m, errY := v.y.WriteText(&both, baseOf(v.n))
			return text(fmt.Sprintln(both.String(), n+m == int64(both.Len()), errA, errY))
		}, func(v bigIn) *big.Int {
			return bigText(fmt.Sprintln(v.a.Text(baseOf(v.n))+v.y.Text(baseOf(v.n)), true, nil, nil))
		}),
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
