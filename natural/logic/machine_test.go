package logic_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/effort"
	"example.com/bignum/natural"
	"example.com/bignum/natural/logic"
	"example.com/bignum/natural/naturaltest"
)

func total[T any](_ T, steps logic.Steps, err error) int { return must(steps, err).Total }

func TestAxiomsReadLikeThePaper(t *testing.T) {
	var text strings.Builder
	for _, axiom := range logic.Axioms() {
		fmt.Fprintln(&text, axiom)
	}
	assert.Equal(t, `Suc1: (Suc a) = Sa
P1: X + SY = S(X + Y)
P2: X + 0 = X
M1: X * SY = X * Y + X
M2: X * 0 = 0
Inc1: (Inc [X.0]) = [X.1]
Inc2: (Inc [X.1]) = [(Inc X).0]
Inc3: (Inc nil) = [nil.1]
Plus1: (Plus [X.0] [Y.0]) = [(Plus X Y).0]
Plus2: (Plus [X.0] [Y.1]) = [(Plus X Y).1]
Plus3: (Plus [X.1] [Y.0]) = [(Plus X Y).1]
Plus4: (Plus [X.1] [Y.1]) = [(Inc (Plus X Y)).0]
Plus5: (Plus X nil) = X
Plus6: (Plus nil Y) = Y
Mult1: (Mult X [Y.0]) = [(Mult X Y).0]
Mult2: (Mult X [Y.1]) = (Plus [(Mult X Y).0] X)
Mult3: (Mult X nil) = nil
U1: (U [X.b]) = 2 * (U X) + b
U2: (U nil) = 0
`, text.String())

	clear(logic.Axioms())
	assert.Equal(t, "Suc1", logic.Axioms()[0].Name())
	assert.Empty(t, logic.Axiom{}.String())
}

func TestKnownStepCounts(t *testing.T) {
	var m logic.Machine
	assert.Equal(t, 4, total(m.Inc(list(7))))
	assert.Equal(t, 1, total(m.Plus(list(0), list(0))))
	assert.Equal(t, 5, total(m.Plus(list(3), list(3))))
	assert.Equal(t, 13, total(m.Plus(list(182), list(217))))
	assert.Equal(t, 25, total(m.Mult(list(29), list(13))))
	assert.Equal(t, 65, total(m.Mult(list(182), list(217))))
}

func TestMultOfZeroLeavesLeadingZeros(t *testing.T) {
	assert.Equal(t, "[[[nil.0].0].0]", result(logic.Machine{}.Mult(list(0), list(5))).String())
}

func TestUnaryStepCounts(t *testing.T) {
	var m logic.Machine
	for x := range 9 {
		assert.Equal(t, 1, total(m.Suc(unary(uint64(x)))))
		for y := range 9 {
			a, b := unary(uint64(x)), unary(uint64(y))
			assert.Equal(t, y+1, total(m.UnaryPlus(a, b)))
			_, steps, err := m.UnaryMult(a, b)
			require.NoError(t, err)
			assert.Equal(t, x*y+2*y+1, steps.Total)
			// The paper's XY + Y + 1 leaves out M1 itself.
			assert.Equal(t, x*y+y+1, steps.Total-steps.ByRule["M1"])
		}
	}
}

// Brown's bounds of 4.5 and 4.6, the latter as his sum and not his closed form.
func plusBound(n int) int { return (n*n+5*n)/2 + 1 }

func multBound(n, m int) int {
	bound := 1
	for k := 1; k <= m; k++ {
		bound += 1 + plusBound(n+k)
	}
	return bound
}

func TestCorrectedClosedFormIsBrownsSum(t *testing.T) {
	for n := range 20 {
		assert.Equal(t, 7*n*n*n+27*n*n+20*n+6, 6*multBound(n, n))
	}
}

func TestStepsRespectBrownsBounds(t *testing.T) {
	var m logic.Machine
	properties := newProperties()
	properties.Property("bounds", prop.ForAll(func(x, y natural.Natural) bool {
		a, b := padded(x, 0), padded(y, 0)
		return total(m.Inc(a)) <= a.Len()+1 &&
			total(m.Plus(a, b)) <= plusBound(max(a.Len(), b.Len())) &&
			total(m.Mult(a, b)) <= multBound(a.Len(), b.Len())
	}, naturaltest.Natural(100), naturaltest.Natural(100)))
	properties.TestingRun(t)
}

// The count of steps from which docs/textbook.md derives the worst cases. It holds
// for lists with leading zeros too.
func TestPlusTakesAStepForEachSharedPositionAndEachCarry(t *testing.T) {
	properties := newProperties()
	properties.Property("steps", prop.ForAll(func(x, y natural.Natural, i, j int) bool {
		a, b := padded(x, i), padded(y, j)
		carries := x.OnesCount() + y.OnesCount() - x.Add(y).OnesCount()
		return total(logic.Machine{}.Plus(a, b)) == min(a.Len(), b.Len())+1+carries
	}, naturaltest.Natural(100), naturaltest.Natural(100), gen.IntRange(0, 3), gen.IntRange(0, 3)))
	properties.TestingRun(t)
}

func TestAllOnesReachTheWorstCases(t *testing.T) {
	var m logic.Machine
	for n := 1; n <= 20; n++ {
		x := padded(allOnes(uint(n)), 0)
		assert.Equal(t, 2*n+1, total(m.Plus(x, x)))
		assert.Equal(t, 2*n*n+2, total(m.Mult(x, x)))
	}
}

func TestExactWorstCases(t *testing.T) {
	longest := 7
	if testing.Short() {
		longest = 4
	}
	var m logic.Machine
	for n := 1; n <= longest; n++ {
		var inc, plus, mult int
		for x := range uint64(1) << n {
			inc = max(inc, total(m.Inc(list(x))))
			for y := range uint64(1) << n {
				plus = max(plus, total(m.Plus(list(x), list(y))))
				mult = max(mult, total(m.Mult(list(x), list(y))))
			}
		}
		assert.Equal(t, []int{n + 1, 2*n + 1, 2*n*n + 2}, []int{inc, plus, mult}, "%d bits", n)
	}
}

func TestStepLimitIsExact(t *testing.T) {
	assert.Equal(t, 65, total(logic.Machine{Limit: 65}.Mult(list(182), list(217))))
	for limit, taken := range map[int]int{64: 64, 1: 1, -1: 0} {
		product, steps, err := logic.Machine{Limit: limit}.Mult(list(182), list(217))
		require.ErrorIs(t, err, logic.ErrStepLimit)
		assert.True(t, product.IsNil())
		assert.Equal(t, taken, steps.Total)
	}
}

func TestUnaryExplosionMeetsTheDefaultLimit(t *testing.T) {
	effort.SkipUnlessExhaustive(t, "takes millions of steps")
	x, steps, err := logic.Machine{}.U(list(1 << 60))
	require.ErrorIs(t, err, logic.ErrStepLimit)
	assert.True(t, x.IsZero())
	assert.Equal(t, logic.DefaultLimit, steps.Total)
}

func TestUnaryTrace(t *testing.T) {
	var trace strings.Builder
	assert.Equal(t, 7, total(logic.Machine{Trace: &trace}.UnaryMult(unary(1), unary(2))))
	assert.Equal(t, `        S0 * SS0
M1    = S0 * S0 + S0
M1    = S0 * 0 + S0 + S0
M2    = 0 + S0 + S0
P1    = S(0 + 0) + S0
P2    = S0 + S0
P1    = S(S0 + 0)
P2    = SS0
`, trace.String())
}

func TestFailedTraceStopsTheRun(t *testing.T) {
	reader, writer := io.Pipe()
	require.NoError(t, reader.Close())
	_, steps, err := logic.Machine{Trace: writer}.Inc(list(7))
	require.ErrorIs(t, err, io.ErrClosedPipe)
	assert.Zero(t, steps.Total)
}
