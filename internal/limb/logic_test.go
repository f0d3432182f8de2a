package limb

import (
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	tw "example.com/bignum/internal/testwords"
)

func TestLogic(t *testing.T) {
	oracles := []func(z, x, y *big.Int) *big.Int{(*big.Int).And, (*big.Int).AndNot, (*big.Int).Or, (*big.Int).Xor}
	eachLength(t, 0, func(b *bench, n int) {
		op, x, y := Logic(b.IntN(len(oracles))), b.place(0, b.Words(n)), b.place(1, b.Words(b.IntN(2*n+1)))
		z := b.place(2, tw.Junk(op.Len(n, len(y))))
		op.Apply(z, x, y)
		tw.Require(t, oracles[op](new(big.Int), tw.Big(x), tw.Big(y)), z, n)
		twin := tw.Junk(min(n, len(y)))
		logicGo(twin, x, y, op)
		require.Equal(t, twin, z[:len(twin)])
		require.Equal(t, strings.Count(tw.Big(x).Text(2), "1"), OnesCount(x))
		require.Equal(t, onesCountGo(x), OnesCount(x))
	})
}
