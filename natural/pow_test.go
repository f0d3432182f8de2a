package natural_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

// The lengths pass those at which a power leaves registers, sheds its twos, and moves to scratch.
func TestPowersOfEveryShortLength(t *testing.T) {
	for _, text := range []string{"2", "3", "10", "0xffff_ffff", "0xffff_ffff_ffff_fffe", "0x3_0000_0000_0000_0000", "0x6_0000_0000_0000_0000_0000_0000_0000_0000"} {
		x, want := natural.MustParse(text), big.NewInt(1)
		for e := uint64(0); want.BitLen() < 2500; e++ {
			require.True(t, x.Pow(e) == natural.IntFromBig(want).Abs(), "%s to the power %d", text, e)
			want.Mul(want, x.Big())
		}
	}
}
