package circuit

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func TestRunIntAtTheEndsOfTheRange(t *testing.T) {
	c := signedMultiplier(t, 64, 1, named(t, "few-and"))
	assert.True(t, c.Signed())
	p, err := c.RunInt(natural.NewInt(math.MinInt64), natural.NewInt(-1))
	require.NoError(t, err)
	assert.Equal(t, natural.MustParseInt("9223372036854775808"), p)

	for _, operands := range [][]natural.Int{{p, {}}, {p.Neg().Dec(), {}}, {{}, natural.NewInt(1)}, {{}, natural.NewInt(-2)}, {{}}} {
		got, err := c.RunInt(operands...)
		assert.Zero(t, got)
		assert.ErrorIs(t, err, ErrOperand, operands)
	}
}

func TestRunIntOnAnUnsignedCircuit(t *testing.T) {
	c := multiplier(t, 8, 8, Design{})
	assert.False(t, c.Signed())
	p, err := c.RunInt(natural.NewInt(255), natural.NewInt(255))
	require.NoError(t, err)
	assert.Equal(t, natural.NewInt(65025), p)

	_, err = c.RunInt(natural.NewInt(1), natural.NewInt(-1))
	assert.ErrorIs(t, err, ErrOperand)
	assert.ErrorContains(t, err, "b is outside the range of 8 unsigned bits")
}

func TestEncodeGivesTwosComplement(t *testing.T) {
	bits, err := signedMultiplier(t, 4, 3, Design{}).Encode(natural.NewInt(-5), natural.NewInt(3))
	require.NoError(t, err)
	assert.Equal(t, []natural.Natural{natural.New(0b1011), natural.New(0b011)}, bits)
}
