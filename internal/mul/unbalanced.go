package mul

import (
	"math/bits"

	"example.com/bignum/internal/fft"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// Tests lower these.
var (
	// minPieceProduct keeps the transforms of pieces long enough to be efficient.
	minPieceProduct = 1 << 10
	// parallelPieces is the length from which pieces are shared among workers.
	parallelPieces = 1 << 14
)

// transform multiplies by one transform, or, if x is much the longer, transforms
// y once and x in pieces, so that the cost is len(x)·log len(y).
func transform(j *job.Job, z, x, y []uint64) {
	total := max(minPieceProduct, 4<<bits.Len(uint(len(y))))
	whole := 2 * total
	if most := fft.MostWords(); triesComplex && 4*len(y) <= most { // short pieces by the complex transform beat long ones by the other
		total, whole = min(total, most), min(whole, most-len(y))
	}
	if len(x) <= whole {
		mulWhole(j, z, x, y)
		return
	}
	pieces := (len(x)-1)/(total-len(y)) + 1
	piece := (len(x)-1)/pieces + 1
	NewFactor(j, y, piece, KeepInScratch).mulPieces(j, z, x, piece)
}

// mulPieces sets z = x·f, taking x a piece at a time.
func (f Factor) mulPieces(j *job.Job, z, x []uint64, piece int) {
	if len(x) >= parallelPieces && f.method == byAny {
		if workers := j.Workers(); workers > 1 && len(x) >= 2*workers*piece {
			f.mulPiecesParallel(j, z, x, piece, 2*workers)
			return
		}
	}
	f.mulPiecesSerial(j, z, x, piece)
}

func (f *Factor) mulPiecesSerial(j *job.Job, z, x []uint64, piece int) {
	n := len(f.words)
	overlap := j.Words(n)
	for at := 0; at < len(x); at += piece {
		part := x[at:min(at+piece, len(x))]
		product := z[at:][:len(part)+n]
		if at == 0 {
			f.Mul(j, product, part)
			continue
		}
		copy(overlap, product)
		f.Mul(j, product, part)
		limb.AddTo(product, overlap)
	}
}

// mulPiecesParallel gives each task a share of x. The top words of its product
// lie in the next share, so they are added when all are done.
func (f Factor) mulPiecesParallel(j *job.Job, z, x []uint64, piece, tasks int) {
	n, share := len(f.words), (len(x)/piece/tasks+1)*piece
	tasks = (len(x) + share - 1) / share
	tops := j.Words(tasks * n)
	end := func(i int) int { return min((i+1)*share, len(x)) }
	j.For(tasks, func(j *job.Job, i int) {
		defer j.Release(j.Mark())
		part := x[i*share : end(i)]
		product := j.Words(len(part) + n)
		f.mulPiecesSerial(j, product, part, piece)
		copy(z[i*share:end(i)], product)
		copy(tops[i*n:], product[len(part):])
	})
	clear(z[len(x):])
	for i := range tasks {
		limb.AddTo(z[end(i):], tops[i*n:][:n])
	}
}
