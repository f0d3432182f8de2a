package mul

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// A Middle is an operand prepared for some words of its products. A transform
// lets the words above wrap around to those below.
type Middle struct {
	factor   Factor
	xWords   int
	from, to int
	// If there is a transform, it yields the words first..end.
	first, end int
}

// NewMiddle prepares y for the words from..to of its products with operands of up to xWords words.
func NewMiddle(j *job.Job, y []uint64, xWords, from, to int, keep Keep) Middle {
	m := Middle{factor: Factor{words: y, method: byAny}, xWords: xWords, from: from, to: to}
	if !transformsFor(xWords, len(y), keep, 4*m.leastWrap() <= 3*(xWords+len(y))) {
		return m
	}
	best := productPlan(xWords, len(y))
	cost := best.cost()
	for _, words := range [...]int{to, to - best.reach(to)} {
		p := wrapPlan(max(words, m.leastWrap()), xWords, len(y))
		c := p.cost()
		if p.wrap < to {
			c += sideCost(xWords + len(y) - p.wrap)
		}
		if c < cost {
			best, cost = p, c
		}
	}
	m.factor = plannedFactor(j, best, y, xWords, keep)
	return m.windowed()
}

// NewTop prepares y for [Middle.Top], with the words of its products from some word up.
func NewTop(j *job.Job, y []uint64, xWords, from int, keep Keep) Middle {
	return NewMiddle(j, y, xWords, from, xWords+len(y)+1, keep)
}

// Top is [NewTop] for the operand of c, with its kept transform if that will do.
func (c *Canceller) Top(j *job.Job, xWords, from int) Middle {
	m := Middle{factor: c.factor, xWords: xWords, from: from, to: xWords + len(c.words) + 1}
	if f := &c.factor; f.span < xWords || f.plan.wrap < max(len(c.words), m.leastWrap(), m.to-m.to/4) {
		return NewTop(j, c.words, xWords, from, KeepNothing)
	}
	return m.windowed()
}

// leastWrap returns the shortest modulus that holds the operands and a wanted word,
// and with which what wraps around lands below the wanted words.
func (m *Middle) leastWrap() int {
	y := len(m.factor.words)
	return max(m.xWords, y, m.from+1, m.xWords+y-m.from)
}

func (m Middle) windowed() Middle {
	m.first, m.end = m.factor.plan.window(m.from, m.to, m.xWords+len(m.factor.words))
	return m
}

// Mul returns, in scratch, the wanted words of the product with x. They may be
// one too large or too small, modulo B^(to−from).
func (m *Middle) Mul(j *job.Job, x []uint64) []uint64 {
	y := m.factor.words
	if m.end == 0 || 2*len(x) < m.xWords {
		z := j.Words(max(m.to, len(x)+len(y)))
		Mul(j, z[:len(x)+len(y)], x, y)
		clear(z[len(x)+len(y):])
		return z[m.from:m.to]
	}
	z := j.Words(max(m.end, m.to) - m.first)
	m.factor.transform(j, z[:m.end-m.first], x)
	if m.end < m.to {
		extendUpward(j, z[m.end-m.first-1:], x, y, m.end-1)
	}
	return z[m.from-m.first : m.to-m.first]
}

// Top is Mul for a Middle from NewTop. Its result is right, or up to two too small.
func (m *Middle) Top(j *job.Job, x []uint64) []uint64 {
	z := m.Mul(j, x)
	if m.factor.plan.wrap > 0 && !limb.IsZero(z) {
		limb.Decrease(z, 1)
	}
	return z
}

// extendUpward is given in z[0] a word of x·y, to within one, and adds the words above it.
// The product of the operands' tops has them all, also to within one in that word.
// The two then differ by less than the bias, so their difference has the right carry.
func extendUpward(j *job.Job, z, x, y []uint64, word int) {
	const bias = 2
	n := len(x) + len(y) - word
	if n <= 1 {
		clear(z[1:])
		return
	}
	defer j.Release(j.Mark())
	x, y = x[max(len(x)-n-1, 0):], y[max(len(y)-n-1, 0):]
	product := j.Words(len(x) + len(y) + 1)
	Mul(j, product[:len(x)+len(y)], x, y)
	top := product[len(x)+len(y)-n:]
	top[n] = 0
	limb.Increase(top, bias)
	limb.Decrease(top, z[0])
	limb.Set(z[1:], top[1:])
}
