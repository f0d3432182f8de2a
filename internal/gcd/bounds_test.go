package gcd

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/scratch"
	"example.com/bignum/internal/test/testwords"
)

// The proofs rest on these bounds. One that is a bit too loose gives a wrong
// divisor too rarely for a comparison of results to find.

func TestWordStepsStopExactlyAtLeast(t *testing.T) {
	src := testwords.New(5)
	for range testwords.Rounds(5000) {
		least := uint64(2) << src.UintN(62)
		x, y := max(src.Word(), least), max(src.Word(), least)
		m, a, b, _ := wordSteps(x, y, least, 0)
		require.Equal(t, [2]uint64{x, y}, [2]uint64{m.m00*a + m.m01*b, m.m10*a + m.m11*b})
		require.True(t, min(a, b) >= least && max(a, b)%min(a, b) < least, "%d and %d down to %d", x, y, least)
	}
}

func TestLehmerStepKeepsItsEntriesBelowHalfAWord(t *testing.T) {
	j, src := job.Start(), testwords.New(6)
	defer j.Finish()
	for round := range 3000 {
		p := newPair(j, src.Uniform(4), src.Uniform(4))
		p.track(newRow(j, 1, 1, 0))
		p.track(newRow(j, 1, 0, 1))
		require.True(t, p.lehmerStep(0), round)
		for _, r := range p.rows {
			require.True(t, len(r.u) == 1 && max(r.u[0], r.v[0]) < 1<<63, round)
		}
		j.Release(scratch.Mark{})
	}
}

// When one quotient is taken in two parts, the lengths of a row and a matrix add
// up to far more than that of their product.
func TestRowHoldsAProductShorterThanItsFactorsTogether(t *testing.T) {
	j := job.Start()
	defer j.Finish()
	const words = 4
	q := testwords.Ones(words - 1)
	r, m := newRow(j, words, 0, 1), [2]row{newRow(j, words, 1, 0), newRow(j, words, 0, 1)}
	r.step(j, second, q)
	m[1].step(j, second, q)
	r.mul(j, new(matrixOf(&m)))
	testwords.Require(t, testwords.Product(q, []uint64{2}), r.u)
	testwords.Require(t, big.NewInt(1), r.v)
}

// An entry of a round is at most a word over its least value, and what the round
// stands for is within one entry of that value.
func TestLeastLeavesRoomForTheEntriesOfARound(t *testing.T) {
	for floorBit := -128; floorBit < 63; floorBit++ {
		least := leastFor(floorBit)
		entry := (1<<64 - 1) / least
		require.True(t, entry < 1<<31 && least-entry > 1<<max(floorBit, 32), floorBit)
	}
}
