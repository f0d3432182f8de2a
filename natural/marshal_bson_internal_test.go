package natural

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The true limit needs a number of 900 MB.
func TestBSONStringLimitIsExact(t *testing.T) {
	for _, x := range []Int{{}, NewInt(-9), NewInt(10), NewInt(10).Pow(50), NewInt(10).Pow(50).Dec()} {
		size := len(x.String()) + 1
		_, _, err := x.encodeBSON(size)
		require.NoError(t, err, x)
		_, _, err = x.encodeBSON(size - 1)
		assert.ErrorIs(t, err, ErrTooLarge, x)
	}
}
