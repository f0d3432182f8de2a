package primes

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func TestAWrongProductIsNeverReturned(t *testing.T) {
	x := natural.New(12)
	s := search{ctx: t.Context(), found: Factors{{natural.New(2), 1}, {natural.New(3), 1}}, rest: one}
	assert.ErrorIs(t, s.verify(x), errWrongProduct)
	assert.Empty(t, s.found)
	assert.Equal(t, x, s.rest)
}

// Short cycles close modulo both primes within one GCD, or at the very same step.
func TestRhoOnTheShortestCycles(t *testing.T) {
	for p := range Between(minTrial, minTrial+500) {
		for q := range Between(p+1, minTrial+1000) {
			require.Contains(t, []uint64{p, q}, rho(p*q))
		}
	}
}
