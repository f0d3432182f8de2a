package circuit

import "cmp"

// karatsuba adds to t rows that sum to x·y·2^shift.
//
// With B = 2^h, x = x0 + x1·B and y = y0 + y1·B, the product is
//
//	low + (mid − low − high)·B + high·B²
//
// where low = x0·y0, high = x1·y1 and mid = (x0+x1)·(y0+y1). Cut low into
// l0 + l1·B and high into h0 + h1·B, and d = l1 − h0 turns up twice:
//
//	l0 + (mid + d − l0)·B − (d + h1)·B² + h1·B³
//
// Building d once saves h full adders. Since mid is used only once, its rows
// join t without being summed first.
func (b *builder) karatsuba(t *terms, shift int, x, y []signal) {
	if len(x) < len(y) {
		x, y = y, x
	}
	if len(y) < cmp.Or(b.design.Cutoff, defaultCutoff) {
		b.andRows(t, shift, x, y)
		return
	}
	h := (len(x) + 1) / 2
	if len(y) <= h {
		b.karatsuba(t, shift, x[:h], y)
		b.karatsuba(t, shift+h, x[h:], y)
		return
	}
	x0, x1, y0, y1 := x[:h], x[h:], y[:h], y[h:]

	low, high := b.multiply(x0, y0), b.multiply(x1, y1)
	cut := min(h, len(high))
	l0, l1, h0, h1 := low[:h], low[h:], high[:cut], high[cut:]

	b.stage = StageOperandSums
	b.karatsuba(t, shift+h, b.add(x0, x1, h+1), b.add(y0, y1, h+1))

	b.stage = StageReduction
	biased := b.add(l1, complement(h0), h+1) // d + 2^cut − 1, never negative

	t.add(shift, l0)
	t.subtract(shift+h, l0)
	t.add(shift+h, biased)
	t.addOnes(-1, shift+h, cut)
	t.subtract(shift+2*h, biased)
	t.addOnes(+1, shift+2*h, cut)
	t.subtract(shift+2*h, h1)
	t.add(shift+3*h, h1)
}
