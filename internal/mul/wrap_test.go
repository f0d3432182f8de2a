package mul

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	tw "example.com/bignum/internal/test/testwords"
)

func TestOperandAsLongAsTheModulus(t *testing.T) { eachTransform(t, testOperandAsLongAsTheModulus) }

func testOperandAsLongAsTheModulus(t *testing.T) {
	j, src := job.Start(), tw.New(2)
	defer j.Finish()
	for _, words := range []int{300, 500, 1000} {
		m := wrapPlan(words, words, 5).wrap
		for n := m - 1; n <= m+1; n++ {
			x, y, z := src.Uniform(n), src.Uniform(5), tw.Junk(n+5)
			mulWhole(j, z, x, y)
			tw.Require(t, tw.Product(x, y), z, n)
		}
	}
}

func TestUnwrapTakesEitherFormOfZero(t *testing.T) {
	modulus := tw.Ones(3)
	for _, multiple := range []uint64{0, 1, 1<<64 - 1} {
		want := tw.Product(modulus, []uint64{multiple})
		for _, z := range [][]uint64{make([]uint64, 4), tw.Ones(4)} {
			unwrapBelow(z, tw.Fill(want, 4)[:1])
			tw.Require(t, want, z)
		}
	}
}

// Each product is just too long for a modulus, and its residue is 0, 1 or −1 whichever the modulus is.
func TestProductsNearAMultipleOfTheModulus(t *testing.T) {
	eachTransform(t, func(t *testing.T) {
		j := job.Start()
		defer j.Finish()
		m := wrapPlan(2000, 1000, 1000).wrap
		whole := productPlan(m/2+2, m/2+1)
		_, cost := whole.shortWrap(m+3, m/2+2, m/2+1)
		require.Less(t, cost, whole.cost())
		near := func(offset int64, words int) []uint64 {
			return tw.Fill(new(big.Int).Add(tw.Base(m/2), big.NewInt(offset)), words)
		}
		for _, offsets := range [][2]int64{{0, 0}, {1, -1}, {1, 1}, {-1, -1}, {0, 1}} {
			x, y, z := near(offsets[0], m/2+2), near(offsets[1], m/2+1), tw.Junk(m+3)
			mulWhole(j, z, x, y)
			tw.Require(t, tw.Product(x, y), z)
		}
	})
}

// The differences have the least and the greatest residues, and are as long as the modulus or a little longer.
func TestDifferencesNearAMultipleOfTheModulus(t *testing.T) {
	eachTransform(t, func(t *testing.T) {
		j, src := job.Start(), tw.New(3)
		defer j.Finish()
		m := wrapPlan(2000, 2000, 2000).wrap
		for _, zWords := range []int{m + 1, m + 2} {
			x, y := src.Words(m+1), src.Words(m)
			c := NewCanceller(j, y, len(x), zWords, KeepInScratch)
			require.Equal(t, m, c.factor.plan.wrap)
			for multiple := range int64(3) {
				for offset := -2 * multiple; offset <= 3; offset++ {
					want := new(big.Int).Mul(tw.Base(m), big.NewInt(multiple))
					want.Add(want, big.NewInt(offset))
					a := tw.Fill(new(big.Int).Add(tw.Product(x, y), want), 2*m+2)
					c.Sub(j, a[:zWords], a, x)
					tw.Require(t, want, a[:zWords], int(multiple), int(offset))
				}
			}
		}
	})
}

// Three primes take up to 2^19 words of ones, and give the cheapest plan for a
// modulus of twice that. A plan that overlooked the operands would choose them.
func TestWrappingPlansRespectTheLimitOfTerms(t *testing.T) {
	if testing.Short() {
		t.Skip("millions of words")
	}
	const limit = 1 << 19
	j := job.Start()
	defer j.Finish()
	for _, n := range []int{limit + 1000, 2*limit - 1000} {
		x, z := tw.Ones(n), tw.Junk(2*n)
		want := new(big.Int).Sub(tw.Base(2*n), new(big.Int).Lsh(tw.Base(n), 1))
		square := tw.Fill(want.Add(want, big.NewInt(1)), 4*limit)
		Mul(j, z, x, x)
		tw.Require(t, want, z, n)

		checkMiddle(t, j, x, x, square, n-500, 1000, KeepNothing)

		for _, zWords := range []int{2 * limit, 2*limit + 100_000} { // the second takes a shorter modulus
			c, z := NewCanceller(j, x, n, zWords, KeepNothing), tw.Junk(zWords)
			c.Sub(j, z, square, x)
			tw.Require(t, new(big.Int), z, n, zWords)
		}
	}
}
