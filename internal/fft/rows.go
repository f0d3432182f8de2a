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

// A nodes value names consecutive nodes of one level, whose points lie from one word up to another.
type nodes struct{ depth, first, from, to int }

// part returns count of the nodes from number i on, or as many as there are. Each has so many words.
func (n nodes) part(i, count, words int) nodes {
	return nodes{n.depth, n.first + i, n.from + i*words, min(n.from+(i+count)*words, n.to)}
}

func (n nodes) words() int                  { return n.to - n.from }
func (n nodes) in(points []uint64) []uint64 { return points[n.from:n.to] }

// transformRows does the second stage.
func (w *product) transformRows(j *job.Job) { w.transform(j, nodes{depth: 1, to: len(w.x)}) }

// transform takes nodes down to single points, does the operation on those, and brings the result back.
func (w *product) transform(j *job.Job, n nodes) {
	if n.depth == len(w.levels) {
		w.transformTiles(n)
		return
	}
	words := w.levels[n.depth].words
	if w.parallel && words >= sharedWords {
		shared := *w // so that w itself stays on the stack of a serial call
		j.For(n.words()/words, func(j *job.Job, i int) { shared.transformBatch(j, n.part(i, 1, words)) })
		return
	}
	batch := max(leafWords/words, 1)
	for i := 0; i*words < n.words(); i += batch {
		w.transformBatch(j, n.part(i, batch, words))
	}
}

func (w *product) transformTiles(n nodes) {
	twiddles := w.inTiles[n.first*w.kernels.tailTwiddles():]
	if w.operation == combine {
		w.kernels.combine(n.in(w.x), n.in(w.terms[0]), n.in(w.terms[1]), n.in(w.terms[2]), n.in(w.terms[3]), w.sign, twiddles, w.perLane)
	} else {
		w.kernels.tails[w.operation](n.in(w.x), n.in(w.y), twiddles, w.perLane)
	}
}

func (w *product) transformBatch(j *job.Job, n nodes) {
	l := &w.levels[n.depth]
	twiddles := l.of(n.first, n.words()/l.words)
	j.Tick(0)
	if w.operation == multiply {
		l.pass(w.kernels.forward[l.radix], n.in(w.y), twiddles)
	}
	if w.operation != combine {
		l.pass(w.kernels.forward[l.radix], n.in(w.x), twiddles)
	}
	w.transform(j, nodes{n.depth + 1, n.first * l.radix, n.from, n.to})
	if w.operation != keep {
		l.pass(w.kernels.inverse[l.radix], n.in(w.x), twiddles)
	}
}

// pass runs a kernel on whole nodes, a strip at a time.
func (l *level) pass(kernel passKernel, x []uint64, twiddles []float64) {
	pitch := l.pitch()
	for at := 0; at < pitch; at += stripWords {
		kernel(x[at:], pitch, min(pitch, stripWords), twiddles)
	}
}
