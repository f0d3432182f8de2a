package fft

import "example.com/bignum/internal/job"

// Tests lower these.
var (
	// leafWords of each operand stay in the nearest cache, so nodes up to that size are transformed
	// level by level. Longer ones are split depth first.
	leafWords = 1 << 11
	// A node of sharedWords or more is worth a task of its own.
	sharedWords = 1 << 12
)

// A nodes value names consecutive nodes of one level, and has their points.
type nodes struct {
	depth, first int
	x, y         []uint64
}

// part returns count of the nodes from number i on, or as many as there are. Each has so many words.
func (n nodes) part(i, count, words int) nodes {
	from, to := i*words, min((i+count)*words, len(n.x))
	return nodes{n.depth, n.first + i, n.x[from:to], n.y[from:to]}
}

// transformRows does the second stage.
func (w *product) transformRows(j *job.Job) { w.transform(j, nodes{1, 0, w.x, w.y}) }

// transform takes nodes down to single points, does the operation on those, and brings the result back.
func (w *product) transform(j *job.Job, n nodes) {
	if n.depth == len(w.levels) {
		w.kernels.tails[w.operation](n.x, n.y, w.inTiles[n.first*w.kernels.tailTwiddles():], w.perLane)
		return
	}
	words := w.levels[n.depth].words
	if w.parallel && words >= sharedWords {
		shared := *w // so that w itself stays on the stack of a serial call
		j.For(len(n.x)/words, func(j *job.Job, i int) { shared.transformBatch(j, n.part(i, 1, words)) })
		return
	}
	batch := max(leafWords/words, 1)
	for i := 0; i*words < len(n.x); i += batch {
		w.transformBatch(j, n.part(i, batch, words))
	}
}

func (w *product) transformBatch(j *job.Job, n nodes) {
	l := &w.levels[n.depth]
	twiddles := l.of(n.first, len(n.x)/l.words)
	j.Tick(0)
	if w.operation == multiply {
		l.pass(w.kernels.forward[l.radix], n.y, twiddles)
	}
	l.pass(w.kernels.forward[l.radix], n.x, twiddles)
	w.transform(j, nodes{n.depth + 1, n.first * l.radix, n.x, n.y})
	if w.operation != keep {
		l.pass(w.kernels.inverse[l.radix], n.x, twiddles)
	}
}

// pass runs a kernel on whole nodes, a strip at a time.
func (l *level) pass(kernel passKernel, x []uint64, twiddles []float64) {
	pitch := l.pitch()
	for at := 0; at < pitch; at += stripWords {
		kernel(x[at:], pitch, min(pitch, stripWords), twiddles)
	}
}
