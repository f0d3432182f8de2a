package natural_test

import (
	"math/big"
	"slices"
	"strings"

	"example.com/bignum/natural"
)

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

func init() {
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
