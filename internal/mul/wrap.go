package mul

import (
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
		// A modulus that is a little too short is made up for by a short product.
		shorter := ntt.ForWrap(zWords-zWords/4, short)
		if missing := zWords - shorter.WrapWords(); missing > 0 {
			if c := shorter.Cost() + lowCost(missing); c < cost {
				plan, cost = shorter, c
			}
		}
		if cost < ntt.ForProduct(xWords, len(y)).Cost() {
			return Canceller{wrappingFactor(j, plan, y, xWords, keep), y}
		}
	}
	return Canceller{NewFactor(j, y, xWords, keep), y}
}

// lowCost estimates a product of n by n words, in the units of a plan's cost,
// which are nearly those of a product of two words.
func lowCost(n int) int64 { return min(3*int64(n)*int64(n), ntt.ForProduct(n, n).Cost()*3/2) }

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
	if !slices.ContainsFunc(residue, func(w uint64) bool { return w != 1<<64-1 }) {
		clear(residue)
	}
	if m >= len(z) {
		copy(z, residue)
		return
	}
	// z = residue + t·(B^m − 1) for some t < B^s. Modulo B^s that is residue − t,
	// and also a − x·y, which needs only the low s words of each.
	s := len(z) - m
	t := j.Words(s)
	limb.Sub(t, residue, a)
	low := Scratch(j, x[:min(s, len(x))], c.words[:min(s, len(c.words))])
	limb.AddTo(t, low[:min(s, len(low))])
	copy(z, residue)
	copy(z[m:], t)
	limb.SubFrom(z, t)
}
