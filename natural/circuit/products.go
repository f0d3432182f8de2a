package circuit

// multiply builds x·y.
func (b *builder) multiply(x, y []signal) []signal {
	t := newTerms(len(x) + len(y))
	b.products(t, 0, x, y)
	return b.total(t)
}

// products adds to t rows that sum to x·y·2^shift.
func (b *builder) products(t *terms, shift int, x, y []signal) {
	switch b.design.Products {
	case ANDRows:
		b.andRows(t, shift, x, y)
	case SplitRows:
		b.splitRows(t, shift, x, y)
	case Karatsuba:
		b.karatsuba(t, shift, x, y)
	}
}

// andRows forms the schoolbook rows: x AND each bit of y.
func (b *builder) andRows(t *terms, shift int, x, y []signal) {
	b.stage = StageProducts
	for j := range y {
		bits := make([]signal, len(x))
		for i := range x {
			bits[i] = b.and(x[i], y[j])
		}
		t.add(shift+j, bits)
	}
}

// splitRows forms the schoolbook rows from copies of the operands' bits, as in
// section 2.2 of Zupan's paper.
func (b *builder) splitRows(t *terms, shift int, x, y []signal) {
	b.stage = StageSplitter
	xs, ys := b.splitEach(x, len(y)), b.splitEach(y, len(x))
	b.stage = StageProducts
	for j := range y {
		bits := make([]signal, len(x))
		for i := range x {
			bits[i] = b.and(xs[i][j], ys[j][i])
		}
		t.add(shift+j, bits)
	}
}

func (b *builder) splitEach(bits []signal, n int) [][]signal {
	copies := make([][]signal, len(bits))
	for i, s := range bits {
		copies[i] = b.split(make([]signal, 0, n), s, n)
	}
	return copies
}

// split appends n copies of s, from a binary tree of buffers in which every
// wire has at most two loads once each copy is used.
func (b *builder) split(copies []signal, s signal, n int) []signal {
	if n <= 2 {
		return append(copies, []signal{s, s}[:n]...)
	}
	for _, half := range [...]int{(n + 1) / 2, n / 2} {
		if half == 1 {
			copies = append(copies, s)
		} else {
			copies = b.split(copies, b.buffer(s), half)
		}
	}
	return copies
}
