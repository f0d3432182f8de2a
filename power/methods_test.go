package power_test

import (
	"math/big"
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/power"
)

type method[T any] func(power.Monoid[T], T, power.Exponent) (T, power.Count)

func methods[T any]() map[string]method[T] {
	return map[string]method[T]{"binary": power.Binary[T], "window": power.Window[T], "chain": power.Chain[T]}
}

// addition is the monoid in which 1 to the power e is e, so that any slip in the
// exponent shows. It tallies its own calls.
type addition struct{ calls power.Count }

func (*addition) One() *big.Int { return new(big.Int) }

func (a *addition) Mul(x, y *big.Int) *big.Int {
	a.calls.Multiplications++
	return new(big.Int).Add(x, y)
}

func (a *addition) Square(x *big.Int) *big.Int {
	a.calls.Squarings++
	return new(big.Int).Lsh(x, 1)
}

func twoToThe(n uint, plus int64) *big.Int {
	x := new(big.Int).Lsh(big.NewInt(1), n)
	return x.Add(x, big.NewInt(plus))
}

// exponents returns dense, sparse and run-heavy numbers for every window width.
func exponents() []*big.Int {
	rng := rand.New(rand.NewSource(1))
	var es []*big.Int
	for e := range int64(70) {
		es = append(es, big.NewInt(e), big.NewInt(power.MaxShortest+1+e*e*e))
	}
	for _, n := range []uint{12, 13, 24, 25, 64, 81, 241, 673, 1793, 4609} {
		random := func() *big.Int { return new(big.Int).Rand(rng, twoToThe(n, 0)) }
		sparse, runs := random(), random()
		for range 3 {
			sparse.And(sparse, random())
			runs.Or(runs, random())
		}
		es = append(es, twoToThe(n, -1), twoToThe(n, 0), twoToThe(n, 1), twoToThe(n, -21), random(), sparse, runs)
	}
	return es
}

func TestMethodsReachTheExponentAndCountTheirCalls(t *testing.T) {
	for _, e := range exponents() {
		totals := map[string]int{}
		for name, raise := range methods[*big.Int]() {
			m := &addition{}
			got, count := raise(m, big.NewInt(1), e)
			require.Zero(t, got.Cmp(e), "%s gave %v for %v", name, got, e)
			require.Equal(t, m.calls, count, "%s, %v", name, e)
			totals[name] = count.Total()
		}
		assert.LessOrEqual(t, totals["chain"], min(totals["binary"], totals["window"]), "%v", e)
	}
}

func TestMethodsNeedNoSquare(t *testing.T) {
	for name, raise := range methods[string]() {
		for _, e := range []int{0, 1, 2, 15, 1000, 54321} {
			got, _ := raise(concatenation{}, "ab", power.Uint64(e))
			assert.Equal(t, strings.Repeat("ab", e), got, "%s, %d", name, e)
		}
	}
}

func TestMethodsRefuseNegativeExponent(t *testing.T) {
	for name, raise := range methods[string]() {
		assert.PanicsWithValue(t, power.ErrNegative, func() { raise(concatenation{}, "a", big.NewInt(-1<<40)) }, name)
	}
}
