package natural

import (
	"example.com/bignum/internal/div"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/view"
)

// Div returns x / y, rounded down. It panics with [ErrDivisionByZero] if y is 0.
func (x Natural) Div(y Natural) Natural { return x.div(nil, y) }

// Mod returns the remainder of x / y. It panics with [ErrDivisionByZero] if y is 0.
func (x Natural) Mod(y Natural) Natural { return x.mod(nil, y) }

func (x Natural) div(j *job.Job, y Natural) Natural {
	q, _ := x.divide(j, y, quotient)
	return q
}

func (x Natural) mod(j *job.Job, y Natural) Natural {
	_, r := x.divide(j, y, remainder)
	return r
}

// DivMod returns q and r such that x = q·y + r and r < y. It panics with
// [ErrDivisionByZero] if y is 0.
func (x Natural) DivMod(y Natural) (q, r Natural) {
	if bothSmall(x, y) && y.small != 0 {
		return New(x.small / y.small), New(x.small % y.small)
	}
	return x.divide(nil, y, quotient|remainder)
}

// results says which results of a division are wanted. The others are unspecified.
type results uint8

const (
	quotient results = 1 << iota
	remainder
)

func (x Natural) divide(j *job.Job, y Natural, want results) (q, r Natural) {
	switch {
	case y.IsZero():
		panic(ErrDivisionByZero)
	case bothSmall(x, y):
		return New(x.small / y.small), New(x.small % y.small)
	case y.isSmall():
		return divideByWord(j, x.long(), y.small, want)
	case len(x.limbs) < len(y.limbs):
		return Natural{}, x
	case len(x.limbs) <= 8*div.ShortWords:
		return divideShort(x.long(), y.long(), want)
	}
	return divideLong(j, x.long(), y.long(), want)
}

func divideByWord(j *job.Job, a []uint64, w uint64, want results) (q, r Natural) {
	d := limb.NewDivisor1(w)
	if len(a) == 2 {
		var z [2]uint64
		r = New(d.DivMod(z[:], a))
		if want&quotient != 0 {
			q = twoWords(z[1], z[0])
		}
		return q, r
	}
	if want&quotient == 0 {
		return q, New(div.ByWord(j, nil, a, d))
	}
	z := view.Dirty(len(a))
	r = New(div.ByWord(j, z, a, d))
	return own(z), r
}

func divideShort(a, b []uint64, want results) (q, r Natural) {
	var room [div.ShortWords + 1]uint64
	qWords, rWords := room[len(b):len(a)+1], room[:len(b)]
	div.Short(qWords, rWords, a, b)
	if want&quotient != 0 {
		q = copyOf(qWords)
	}
	if want&remainder != 0 {
		r = copyOf(rWords)
	}
	return q, r
}

// divideLong works in scratch, so that only wanted results of more than a word are allocated.
func divideLong(j *job.Job, a, b []uint64, want results) (q, r Natural) {
	j, scratch := borrow(j)
	defer scratch.end()
	qWords, rWords := j.Words(len(a)-len(b)+1), []uint64(nil)
	if want&remainder != 0 {
		rWords = j.Words(len(b))
	}
	div.DivMod(j, qWords, rWords, a, b)
	if want&quotient != 0 {
		q = copyDuring(j, qWords)
	}
	return q, copyDuring(j, rWords)
}
