package div

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
)

// A Divisor is a number prepared for many divisions: shifted into normal form
// and, if it is long, with its reciprocal and their transforms. It never
// changes, so goroutines may share it.
type Divisor struct {
	shift  uint
	stored blockDivisor // without a block length if the number is short
}

// NewDivisor prepares the trimmed, nonzero d.
func NewDivisor(j *job.Job, d []uint64, keep mul.Keep) *Divisor {
	shift, norm := normalShift(d), keep.Words(j, len(d))
	limb.Lsh(norm, d, shift)
	if !usesStoredReciprocal(len(d)) {
		return &Divisor{shift, blockDivisor{d: norm}}
	}
	return &Divisor{shift, newBlockDivisor(j, norm, len(d), keep, nil)}
}

// DivMod is like the function [DivMod], but r may not be nil.
func (d *Divisor) DivMod(j *job.Job, q, r, x []uint64) {
	mark, norm := j.Mark(), d.stored.d
	q, u := normalDividend(q, j.Words(len(x)+1), x, norm, d.shift)
	if d.stored.block > 0 {
		d.stored.divide(j, q, u, true)
	} else {
		Normal(j, q, u, norm)
	}
	limb.Rsh(r, u[:len(norm)], d.shift)
	j.Release(mark)
}
