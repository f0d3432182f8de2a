package textbook

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

// The counts are tested through packages schoolbook and karatsuba.

func TestProductsHaveTheWidthOfBothFactors(t *testing.T) {
	for x := range uint64(16) {
		for y := range uint64(16) {
			a, b := FromNatural(natural.New(x)), FromNatural(natural.New(y))
			product := new(Counter).Mul(a, b)
			require.Len(t, product, len(a)+len(b))
			require.Equal(t, natural.New(x*y), product.Natural())
		}
	}
}
