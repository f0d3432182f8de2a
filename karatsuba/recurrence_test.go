package karatsuba_test

import (
	"fmt"
	"iter"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A size is n = c^k in a recursion of a parts, which has a^k = n^(log_c a) leaves.
type size struct{ k, n, leaves int64 }

func sizes(a, c int64) iter.Seq[size] {
	most := int64(256)
	if testing.Short() {
		most = 16
	}
	return func(yield func(size) bool) {
		s := size{0, 1, 1}
		for s.n <= most && yield(s) {
			s = size{s.k + 1, s.n * c, s.leaves * a}
		}
	}
}

// lectureForm is 3c·n^log3 − 2cn.
func lectureForm(c int64, s size) int64 { return 3*c*s.leaves - 2*c*s.n }

// theoremSum is bn·Σ(a/c)^i for i from 0 to log_c n.
func theoremSum(t *testing.T, a, b, c int64, s size) int64 {
	sum, term := new(big.Rat), big.NewRat(b*s.n, 1)
	for range s.k + 1 {
		sum.Add(sum, term)
		term.Mul(term, big.NewRat(a, c))
	}
	require.True(t, sum.IsInt())
	return sum.Num().Int64()
}

func mulBitsCount(s size) int64 { return karatsubaOps(int(s.n), 1).Total() }

// −88n − 8.5 solves M(n) = 3M(n/2) + 44n + 17, and so does that plus any multiple
// of n^log3. M(1) = 1 makes the multiple 97.5.
func TestClosedFormOfMulBits(t *testing.T) {
	for s := range sizes(3, 2) {
		assert.Equal(t, 195*s.leaves-176*s.n-17, 2*mulBitsCount(s), "%d bits", s.n)
	}
}

func TestLectureFormIsExactWhereItsRecurrenceIs(t *testing.T) {
	for s := range sizes(3, 2) {
		assert.Equal(t, lectureForm(threeProducts.b, s), threeProducts.count(t, int(s.n)), "n = %d", s.n)
	}
}

// The c that fits one n rises from 1 towards 32.5, so the lecture's form is a lower
// bound for all n if c ≤ 1, and an upper bound if c ≥ 32.5.
func TestLectureFormBoundsMulBits(t *testing.T) {
	var fits []*big.Rat
	for s := range sizes(3, 2) {
		count := mulBitsCount(s)
		fits = append(fits, big.NewRat(count, lectureForm(1, s)))
		if s.k > 0 {
			assert.Positive(t, fits[s.k].Cmp(fits[s.k-1]), "%d bits", s.n)
		}
		// The gap at c = 32.5 is 23n + 8.5: positive, and too slow to make up for a smaller c.
		assert.Equal(t, 46*s.n+17, lectureForm(65, s)-2*count, "%d bits", s.n)
		assert.Equal(t, s.n < 128, count <= lectureForm(32, s), "c = 32, %d bits", s.n)
	}
	assert.Equal(t, "1", fits[0].RatString())
	assert.Equal(t, "108/5", fits[1].RatString())
}

func TestTheorem5OnCountedRecursions(t *testing.T) {
	for _, r := range []recursion{parity(2), parity(3), prefixParities(2), prefixParities(3), threeProducts, fourProducts} {
		a, b, c := r.a, r.b, r.c
		t.Run(fmt.Sprintf("%s a=%d b=%d c=%d", r.name, a, b, c), func(t *testing.T) {
			var previous int64
			for s := range sizes(a, c) {
				count := r.count(t, int(s.n))
				require.Equal(t, a*previous+b*s.n, count, "the recurrence at n = %d", s.n)
				require.Equal(t, theoremSum(t, a, b, c, s), count, "the sum at n = %d", s.n)
				previous = count

				switch {
				case a < c:
					assert.GreaterOrEqual(t, count, b*s.n)
					assert.Less(t, (c-a)*count, c*b*s.n)
				case a == c:
					assert.Equal(t, b*s.n*(1+s.k), count)
				default:
					assert.GreaterOrEqual(t, count, b*s.leaves)
					assert.Less(t, (a-c)*count, a*b*s.leaves)
				}
			}
		})
	}
}

// In the library's own products a leaf costs 1, not b, and each of Karatsuba's
// splits costs 17 more than bn. The theorem's sum is off by just that.
func TestTheorem5OnMulBits(t *testing.T) {
	for s := range sizes(3, 2) {
		splits := (s.leaves - 1) / 2
		assert.Equal(t, theoremSum(t, 3, 44, 2, s)-43*s.leaves+17*splits, mulBitsCount(s), "Karatsuba on %d bits", s.n)
	}
	for s := range sizes(4, 2) {
		assert.Equal(t, theoremSum(t, 4, 7, 2, s)-6*s.leaves, schoolbookOps(int(s.n)).Total(), "schoolbook on %d bits", s.n)
	}
}
