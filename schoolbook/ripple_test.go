package schoolbook_test

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"

	"example.com/bignum/natural"
	"example.com/bignum/natural/cost"
	"example.com/bignum/natural/naturaltest"
	"example.com/bignum/schoolbook"
)

// holdsForPairs checks every pair of up to five bits, and random longer ones.
func holdsForPairs(t *testing.T, holds func(x, y natural.Natural) bool) {
	t.Helper()
	for pair := range uint64(1 << 10) {
		assert.True(t, holds(natural.New(pair>>5), natural.New(pair&31)), "%d, %d", pair>>5, pair&31)
	}
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
	properties.Property("random pairs", prop.ForAll(holds, naturaltest.Natural(200), naturaltest.Natural(200)))
	properties.TestingRun(t)
}

func longerLength(x, y natural.Natural) int64 { return int64(max(x.BitLen(), y.BitLen())) }

func additionWork(columns int64) schoolbook.Work {
	return schoolbook.Work{Ops: cost.Ops{And: 3 * columns, Or: 2 * columns, Xor: 2 * columns}, Columns: columns}
}

func TestAddTakesSevenOperationsAColumn(t *testing.T) {
	holdsForPairs(t, func(x, y natural.Natural) bool {
		sum, work := schoolbook.Add(x, y)
		n := longerLength(x, y)
		return sum == x.Add(y) && sum.Big().Cmp(new(big.Int).Add(x.Big(), y.Big())) == 0 &&
			work == additionWork(n) && work.Ops.Basic() == 15*n
	})
}

func TestCmpTakesSixOperationsAColumn(t *testing.T) {
	holdsForPairs(t, func(x, y natural.Natural) bool {
		order, work := schoolbook.Cmp(x, y)
		n := longerLength(x, y)
		return order == x.Cmp(y) && order == x.Big().Cmp(y.Big()) &&
			work == schoolbook.Work{Ops: cost.Ops{And: 2 * n, Or: 2 * n, Xor: n, Not: n}, Columns: n}
	})
}

func TestASNumbersInEverySign(t *testing.T) {
	signedWork := func(n int64, sameSign bool) schoolbook.Work {
		work := additionWork(n)
		if !sameSign {
			work = schoolbook.Work{Ops: cost.Ops{And: 5 * n, Or: 4 * n, Xor: 3 * n, Not: 2 * n}, Columns: 2 * n}
		}
		work.Ops.Xor++
		return work
	}
	holdsForPairs(t, func(a, b natural.Natural) bool {
		for _, x := range []natural.Int{a.Int(), a.Int().Neg()} {
			for _, y := range []natural.Int{b.Int(), b.Int().Neg()} {
				sameSign := (x.Sign() < 0) == (y.Sign() < 0)
				sum, addWork := schoolbook.AddInt(x, y)
				difference, subWork := schoolbook.Sub(x, y)
				subWork.Ops.Not-- // the sign of y
				if sum != x.Add(y) || difference != x.Sub(y) ||
					difference != natural.IntFromBig(new(big.Int).Sub(x.Big(), y.Big())) ||
					addWork != signedWork(longerLength(a, b), sameSign) ||
					subWork != signedWork(longerLength(a, b), !sameSign) {
					return false
				}
			}
		}
		return true
	})
}

func ExampleSub() {
	difference, work := schoolbook.Sub(natural.NewInt(13), natural.NewInt(29))
	fmt.Println(difference)
	fmt.Println(work)
	// Output:
	// -16
	// 10 columns: 25 AND, 20 OR, 16 XOR, 11 NOT
}
