package mul

import (
	"math"
	"slices"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/ntt"
)

// A transform of m words gives a product modulo B^m − 1. When the top of a
// product is known or unwanted, that saves up to half of the work.

// A Middle is an operand prepared for some middle words of its products.
type Middle struct {
	factor Factor
	from   int
}

// NewMiddle prepares y for the words from..to of its products with operands of xWords words.
func NewMiddle(j *job.Job, y []uint64, xWords, from, to int, keep Keep) Middle {
	if transformsFor(xWords, len(y), keep, false) {
		// What wraps around must land below the wanted words.
		plan := ntt.ForWrap(max(to, xWords+len(y)-from), min(xWords, len(y)))
		if plan.WrapWords() >= max(xWords, len(y)) && plan.Cost() < ntt.ForProduct(xWords, len(y)).Cost() {
			return Middle{wrappingFactor(j, plan, y, xWords, keep), from}
		}
	}
	return Middle{NewFactor(j, y, xWords, keep), from}
}

// Mul returns, in scratch, the n wanted words of the product with x, or that
// plus one modulo B^n.
func (m *Middle) Mul(j *job.Job, x []uint64, n int) []uint64 {
	return m.factor.scratchProduct(j, x)[m.from:][:n]
}

// A Canceller is an operand y prepared for differences a − x·y in which the top
// words cancel, as they do when x is a quotient.
type Canceller struct {
	factor Factor
	words  []uint64
}

// NewCanceller prepares y for operands x of up to xWords words and differences of zWords.
func NewCanceller(j *job.Job, y []uint64, xWords, zWords int, keep Keep) Canceller {
	if short := min(xWords, len(y)); transformsFor(xWords, len(y), keep, true) {
		plan := ntt.ForWrap(zWords, short)
		cost := plan.Cost()
		if shorter, c := shortWrap(zWords, short); c < cost {
			plan, cost = shorter, c
		}
		if cost < ntt.ForProduct(xWords, len(y)).Cost() {
			return Canceller{wrappingFactor(j, plan, y, xWords, keep), y}
		}
	}
	return Canceller{NewFactor(j, y, xWords, keep), y}
}

// Sub sets z = a − x·y. That must not be negative, and must fit z with a top
// word below B−1. a must be at least as long as z, and z may be its low words.
func (c *Canceller) Sub(j *job.Job, z, a, x []uint64) {
	defer j.Release(j.Mark())
	product := c.factor.scratchProduct(j, x)
	m := c.factor.wrap
	if m == 0 {
		limb.SubShorter(z, a, product[:min(len(z), len(product))])
		return
	}
	residue := fold(j.Words(m), a)
	limb.Decrease(residue, limb.Sub(residue, residue, product))
	s := max(len(z)-m, 0)
	low := lowProduct(j, x, c.words, s)
	limb.Sub(low, a, low)
	copy(z, residue)
	if s == 0 {
		clearIfAllOnes(z, residue)
	} else {
		unwrap(z, low)
	}
}

// lowProduct returns x·y modulo B^s, in scratch.
func lowProduct(j *job.Job, x, y []uint64, s int) []uint64 {
	low := j.Words(s)
	limb.Set(low, Scratch(j, x[:min(s, len(x))], y[:min(s, len(y))]))
	return low
}

// clearIfAllOnes clears z if the residue is the second form of zero.
func clearIfAllOnes(z, residue []uint64) {
	if !slices.ContainsFunc(residue, func(w uint64) bool { return w != 1<<64-1 }) {
		clear(z)
	}
}

// unwrap recovers a number below B^s·(B^m − 1), for s = len(low) ≤ m = len(z) − s,
// from its residue modulo B^m − 1 in z[:m] and its low words. It is
// residue + t·(B^m − 1) for some t < B^s, which modulo B^s is residue − t.
func unwrap(z, low []uint64) {
	residue, t := z[:len(z)-len(low)], low
	clearIfAllOnes(residue, residue)
	limb.Sub(t, residue, low)
	copy(z[len(residue):], t)
	limb.SubFrom(z, t)
}

// shortWrap returns a plan whose modulus is up to a quarter short of n words, and
// its cost with the low product that makes up for that. If there is none, the cost is the highest.
func shortWrap(n, short int) (ntt.Plan, int64) {
	plan := ntt.ForWrap(n-n/4, short)
	if plan.WrapWords() >= n {
		return plan, math.MaxInt64
	}
	// A unit of a plan's cost is about a third of a product of two words.
	s := n - plan.WrapWords()
	return plan, plan.Cost() + min(2*int64(s)*int64(s), ntt.ForProduct(s, s).Cost()*9/8)
}

// mulWhole multiplies by one transform. A product a little too long for a
// power of two may be cheaper wrapped around than truncated.
func mulWhole(j *job.Job, z, x, y []uint64) {
	plan := ntt.ForProduct(len(x), len(y))
	if wrap, cost := shortWrap(len(z), len(y)); cost < plan.Cost() && wrap.WrapWords() >= len(x) {
		ntt.Mul(j, wrap, z[:wrap.WrapWords()], x, y)
		unwrap(z, lowProduct(j, x, y, len(z)-wrap.WrapWords()))
		return
	}
	ntt.Mul(j, plan, z, x, y)
}
