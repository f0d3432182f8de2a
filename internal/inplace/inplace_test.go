package inplace

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/testwords"
)

// The operations are compared with math/big through natural.Accumulator.

func TestAddShortAgreesWithAddTo(t *testing.T) {
	random := testwords.New(1)
	for range testwords.Rounds(5000) {
		z := random.Words(random.IntN(shortWords + 1))
		y, want := random.Words(random.IntN(len(z)+1)), slices.Clone(z)
		require.Equal(t, limb.AddTo(want, y), addShort(z, y))
		require.Equal(t, want, z)
	}
}
