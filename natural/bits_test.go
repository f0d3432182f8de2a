package natural_test

import (
	"math/big"
	"slices"
	"strings"

	"example.com/bignum/natural"
)

func init() {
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

func bigLowBits(x *big.Int, n uint) *big.Int {
	power := new(big.Int).Lsh(bigOne, n)
	return power.Mod(x, power)
}

func init() {
	register(op("LowBits", func(v in) nat { return v.a.LowBits(v.n) }, func(v bigIn) *big.Int { return bigLowBits(v.a, v.n) }).upTo(5000))
}
