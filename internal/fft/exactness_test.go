package fft

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/fft/formula"
)

// These tests evaluate the bound that docs/exactness.md derives.

// twiddleError bounds the distance of every stored twiddle from its true value.
const twiddleError = 0.76 * unit

// productError is the relative error of one complex product.
func productError() rat { return compound(exactly(unit), exactly(unit)) }

// relativeError returns the error of a coefficient, over the product of the operands' Euclidean norms.
func relativeError(k *kernels, l length) rat {
	stored := exactly(twiddleError)
	forward, inverse := whole(0), whole(0)
	addLevel := func(radix int, twiddle rat) {
		butterfly := butterflyErrors()[radix]
		forward = compound(forward, twiddle, productError(), butterfly.whole)
		inverse = compound(inverse, twiddle, productError(), butterfly.entry)
	}
	for _, radix := range k.radices(l) {
		addLevel(radix, stored)
	}
	addLevel(k.lanes, stored)
	addLevel(k.lanes, compound(stored, stored, productError())) // each twiddle of the last level is a product of two
	return compound(forward, forward, productError(), inverse, exactly(unit))
}

// largestNorms bounds the product of the norms of two operands that have so many words together.
func largestNorms(words, width int) rat {
	return times(big.NewRat(int64(64*words/width+2), 2), exactly(float64(int64(1)<<(2*width-2))))
}

func errorBound(k *kernels, p Plan, words int) rat {
	return times(relativeError(k, p.length), largestNorms(words, p.width))
}

// layouts has a set for each number of lanes, whether or not the processor runs it.
var layouts = []*kernels{plainKernels(4), plainKernels(8)}

// mostError leaves room below a half for underflow, which adds far less than 2^−900.
const mostError = 0.4999

func TestEveryPlanRoundsToTheTrueCoefficients(t *testing.T) {
	for _, k := range layouts {
		for width := minWidth; width <= maxWidth; width++ {
			words, worst := mostWords[width], whole(0)
			longest := lengthFor((32*words + width - 1) / width)
			require.Less(t, int(longest), lengthCount)
			for l := range longest + 1 {
				worst = larger(worst, errorBound(k, Plan{l, width}, words))
			}
			t.Logf("%d lanes, %d bits, %d words: the error is at most %.4f", k.lanes, width, words, approximately(worst))
			assert.Negative(t, worst.Cmp(exactly(mostError)), "%d lanes, %d bits", k.lanes, width)
			assert.Negative(t, largestNorms(words, width).Cmp(exactly(0x1p49)), "a coefficient is too large for the rounder")
		}
	}
}

// A sum of two products has the error of both, and one more rounding.
func TestEverySumRoundsToTheTrueCoefficients(t *testing.T) {
	for _, k := range layouts {
		use(t, k)
		proved := map[Plan]bool{}
		for words := 2; ForSum(words).Exists(); words++ {
			p := ForSum(words)
			if words > p.SumWords() {
				t.Fatalf("%+v is too short for %d words", p, words)
			}
			if !proved[p] {
				norms := times(whole(2), largestNorms(p.SumWords(), p.width))
				assert.Negative(t, times(compound(relativeError(k, p.length), exactly(unit)), norms).Cmp(exactly(mostError)), "%+v", p)
				assert.Negative(t, norms.Cmp(exactly(0x1p49)), "a coefficient is too large for the rounder")
				proved[p] = true
			}
		}
		require.NotEmpty(t, proved)
	}
}

// The first test covers a plan if the planner keeps to mostWords.
func TestThePlannerKeepsToTheProvedPlans(t *testing.T) {
	use(t, layouts[0])
	check := func(words, x, y int) {
		p := ForWrap(words, x, y)
		require.Equal(t, max(words, x+y) <= mostWords[minWidth], p.Exists())
		if p.Exists() && (x+y > mostWords[p.width] || p.length > lengthFor((32*mostWords[p.width]+p.width-1)/p.width) ||
			p.WrapWords() < words || 2*p.WrapWords() < max(x, y)) {
			t.Fatalf("%+v for %d by %d words, modulo at least %d", p, x, y, words)
		}
	}
	for n := 2; n <= mostWords[minWidth]+2; n++ {
		check(n, n/2, n-n/2)
		check(n, 1, 1)
		check(1, n-1, 1)
	}
}

func TestButterflyErrors(t *testing.T) {
	// A DFT of 2 or 4 points is one or two levels of sums, and each level can be off by a whole rounding.
	for radix, want := range map[int]float64{2: 1, 4: 2} {
		bound := butterflyErrors()[radix]
		assert.InDelta(t, want, approximately(bound.whole)/unit, 1e-9)
		assert.InDelta(t, want, approximately(bound.entry)/unit, 1e-9)
	}
	for radix := 2; radix <= maxRadix; radix++ {
		bound := butterflyErrors()[radix]
		t.Logf("radix %d: %.2f and %.2f units", radix, approximately(bound.whole)/unit, approximately(bound.entry)/unit)
	}
}

// spelling is the back end that writes out an expression, with brackets for each rounding.
type spelling struct{}

func (spelling) Constant(c float64) string         { return fmt.Sprint(c) }
func (spelling) Add(x, y string) string            { return "[" + x + "+" + y + "]" }
func (spelling) Sub(x, y string) string            { return "[" + x + "-" + y + "]" }
func (spelling) Mul(x, y string) string            { return "[" + x + y + "]" }
func (spelling) PlusProduct(x, a, b string) string { return "[" + x + "+" + a + b + "]" }
func (spelling) LessProduct(x, a, b string) string { return "[" + x + "-" + a + b + "]" }

// The prover follows only the DFTs. The argument for productError is on paper, and is about these expressions.
func TestProductsHaveTheFormThatTheProofAssumes(t *testing.T) {
	type number = formula.Complex[string]
	f, x, w := formula.Plane[string]{Floats: spelling{}}, number{Re: "a", Im: "b"}, number{Re: "c", Im: "d"}
	assert.Equal(t, number{Re: "[[ac]-bd]", Im: "[[ad]+bc]"}, f.Times(x, w))
	assert.Equal(t, number{Re: "[[ca]+bd]", Im: "[[cb]-ad]"}, f.TimesConjugate(x, w))
	assert.Equal(t, number{Re: "[[[ac]-bd]+[[ca]-db]s]", Im: "[[[ad]+bc]+[[cb]+da]s]"}, f.Combination(x, w, w, x, "s"))
	assert.Equal(t, number{Re: "[ac]", Im: "[ad]"}, f.RealTimes("a", w))
}
