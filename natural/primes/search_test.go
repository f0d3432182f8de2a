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

func TestTrialDivisionGoesFurtherOnALongRoot(t *testing.T) {
	long := natural.New(2).Pow(1279).Dec()
	root := natural.Product(natural.New(1031).Pow(1000), natural.New(1033), natural.New(65537), long)
	s := search{ctx: t.Context(), rest: root.Pow(3).Mul(natural.New(7))}
	left, err := s.removeSmallPrimes()
	require.NoError(t, err)
	assert.Equal(t, "7 * 1031^3000 * 1033^3 * 65537^3", s.found.String())
	assert.Equal(t, long, left)
	assert.Equal(t, long.Pow(3), s.rest)
}

func TestPreliminariesLeaveHalfOfTheProgress(t *testing.T) {
	p := progress{report: func(float64) {}}
	for range 100 {
		if report := p.preliminary(one.Lsh(5000)); report != nil {
			report(0.9)
		}
	}
	assert.InDelta(t, 0.5, p.done, 0.01)
}
