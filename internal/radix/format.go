package radix

import (
	"example.com/bignum/internal/div"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
)

// shortWords is the longest number that formatShort takes.
const shortWords = 32

// Format fills out with the digits of the trimmed, nonzero x, after any leading
// zeros. They must fit. j may be nil.
func (b *Base) Format(j *job.Job, out []byte, x []uint64) {
	if b.bits != 0 {
		b.formatBitRuns(j, out, x)
		return
	}
	// Other bases have no stored powers, so they gain later.
	if len(x) < formatThreshold || (b.base != 10 && len(x) < min(3*formatThreshold, shortWords)) {
		b.formatShort(out, x)
		return
	}
	if j == nil {
		j = job.Start()
		defer j.Finish()
	}
	defer j.Release(j.Mark())
	if b.base == 10 && x[0] == 0 && len(x) >= roundThreshold && b.formatRound(j, out, x) {
		return
	}
	if n := len(x); b.base != 10 && n < halvingThreshold || b.base == 10 && n >= decimalHalving && n < decimalHalvingEnd {
		b.formatByHalves(j, out, x)
		return
	}
	if b.base == 10 && len(x) < storedThreshold {
		b.formatStored(j, out, x)
		return
	}
	j.Expect(b.formatScratch(), len(x))
	t := b.newTree(len(out), formatLeaf)
	p := b.newPrinter(j, t, mul.KeepInScratch)
	y := p.scale(j, x) // before the transforms are kept, which lowers the peak of memory
	for i := range p.steps {
		p.steps[i].prepare(j, t.keepFor(i+1))
	}
	p.node(j, out, y, t.levels)
}

// formatScratch returns about how many times its own length a long number takes.
// The powers of an even base are shorter, by their zero words.
func (b *Base) formatScratch() int {
	if b.base%2 == 0 {
		return 14
	}
	return 18
}

// formatShort divides out two chunks at a time, which is quadratic.
func (b *Base) formatShort(out []byte, x []uint64) {
	var room [shortWords]uint64
	for len(out) > b.chunkDigits {
		middle := len(out) - b.chunkDigits
		start, q := max(middle-b.chunkDigits, 0), room[:len(x)]
		low, high := b.divisor.DivModTwice(q, x)
		b.writeChunk(out[middle:], low)
		b.writeChunk(out[start:middle], high)
		out, x = out[:start], limb.Trim(q)
	}
	b.writeChunk(out, limb.At(x, 0))
}

// A printer is a scaled remainder tree (Bernstein, 2004), which needs only one
// division. A node whose k digits have the value N holds a binary fraction
//
//	y = (N + f) / base^k, with f in [1/8, 7/8] up to rounding.
//
// Multiplying y by the base brings its digits to the left of the point one by
// one. A fraction has one word more than base^k, so each rounding moves f by at
// most 2^−64; f stays far from 0 and 1, and every digit is right.
type printer struct {
	*Base
	tree
	steps []printStep // steps[i] splits a node into two of level i
	whole power       // base^k for the root
	// reciprocal, if set, is ⌊B^(2n−1)/whole⌋, for a root fraction of n words.
	reciprocal []uint64
}

// newPrinter computes the powers. The steps are left to prepare.
func (b *Base) newPrinter(j *job.Job, t tree, keep mul.Keep) *printer {
	p := &printer{Base: b, tree: t, steps: make([]printStep, t.levels), whole: b.leafPower(j, t.leafDigits).kept(keep)}
	for i := range p.steps {
		p.steps[i].power, p.whole = p.whole, p.whole.square(j).kept(keep)
		p.steps[i].parentWords = fractionWords(p.whole)
	}
	return p
}

type printStep struct {
	power
	parentWords int
	middle      mul.Middle
}

func fractionWords(p power) int { return p.len() + 1 }

// scale returns the root's fraction for x, in scratch.
func (p *printer) scale(j *job.Job, x []uint64) []uint64 {
	n := fractionWords(p.whole)
	y := j.Words(n)
	mark := j.Mark()
	if p.reciprocal != nil {
		product := mul.Scratch(j, x, p.reciprocal)
		limb.Set(y, product[min(n-1, len(product)):])
	} else {
		div.ShiftedQuotient(j, y, x, n-p.whole.zeros, p.whole.words)
	}
	j.Release(mark)
	nudge(y, p.whole, true) // f was 0, up to rounding
	return y
}

// nudge raises or lowers the f of a fraction over p by between 1/8 and 1/4.
func nudge(y []uint64, p power, up bool) {
	bit := uint(64*len(y) - p.bitLen() - 2)
	if up {
		limb.Increase(y[bit/64:], 1<<(bit%64))
	} else {
		limb.Decrease(y[bit/64:], 1<<(bit%64))
	}
}

// point returns where the binary point lies in a parent's product with s.words.
func (s *printStep) point() int { return s.parentWords - s.zeros }

func (s *printStep) prepare(j *job.Job, keep mul.Keep) {
	s.middle = mul.NewMiddle(j, s.words, s.point(), s.point()-fractionWords(s.power), s.point(), keep)
}

// node writes the last len(out) digits of y, using it up.
func (p *printer) node(j *job.Job, out []byte, y []uint64, level int) {
	if len(out) == 0 {
		return
	}
	if level == 0 {
		j.Tick(len(y))
		p.leaf(out, y)
		return
	}
	mark, step := j.Mark(), &p.steps[level-1]
	n, cut := fractionWords(step.power), max(len(out)-p.digits(level-1), 0)

	// The fractional part of y·power has the low digits, and the same f.
	low := step.middle.Mul(j, y[:step.point()], n)

	// The top of y has the high digits, but its f is the value of low, which may
	// be close to 0 or 1. Move it toward the middle.
	high := y[len(y)-n:]
	nudge(high, step.power, low[n-1]>>63 == 0)

	if len(y) >= parallelWords && (len(y) < hugeWords || level < p.levels-1) {
		j.Both(
			func(j *job.Job) { p.node(j, out[cut:], low, level-1) },
			func(j *job.Job) { p.node(j, out[:cut], high, level-1) })
	} else {
		p.node(j, out[cut:], low, level-1)
		p.node(j, out[:cut], high, level-1)
	}
	j.Release(mark)
}

// leaf multiplies out one chunk after another, and drops the words of y that
// the chunks to come no longer need.
func (p *printer) leaf(out []byte, y []uint64) {
	first := p.firstChunk(p.leafDigits)
	chunks, factor := (p.leafDigits-first)/p.chunkDigits, p.wordPower(first)
	for ; chunks >= 0; chunks, factor = chunks-1, p.chunk {
		value := limb.MulWord(y, y, factor, 0)
		if end := len(out) - chunks*p.chunkDigits; end > 0 {
			p.writeChunk(out[max(end-p.chunkDigits, 0):end], value)
		}
		y = y[max(len(y)-chunks-1, 0):]
	}
}
