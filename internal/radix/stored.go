package radix

import (
	"sync/atomic"

	"example.com/bignum/internal/div"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/mul"
)

// For a number of a few hundred words, the powers and the division would cost
// as much as all the rest. So decimal printers of that size are kept, with a
// reciprocal, by their levels and the chunks in a leaf: under 1 MiB if all are
// ever used. A printer is published only when complete, and never changes.
const maxStoredLevels, maxStoredChunks = 4, 48

var stored [maxStoredLevels + 1][maxStoredChunks + 1]atomic.Pointer[printer]

// storedPrinter returns a kept printer with at least the digits of t, or nil if there can be none.
func (b *Base) storedPrinter(j *job.Job, t tree) *printer {
	chunks := (t.leafDigits + decimalChunk - 1) / decimalChunk
	if b.base != 10 || t.levels > maxStoredLevels || chunks > maxStoredChunks {
		return nil
	}
	slot := &stored[t.levels][chunks]
	if p := slot.Load(); p != nil {
		return p
	}
	p := b.newPrinter(j, tree{chunks * decimalChunk, t.levels}, mul.KeepOnHeap)
	for i := range p.steps {
		p.steps[i].prepare(j, mul.KeepOnHeap)
	}
	u := j.Zeros(2*fractionWords(p.whole) - p.whole.zeros)
	u[len(u)-1] = 1
	p.reciprocal = make([]uint64, len(u)-len(p.whole.words)+1)
	div.DivMod(j, p.reciprocal, nil, u, p.whole.words)
	slot.Store(p)
	return p
}
