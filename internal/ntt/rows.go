package ntt

import (
	"math/bits"

	"example.com/bignum/internal/job"
)

// Tests lower these.
var (
	// leafLength is the longest block that is transformed level by level. Longer
	// ones are split depth first, so that most levels run in the nearest cache.
	leafLength = 1 << 12
	// maxRun is the most butterflies of one block in one assembly call.
	maxRun = 1 << 12
)

// A blocks value names consecutive nodes of one level, whose data lie together.
type blocks struct{ size, first, count int }

func (b blocks) split(parts int) blocks {
	return blocks{b.size / parts, b.first * parts, b.count * parts}
}

// pass2 does one level on x, and on y unless it is nil.
func (d *direction) pass2(x, y []uint64, b blocks) {
	half := b.size / 2
	for i := range b.count {
		d.pairs(part(x, 2*i, half), part(x, 2*i+1, half), b.first+i)
		if y != nil {
			d.pairs(part(y, 2*i, half), part(y, 2*i+1, half), b.first+i)
		}
	}
}

// pairs does the butterflies of a node between low and high.
func (d *direction) pairs(low, high []uint64, node int) {
	for at := 0; at < len(low); at += maxRun {
		n := min(maxRun, len(low)-at)
		d.radix2(low[at:][:n], high[at:][:n], d.twiddle(node), &d.m)
	}
}

// pass4 does two levels on x, and on y unless it is nil.
func (d *direction) pass4(x, y []uint64, b blocks, w *workspace) {
	outer := d.twiddleRun(b.first, b.count, w.outer, w.factors)
	inner := d.twiddleRun(2*b.first, 2*b.count, w.inner, w.factors)
	quarter, total := b.size/4, b.size*b.count
	for at := 0; at < quarter; at += maxRun {
		n := min(maxRun, quarter)
		d.radix4(x[at:total], quarter, n, outer, inner, &d.m)
		if y != nil {
			d.radix4(y[at:total], quarter, n, outer, inner, &d.m)
		}
	}
}

// oddLevels reports whether an odd number of halvings lead from size to stop.
func oddLevels(size, stop int) bool {
	return (bits.TrailingZeros(uint(size))-bits.TrailingZeros(uint(stop)))%2 == 1
}

// descend transforms x, and y unless it is nil, down to blocks of stop words.
func (f *field) descend(x, y []uint64, b blocks, stop int, w *workspace) blocks {
	if oddLevels(b.size, stop) {
		f.forward.pass2(x, y, b)
		b = b.split(2)
	}
	for ; b.size > stop; b = b.split(4) {
		f.forward.pass4(x, y, b, w)
	}
	return b
}

// ascend undoes descend, but for a factor of b.size/stop.
func (f *field) ascend(x []uint64, b blocks, stop int, w *workspace) {
	switch {
	case b.size == stop:
	case oddLevels(b.size, stop):
		f.ascend(x, b.split(2), stop, w)
		f.inverse.pass2(x, nil, b)
	default:
		f.ascend(x, b.split(4), stop, w)
		f.inverse.pass4(x, nil, b, w)
	}
}

// A form says what the second operand needs.
type form int

const (
	fresh form = iota // its own transform
	kept              // nothing: it is transformed already
	same              // nothing: it is the first
)

// A rowWork finishes the transforms of rows, multiplies them, and transforms
// the product back, each block while it is in cache.
type rowWork struct {
	*field
	job    *job.Job
	room   workspace
	factor uint64 // the scale of the pointwise product, which undoes the doubling at each inverse level
	yIs    form
}

func newWorkspace(j *job.Job, k *kernels) workspace {
	nodes := max(leafLength/k.tile(), k.tile()) // the kernel that scales twiddles makes at least a tile
	return workspace{outer: j.Words(nodes), inner: j.Words(nodes), tiles: j.Words(nodes * k.lanes), factors: j.Words(k.lanes)}
}

// run sets x to the product of the blocks x and y. If y is nil it only transforms x, to be kept.
func (r *rowWork) run(x, y []uint64, b blocks) {
	var pending []uint64
	if r.yIs == fresh {
		pending = y
	}
	if b.size <= leafLength {
		r.leaf(x, y, pending, b)
		return
	}
	parts := 4
	if oddLevels(b.size, leafLength) {
		parts = 2
	}
	r.job.Tick(0)
	children := r.descend(x, pending, b, b.size/parts, &r.room)
	for i := range children.count {
		r.run(part(x, i, children.size), part(y, i, children.size), blocks{children.size, children.first + i, 1})
	}
	if y != nil {
		r.ascend(x, b, children.size, &r.room)
	}
}

// part returns the i-th piece of x, or nil if x is.
func part(x []uint64, i, size int) []uint64 {
	if x == nil {
		return nil
	}
	return x[i*size:][:size]
}

func (r *rowWork) leaf(x, y, pending []uint64, b blocks) {
	tiles := r.descend(x, pending, b, r.tile(), &r.room)
	table := r.forward.tileRun(tiles.first, tiles.count, &r.room)
	r.forwardTail(x, table, &r.m)
	if pending != nil {
		r.forwardTail(pending, table, &r.m)
	}
	if y == nil {
		return
	}
	r.pointwise(x, y, table, r.factor, &r.m)
	r.inverseTail(x, r.inverse.tileRun(tiles.first, tiles.count, &r.room), &r.m)
	r.ascend(x, b, r.tile(), &r.room)
}
