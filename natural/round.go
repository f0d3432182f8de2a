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

// DivModRound returns q = x.DivRound(y, mode) and the remainder x − q·y. With
// [big.ToNegativeInf] that is floored division, whose remainder has the sign of y.
func (x Int) DivModRound(y Int, mode big.RoundingMode) (q, r Int) { return x.divModRound(nil, y, mode) }

func (x Int) divRound(j *job.Job, y Int, mode big.RoundingMode) Int {
	if mode == big.ToZero {
		return signed(x.abs.div(j, y.abs), x.negative != y.negative)
	}
	q, _, _ := x.roundedQuotient(j, y, mode)
	return q
}

func (x Int) divModRound(j *job.Job, y Int, mode big.RoundingMode) (q, r Int) {
	q, rest, away := x.roundedQuotient(j, y, mode)
	if away { // q·y has passed x
		return q, Int{y.abs.minus(rest), !x.negative}
	}
	return q, signed(rest, x.negative)
}

// roundedQuotient also returns |x| mod |y|, and whether it rounded away from zero.
func (x Int) roundedQuotient(j *job.Job, y Int, mode big.RoundingMode) (q Int, rest Natural, away bool) {
	if mode > big.ToPositiveInf {
		panic(fmt.Errorf("%w: rounding mode %d", ErrArgument, mode))
	}
	negative := x.negative != y.negative
	abs, rest := x.abs.divide(j, y.abs, quotient|remainder)
	switch {
	case rest.IsZero() || mode == big.ToZero:
	case mode == big.ToNearestEven || mode == big.ToNearestAway:
		side := rest.Cmp(y.abs.minus(rest))
		away = side > 0 || (side == 0 && (mode == big.ToNearestAway || abs.Head() == 1))
	default:
		away = mode == big.AwayFromZero || negative == (mode == big.ToNegativeInf)
	}
	if away {
		abs = abs.Inc()
	}
	return signed(abs, negative), rest, away
}
