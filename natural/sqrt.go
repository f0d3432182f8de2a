package natural

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/root"
	"example.com/bignum/internal/sqrt"
)

// Sqrt returns the square root of x, rounded down.
func (x Natural) Sqrt() Natural { return x.sqrt(nil) }

// SqrtRem returns s = x.Sqrt() and the remainder r = x − s².
func (x Natural) SqrtRem() (s, r Natural) { return x.sqrtRem(nil) }

// IsSquare reports whether x is the square of a whole number, as 0 and 1 are. For nearly
// every other number it takes one pass over x at most.
func (x Natural) IsSquare() bool { return sqrt.EndsAsSquare(x.word(0)) && x.isSquare(nil) }

func (x Natural) isSquare(j *job.Job) bool {
	if x.isInline() {
		return sqrt.IsSquareDouble(x.double())
	}
	if !sqrt.MayBeSquare(j, x.long()) {
		return false
	}
	if a := x.long(); len(a) <= 2*sqrt.ShortWords {
		var s, r [sqrt.ShortWords + 1]uint64
		n := sqrt.Len(len(a))
		sqrt.Short(s[:n], r[:n+1], a)
		return limb.IsZero(r[:n+1])
	}
	j, loan := borrow(j)
	defer loan.end()
	return sqrt.Exact(j, x.long()) != nil
}

func (x Natural) sqrt(j *job.Job) Natural {
	if x.isWord() {
		return New(sqrt.Word(x.lo))
	}
	return x.longerSqrt(j)
}

func (x Natural) longerSqrt(j *job.Job) Natural {
	switch a := x.long(); {
	case x.isInline():
		return New(sqrt.Double(x.double()))
	case len(a) <= 2*inlineWords:
		return inline(sqrt.Quad(double.Of(a), double.Of(a[inlineWords:])))
	case len(a) <= 2*sqrt.ShortWords:
		s := make([]uint64, sqrt.Len(len(a)))
		sqrt.Short(s, nil, a)
		return frozen(s)
	}
	j, loan := borrow(j)
	defer loan.end()
	s := j.Result(sqrt.Len(len(x.long())))
	sqrt.Floor(j, s, x.long())
	return frozen(s)
}

func (x Natural) sqrtRem(j *job.Job) (s, r Natural) {
	a, n := x.long(), sqrt.Len(len(x.long()))
	switch {
	case x.isInline():
		root := sqrt.Double(x.double())
		rest, _ := x.double().Sub(double.Product(root, root))
		return New(root), inline(rest)
	case n <= sqrt.ShortWords:
		var sRoom, rRoom [sqrt.ShortWords + 1]uint64
		sqrt.Short(sRoom[:n], rRoom[:n+1], a)
		return copyOf(sRoom[:n]), copyOf(rRoom[:n+1])
	}
	j, loan := borrow(j)
	defer loan.end()
	sWords, rWords := root.Rem(j, a, 2)
	return copyDuring(j, sWords), copyDuring(j, rWords)
}
