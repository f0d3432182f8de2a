package power_test

import (
	"math/big"
	"math/bits"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/power"
)

type concatenation struct{}

func (concatenation) One() string            { return "" }
func (concatenation) Mul(x, y string) string { return x + y }

func TestBinaryRepeatsAndCounts(t *testing.T) {
	for e := range uint64(300) {
		got, count := power.Binary(concatenation{}, "ab", power.Uint64(e))
		assert.Equal(t, strings.Repeat("ab", int(e)), got)
		assert.Equal(t, max(bits.Len64(e)-1, 0), count.Squarings)
		assert.Equal(t, max(bits.OnesCount64(e)-1, 0), count.Multiplications)
	}
}

func TestBinaryRefusesNegativeExponent(t *testing.T) {
	assert.PanicsWithValue(t, power.ErrNegative, func() { power.Binary(concatenation{}, "a", big.NewInt(-1)) })
}
