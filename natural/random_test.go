package natural_test

import (
	"bytes"
	cryptorand "crypto/rand"
	"io"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/natural"
)

func TestRandomErrors(t *testing.T) {
	for want, r := range map[error]io.Reader{
		natural.ErrArgument: nil,
		io.EOF:              bytes.NewReader(nil),
		io.ErrUnexpectedEOF: bytes.NewReader([]byte{1}),
		io.ErrNoProgress:    bytes.NewReader(bytes.Repeat([]byte{0xff}, 1000)),
	} {
		x, err := natural.Random(r, natural.New(1000))
		assert.ErrorIs(t, err, want)
		assert.Zero(t, x)
	}
	_, err := natural.Random(rand.NewChaCha8([32]byte{}), nat{})
	assert.ErrorIs(t, err, natural.ErrArgument)
	x, err := natural.Random(bytes.NewReader(nil), one)
	assert.True(t, err == nil && x.IsZero())
}

func init() {
	register(
		operation{
			name: "Random", maxBits: 2000, domain: nonzeroY,
			ours: func(v in) ints {
				z, err := natural.Random(rand.NewChaCha8([32]byte{byte(v.n)}), v.b)
				return ints{z.Int(), flag(err == nil)}
			},
			oracle: func(v bigIn) bigs {
				z, err := cryptorand.Int(rand.NewChaCha8([32]byte{byte(v.n)}), v.b)
				return bigs{z, bigFlag(err == nil)}
			},
		},
	)
}
