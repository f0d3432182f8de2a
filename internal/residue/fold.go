package residue

import (
	"example.com/bignum/internal/div"
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// Modulo k·2^n − 1, the number k·2^n is 1, and modulo k·2^n + 1 it is −1. So q·k·2^n + r is
// congruent to r + q or to r − q. Finding q and r takes only a shift and a division by k.
// That is called folding, and it takes linear time.

// A folding describes the modulus k·2^n ± 1. For any other modulus, k is 0.
type folding struct {
	k    uint64
	n    int
	plus bool
}

// foldingFor recognises the trimmed m, if it is long enough for folding to beat division.
func foldingFor(m []uint64) folding {
	if len(m) < foldThreshold || m[0] != 1 && m[0] != ^uint64(0) {
		return folding{}
	}
	// Above the lowest bit, m has a run of zeros or a run of ones. What is above that is k or k − 1.
	plus, run, words := m[0] == 1, ^uint64(0), 1
	if plus {
		run = 0
	}
	for words < len(m) && m[words] == run {
		words++
	}
	if len(m)-words > 2 {
		return folding{}
	}
	above := double.Of(m[words:])
	if !plus {
		above, _ = above.Add(double.Word{Lo: 1}) // the run of ones has ended, so this cannot overflow
	}
	twos := above.TrailingZeros()
	k := above.Rsh(twos)
	if k.Hi != 0 {
		return folding{}
	}
	return folding{k.Lo, 64*words + int(twos), plus}
}

// Folds reports whether m reduces by folding.
func (m *Modulus) Folds() bool { return m.folding.k != 0 }

// fold sets z = t, and spoils t. It calls itself once for each len(z) words of t, so t should be
// about as short as a product. Its arguments do not escape, and j may be nil.
func (m *Modulus) fold(j *job.Job, z, t []uint64) {
	t = limb.Trim(t)
	if limb.Cmp(t, m.words) < 0 {
		limb.Set(z, t)
		return
	}
	// 1. The words of t from low up become q. Those below are the low words of r, and top has the rest.
	low, shift := m.folding.n/64, uint(m.folding.n%64)
	q := t[low:]
	top := double.Word{Lo: limb.At(q, 0) & (1<<shift - 1)}
	limb.Rsh(q, q, shift)
	if m.folding.k > 1 {
		rest := div.ByWord(j, q, q, m.folding.k)
		top, _ = top.Add(double.Word{Lo: rest}.Lsh(shift))
	}
	// 2. Reduce q, which frees its words for top.
	m.fold(j, z, q)
	r := t[:len(z)]
	limb.Set(r[low:], []uint64{top.Lo, top.Hi})
	// 3. Join the two.
	if m.folding.plus {
		limb.SubMod(z, r, z, m.words)
	} else {
		limb.AddMod(z, r, z, m.words)
	}
}

// foldInPieces sets z = x by Horner's rule, from the top of x down. z may be the low words of x.
func (m *Modulus) foldInPieces(j *job.Job, z, x []uint64) {
	defer j.Release(j.Mark())
	n := len(z)
	t, remainder := j.Words(2*n), j.Words(n)
	left := max(len(x)-2*n, 0)
	limb.Set(t, x[left:])
	m.fold(j, remainder, t)
	for left > 0 {
		j.Tick(n)
		piece := x[max(left-n, 0):left]
		copy(t, piece)
		limb.Set(t[len(piece):], remainder)
		m.fold(j, remainder, t)
		left -= len(piece)
	}
	copy(z, remainder)
}
