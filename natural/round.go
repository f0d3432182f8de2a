package natural

import (
	"fmt"
	"math/big"

	"example.com/bignum/internal/job"
)

// DivRound returns x / y, rounded to a whole number as mode says. It panics with
// [ErrDivisionByZero] if y is 0, and with [ErrArgument] for an unknown mode.
func (x Natural) DivRound(y Natural, mode big.RoundingMode) Natural {
	return x.Int().DivRound(y.Int(), mode).abs
}

// DivRound is like [Natural.DivRound].
func (x Int) DivRound(y Int, mode big.RoundingMode) Int { return x.divRound(nil, y, mode) }

func (x Int) divRound(j *job.Job, y Int, mode big.RoundingMode) Int {
	negative := x.negative != y.negative
	switch mode {
	case big.ToNearestEven, big.ToNearestAway:
		return signed(x.abs.divNearest(j, y.abs, mode == big.ToNearestAway), negative)
	case big.ToZero:
		return signed(x.abs.div(j, y.abs), negative)
	case big.AwayFromZero, big.ToNegativeInf, big.ToPositiveInf:
		q, r := x.abs.divide(j, y.abs, quotient|remainder)
		if !r.IsZero() && (mode == big.AwayFromZero || negative == (mode == big.ToNegativeInf)) {
			q = q.Inc()
		}
		return signed(q, negative)
	}
	panic(fmt.Errorf("%w: rounding mode %d", ErrArgument, mode))
}

// divNearest rounds a tie up if tiesUp is set, and otherwise to even.
func (x Natural) divNearest(j *job.Job, y Natural, tiesUp bool) Natural {
	q, r := x.divide(j, y, quotient|remainder)
	if side := r.Cmp(y.minus(r)); side > 0 || (side == 0 && (tiesUp || q.Head() == 1)) {
		return q.Inc()
	}
	return q
}
