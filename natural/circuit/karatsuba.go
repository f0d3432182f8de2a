package circuit

import "example.com/bignum/natural"

// karatsuba adds to t rows that sum to x·y in the place p. A part of the product
// inherits the method's cutoff.
func (b *builder) karatsuba(t *terms, p place, f factors, m method) {
	f = f.longerFirst()
	if m.step == undecided {
		m = b.design.decide(task{f.shape(), false}, m.cutoff)
	}
	x, y, part := f.x, f.y, method{cutoff: m.cutoff}
	switch m.step {
	case byANDRows:
		b.andRows(t, p, f)
	case byXORRows:
		b.xorRows(t, p, f)
	case cuttingX:
		b.karatsuba(t, p, factors{x: x[:m.at], y: y}, part)
		b.karatsuba(t, p.up(m.at), factors{x: x[m.at:], y: y}, part)
	case cuttingY:
		b.karatsuba(t, p, factors{x: x, y: y[:m.at]}, part)
		b.karatsuba(t, p.up(m.at), factors{x: x, y: y[m.at:]}, part)
	case cuttingSigns:
		i, j := len(x)-1, len(y)-1
		b.karatsuba(t, p, factors{x: x[:i], y: y[:j]}, part)
		b.andRows(t, p.up(j).negated(), factors{x: x[:i], y: y[j:]})
		b.andRows(t, p.up(i).negated(), factors{x: y[:j], y: x[i:]})
		b.andRows(t, p.up(i+j), factors{x: x[i:], y: y[j:]})
	case cuttingBoth:
		b.threeProducts(t, p, factors{x: x[:m.at], y: y[:m.at]}, factors{x: x[m.at:], y: y[m.at:]}, part)
	}
}

// threeProducts is Karatsuba's step. With B = 2^h, x = x0 + x1·B and
// y = y0 + y1·B, the product is
//
//	low + (mid − low − high)·B + high·B²  =  (low − high·B)·(1 − B) + mid·B
//
// where low = x0·y0, high = x1·y1 and mid = (x0+x1)·(y0+y1). Only the bracket is
// used twice, so only it is summed before it joins t.
func (b *builder) threeProducts(t *terms, p place, low, high factors, part method) {
	h := len(low.x)
	bracket, base := b.bracket(low, high, t.width-p.shift, part)
	t.add(p, bracket)
	t.add(p.up(h).negated(), bracket)
	t.addConstant(p.negated(), base.Mul(largest(h)))

	b.stage = StageOperandSums
	mid := factors{x: b.addWhole(low.x, high.x), y: b.addWhole(low.y, high.y)}
	b.karatsuba(t, p.up(h), mid, part)
}

// addWhole builds all the bits of x + y.
func (b *builder) addWhole(x, y []signal) []signal { return b.add(x, y, max(len(x), len(y))+1) }

// bracket builds low − high·B as base plus an unsigned word, and stops at the bits
// that are needed.
func (b *builder) bracket(low, high factors, needed int, part method) (word []signal, base natural.Int) {
	lowPlace, highPlace := place{}, place{len(low.x), true}
	least, most := highPlace.weigh(high.largest()), low.largest()
	width := most.Sub(least).BitLen() + 1
	t := newTerms(min(width, needed))
	b.karatsuba(t, lowPlace, low, part)
	b.karatsuba(t, highPlace, high, part)

	// Each 1 in the constant can cost an adder. The word has a bit to spare, so some
	// base keeps it in range and leaves a constant of that bit at most.
	constant := t.offset.Sub(least).Add(largest(width - 1)).AndNot(largest(width - 1))
	base, t.offset = t.offset.Sub(constant), constant
	word = b.total(t)
	b.hints = append(b.hints, hint{word: word, offset: base.Neg(), products: []placed{{lowPlace, low}, {highPlace, high}}})
	return word, base
}

// largest returns the largest product of unsigned factors.
func (f factors) largest() natural.Int { return largest(len(f.x)).Mul(largest(len(f.y))) }
