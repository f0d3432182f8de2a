package natural

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/sqrt"
)

// Sqrt returns the square root of x, rounded down.
func (x Natural) Sqrt() Natural { return x.sqrt(nil) }

// SqrtRem returns s = x.Sqrt() and the remainder r = x − s².
func (x Natural) SqrtRem() (s, r Natural) { return x.sqrtRem(nil) }

func (x Natural) sqrt(j *job.Job) Natural {
	a := x.long()
	switch len(a) {
	case 0:
		return New(sqrt.Word(x.small))
	case 2:
		return New(sqrt.TwoWords(a[1], a[0]))
	}
	j, scratch := borrow(j)
	defer scratch.end()
	s := j.Result(sqrt.Len(len(a)))
	sqrt.Floor(j, s, a)
	return own(s)
}

func (x Natural) sqrtRem(j *job.Job) (s, r Natural) {
	if x.isSmall() {
		root := sqrt.Word(x.small)
		return New(root), New(x.small - root*root)
	}
	j, scratch := borrow(j)
	defer scratch.end()
	n := sqrt.Len(len(x.long()))
	sWords, rWords := j.Words(n), j.Words(n+1)
	sqrt.Rem(j, sWords, rWords, x.long())
	return copyDuring(j, sWords), copyDuring(j, rWords)
}
