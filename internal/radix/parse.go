package radix

import (
	"slices"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
)

// Parse sets z, of at least MaxWords(len(s)) words, to the value of the digits s.
// There must be at least one. j may be nil.
func (b *Base) Parse(j *job.Job, z []uint64, s string) {
	if b.bits != 0 {
		b.parseBitRuns(j, z, s)
		return
	}
	if len(z) < parseThreshold {
		b.ParseShort(z, s)
		return
	}
	if j == nil {
		j = job.Start()
		defer j.Finish()
	}
	defer j.Release(j.Mark())
	t := b.newTree(len(s), parseLeaf)
	p := job.New(j, parser{Base: b, tree: t})
	p.steps = slices.Grow(p.room[:0], t.levels)[:t.levels]
	for i := range p.steps {
		step := &p.steps[i]
		if i == 0 {
			step.power = b.leafPower(j, t.leafDigits)
		} else {
			step.power = p.steps[i-1].square(j)
		}
		step.factor = mul.NewFactor(j, step.words, step.len(), t.keepFor(i+1))
	}
	p.node(j, z, s, t.levels)
}

// ParseShort is Parse by Horner's rule, a chunk at a time, which is quadratic.
// Its arguments do not escape.
func (b *Base) ParseShort(z []uint64, s string) {
	if b.bits != 0 {
		b.parseBits(z, s)
		return
	}
	first, n := b.firstChunk(len(s)), 1
	z[0] = b.readChunk(s[:first])
	for s = s[first:]; len(s) > 0; s = s[b.chunkDigits:] {
		if top := limb.MulWord(z[:n], z, b.chunk, b.readChunk(s[:b.chunkDigits])); top != 0 {
			z[n] = top
			n++
		}
	}
	clear(z[n:])
}

type parser struct {
	*Base
	tree
	steps []parseStep  // steps[i] joins two nodes of level i
	room  [8]parseStep // for them, unless they are more
}

type parseStep struct {
	power
	factor mul.Factor
}

// node sets z to high·power + low, where high and low are the halves of s.
func (p *parser) node(j *job.Job, z []uint64, s string, level int) {
	for level > 0 && len(s) <= p.digits(level-1) {
		level--
	}
	if level == 0 {
		j.Tick(len(z))
		p.ParseShort(z, s)
		return
	}
	mark, step, cut := j.Mark(), &p.steps[level-1], len(s)-p.digits(level-1)
	low, high := z[:step.len()], j.Words(step.len())
	if len(z) >= parallelWords && j.Workers() > 1 {
		j.Both(
			func(j *job.Job) { p.node(j, low, s[cut:], level-1) },
			func(j *job.Job) { p.node(j, high, s[:cut], level-1) })
	} else {
		p.node(j, low, s[cut:], level-1)
		p.node(j, high, s[:cut], level-1)
	}
	clear(z[len(low):])
	if high := limb.Trim(high); len(high) > 0 {
		product := j.Words(len(high) + len(step.words))
		step.factor.Mul(j, product, high)
		limb.AddTo(z[step.zeros:], limb.Trim(product))
	}
	j.Release(mark)
}
