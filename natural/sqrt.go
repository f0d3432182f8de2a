package natural

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/sqrt"
)

// Sqrt returns the square root of x, rounded down.
func (x Natural) Sqrt() Natural { return x.sqrt(nil) }

// SqrtRem returns s = x.Sqrt() and the remainder r = x − s².
func (x Natural) SqrtRem() (s, r Natural) { return x.sqrtRem(nil) }

// IsSquare reports whether x is the square of a whole number, as 0 and 1 are. For nearly
// every other number it takes one pass over x at most.
func (x Natural) IsSquare() bool { return x.isSquare(nil) }

func (x Natural) isSquare(j *job.Job) bool {
	if x.isInline() {
		return sqrt.IsSquareDouble(x.double())
	}
	if !sqrt.MayBeSquare(j, x.long()) {
		return false
	}
	j, loan := borrow(j)
	defer loan.end()
	return sqrt.IsSquare(j, x.long())
}

func (x Natural) sqrt(j *job.Job) Natural {
	if x.isInline() {
		return New(sqrt.Double(x.double()))
	}
	a := x.long()
	j, loan := borrow(j)
	defer loan.end()
	s := j.Result(sqrt.Len(len(a)))
	sqrt.Floor(j, s, a)
	return own(s)
}

func (x Natural) sqrtRem(j *job.Job) (s, r Natural) {
	if x.isInline() {
		root := sqrt.Double(x.double())
		rest, _ := x.double().Sub(double.Product(root, root))
		return New(root), inline(rest)
	}
	j, loan := borrow(j)
	defer loan.end()
	n := sqrt.Len(len(x.long()))
	sWords, rWords := j.Words(n), j.Words(n+1)
	sqrt.Rem(j, sWords, rWords, x.long())
	return copyDuring(j, sWords), copyDuring(j, rWords)
}
