package circuit

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func heights(rounds []Columns) []int {
	all := make([]int, len(rounds))
	for i, columns := range rounds {
		for _, column := range columns {
			all[i] = max(all[i], len(column))
		}
	}
	return all
}

func TestRoundsHaveTheTextbookHeights(t *testing.T) {
	for name, want := range map[string][]int{
		"array":        {8, 7, 6, 5, 4, 3, 2},
		"carry-shower": {8, 4, 3, 2},
		"wallace":      {8, 6, 4, 3, 2},
		"dadda":        {8, 6, 4, 3, 2},
	} {
		rounds, err := multiplier(t, 8, 8, named(t, name)).Rounds(natural.New(182), natural.New(217))
		require.NoError(t, err)
		assert.Equal(t, want, heights(rounds), name)
	}
}

func TestEveryRoundSumsToTheResult(t *testing.T) {
	check := func(c *Circuit, want oracle, about string) {
		for _, operands := range sampleCases(c, 4)[1:] {
			rounds, err := c.Rounds(operands...)
			require.NoError(t, err)
			require.LessOrEqual(t, heights(rounds)[len(rounds)-1], 2, about)
			for round, columns := range rounds {
				total := new(big.Int)
				for i, column := range columns {
					for _, isOne := range column {
						if isOne {
							total.Add(total, new(big.Int).Lsh(big.NewInt(1), uint(i)))
						}
					}
				}
				total.And(total, ones(len(c.results)).Big())
				require.Zero(t, total.Cmp(want(operands)), "%s, round %d of %v", about, round, operands)
			}
		}
	}
	for _, d := range everyDesign() {
		if d.Synchronous || d.Adder > BrentKung {
			continue
		}
		check(multiplier(t, 9, 7, d), product, describe(d))
		check(multiplier(t, 1, 3, d), product, describe(d))
		check(signedMultiplier(t, 6, 7, d), signedProduct(6, 7), "signed "+describe(d))
		adder, err := Sum(6, 3, d)
		require.NoError(t, err)
		check(adder, sum, "sum "+describe(d))
	}
	check(multiplier(t, 8, 8, named(t, "few-and")), product, "XOR rows")
	check(popCount(t, 29, true), onesCount, "popcount")
}

func TestRoundsRefuses(t *testing.T) {
	_, err := multiplier(t, MaxRoundsInputs, 1, Design{}).Rounds(natural.New(1), natural.New(1))
	assert.ErrorIs(t, err, ErrWidth)
	_, err = multiplier(t, 2, 2, Design{}).Rounds(natural.New(4), natural.New(1))
	assert.ErrorIs(t, err, ErrOperand)
}
