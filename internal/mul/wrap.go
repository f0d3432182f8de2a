package mul

import (
	"math"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// A transform of m words gives a product modulo B^m ± 1. When the top of a
// product is known or unwanted, that saves up to half of the work.

// A Canceller is an operand y prepared for differences a − x·y in which the top
// words cancel, as they do when x is a quotient.
type Canceller struct {
	factor Factor
	words  []uint64
}

// NewCanceller prepares y for operands x of up to xWords words and differences of zWords.
func NewCanceller(j *job.Job, y []uint64, xWords, zWords int, keep Keep) Canceller {
	if transformsFor(xWords, len(y), keep, true) {
		best := wrapPlan(zWords, xWords, len(y))
		cost := best.cost()
		if shorter, c := best.shortWrap(zWords, xWords, len(y)); c < cost {
			best, cost = shorter, c
		}
		if whole := productPlan(xWords, len(y)); cost < whole.cost() {
			return Canceller{plannedFactor(j, best, y, xWords, keep), y}
		}
	}
	return Canceller{NewFactor(j, y, xWords, keep), y}
}

// Sub sets z = a − x·y. That must not be negative, and must fit z with a top
// word below B−1. a must be at least as long as z, and z may be its low words.
func (c *Canceller) Sub(j *job.Job, z, a, x []uint64) {
	defer j.Release(j.Mark())
	folded := x
	if same(x, c.words) {
		folded = c.factor.words
	}
	product, p := c.factor.scratchProduct(j, folded), &c.factor.plan
	if p.wrap == 0 {
		limb.Sub(z, a, product)
		return
	}
	low := lowProduct(j, x, c.words, max(len(z)-p.wrap, 0))
	limb.Sub(low, a, low)
	if p.isComplex() {
		cancelAbove(j, z, a, product, low)
	} else {
		cancelBelow(j, z, a, product, low)
	}
}

// lowProduct returns x·y modulo B^s, in scratch.
func lowProduct(j *job.Job, x, y []uint64, s int) []uint64 {
	low := j.Words(s)
	limb.Set(low, Temp(j, x[:min(s, len(x))], y[:min(s, len(y))]))
	return low
}

// shortWrap returns a plan whose modulus is a little short of n words, and its cost
// with the low product that makes up for that. If there is none, the cost is the highest.
func (p *plan) shortWrap(n, xWords, yWords int) (plan, int64) {
	short := wrapPlan(n-p.reach(n), xWords, yWords)
	if short.wrap >= n {
		return short, math.MaxInt64
	}
	return short, short.cost() + sideCost(n-short.wrap)
}

// sideCost is that of a product of n words by n, in the units of a plan's: about a third of a product of two words.
func sideCost(n int) int64 {
	if n <= 0 {
		return 0
	}
	side := productPlan(n, n)
	return min(2*int64(n)*int64(n), side.cost()*9/8)
}

// mulWhole multiplies by one transform. A product a little too long for one
// length of transform may be cheaper wrapped around than by the next.
func mulWhole(j *job.Job, z, x, y []uint64) {
	whole := productPlan(len(x), len(y))
	short, cost := whole.shortWrap(len(z), len(x), len(y))
	if cost >= whole.cost() || short.wrap < len(x) {
		whole.mul(j, z, x, y)
		return
	}
	lowWords := len(z) - short.wrap
	if !short.isComplex() && lowWords <= short.wrap/8 {
		// A low product this short fits the transform's block, but the shelf would not lend it so long a one.
		j.Stack.Expect(1, short.modular.SpectrumWords())
	}
	short.mul(j, z[:short.residueWords()], x, y)
	low := lowProduct(j, x, y, lowWords)
	if short.isComplex() {
		unwrapAbove(z, low)
	} else {
		unwrapBelow(z, low)
	}
}
