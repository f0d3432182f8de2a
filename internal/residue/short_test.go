package residue

import (
	"math/big"
	"testing"

	tw "example.com/bignum/internal/testwords"
)

func TestPowShort(t *testing.T) {
	src := tw.New(1)
	for range tw.Rounds(10000) {
		m, e := src.Trimmed(1+src.IntN(ShortWords)), 1+src.Uint64N(1<<src.IntN(10))
		x := tw.FromBig(new(big.Int).Mod(tw.Big(src.Words(1+src.IntN(len(m)))), tw.Big(m)))
		if len(x) > 0 {
			z := tw.Junk(len(m))
			PowShort(z, x, e, m)
			tw.Require(t, new(big.Int).Exp(tw.Big(x), new(big.Int).SetUint64(e), tw.Big(m)), z, len(m), int(e))
		}
	}
}
