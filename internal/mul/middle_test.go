package mul

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	tw "example.com/bignum/internal/test/testwords"
)

func checkMiddle(t *testing.T, j *job.Job, x, y, product []uint64, from, n int, keep Keep) {
	defer j.Release(j.Mark())
	m := NewMiddle(j, y, len(x), from, from+n, keep)
	excess := m.Mul(j, x)
	limb.Sub(excess, excess, product[from:])
	limb.Increase(excess, 1)
	require.True(t, limb.IsZero(excess[1:]) && excess[0] <= 2, "%d by %d words, from %d", len(x), len(y), from)
}

// Somewhere in this sweep, what wraps around ends exactly at the wanted words.
func TestMiddleFromEveryWord(t *testing.T) { eachTransform(t, testMiddleFromEveryWord) }

func testMiddleFromEveryWord(t *testing.T) {
	tw.Override(t, &forProducts.transform, 4)
	j, src := job.Start(), tw.New(1)
	defer j.Finish()
	x, y := src.Uniform(170), src.Uniform(160)
	product := tw.Fill(tw.Product(x, y), len(x)+len(y))
	for from := range len(product) - 2 {
		checkMiddle(t, j, x, y, product, from, 3, KeepNothing)
	}
}

// The products here are a little longer than a modulus, so their tops come from extendUpward.
func TestTopIsNeverTooLarge(t *testing.T) { eachTransform(t, testTopIsNeverTooLarge) }

func testTopIsNeverTooLarge(t *testing.T) {
	tw.Override(t, &forProducts.transform, 4)
	j, src, extended := job.Start(), tw.New(2), 0
	defer j.Finish()
	operand := func(n int) []uint64 { return [][]uint64{src.Words(n), tw.Ones(n), src.Uniform(n)}[src.IntN(3)] }
	for range tw.Rounds(3000) {
		mark, half := j.Mark(), wrapPlan(100+src.IntN(500), 300, 300).wrap/2
		span, y := half-2+src.IntN(12), operand(half-2+src.IntN(12))
		x, from := operand(span-src.IntN(2)*src.IntN(span)), half+src.IntN(half+span-3-half)
		m := NewTop(j, y, span, from, Keep(src.IntN(3)))
		if c := NewCanceller(j, y, 2*half, 2*half, KeepInScratch); src.IntN(2) == 0 {
			m = c.Top(j, span, from)
		}
		if m.end > 0 && m.end < m.to {
			extended++
		}
		shortfall := new(big.Int).Rsh(tw.Product(x, y), uint(64*from))
		shortfall.Sub(shortfall, tw.Big(m.Top(j, x)))
		require.True(t, shortfall.IsUint64() && shortfall.Uint64() <= 2, "%d by %d words, from %d", len(x), len(y), from)
		j.Release(mark)
	}
	require.Positive(t, extended)
}

func TestExtendUpwardFromAWordThatIsOffByOne(t *testing.T) {
	j, src := job.Start(), tw.New(3)
	defer j.Finish()
	for range tw.Rounds(5000) {
		x, y := src.Words(1+src.IntN(8)), src.Words(1+src.IntN(8))
		word := src.IntN(len(x) + len(y) - 1)
		want := new(big.Int).Rsh(tw.Product(x, y), uint(64*word))
		if want.Add(want, big.NewInt(src.Int64N(3)-1)).Sign() >= 0 {
			z := tw.Junk(len(x) + len(y) + 2 - word)
			z[0] = tw.Fill(want, len(z))[0]
			extendUpward(j, z, x, y, word)
			tw.Require(t, want, z, len(x), len(y), word)
		}
	}
}

// A transform of a folded operand gives only residues, and no top words.
func TestTopOfACancellerLongerThanItsModulus(t *testing.T) {
	eachTransform(t, testTopOfACancellerLongerThanItsModulus)
}

func testTopOfACancellerLongerThanItsModulus(t *testing.T) {
	tw.Override(t, &forProducts.transform, 4)
	j, src := job.Start(), tw.New(4)
	defer j.Finish()
	const from = 667
	x, y := src.Uniform(112), src.Uniform(1081)
	c := NewCanceller(j, y, len(x), 986, KeepInScratch)
	require.Positive(t, c.factor.plan.wrap)
	require.Less(t, c.factor.plan.wrap, len(y))
	m := c.Top(j, len(x), from)
	shortfall := new(big.Int).Rsh(tw.Product(x, y), 64*from)
	require.LessOrEqual(t, shortfall.Sub(shortfall, tw.Big(m.Top(j, x))).BitLen(), 2)
}
