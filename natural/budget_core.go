package natural

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"slices"

	"example.com/bignum/internal/job"
)

// The estimates of work are in words of products formed. Their constants were
// fitted to large operands, and TestProgressIsEven holds them to that.

func (x Natural) size() float64 { return float64(x.BitLen()) / 64 }

// treeWork is the work of halving n words again and again, with products of so
// many times their length at each level and at the top.
func treeWork(n, eachLevel, top float64) estimate {
	return work(n * (top + eachLevel*math.Log2(1+n/40)))
}

// Mul returns x·y.
func (b Budget) Mul(ctx context.Context, x, y Natural) (Natural, error) {
	return b.one(ctx, work(x.size()+y.size()), func(j *job.Job) Natural {
		checkProduct(x, y, b.limit())
		return x.mul(j, y)
	}, x, y)
}

// Square returns x·x.
func (b Budget) Square(ctx context.Context, x Natural) (Natural, error) { return b.Mul(ctx, x, x) }

// Sum returns the sum of xs.
func (b Budget) Sum(ctx context.Context, xs ...Natural) (Natural, error) {
	size, err := b.totalSize(ctx, xs)
	if err != nil {
		return Natural{}, err
	}
	return b.one(ctx, work(size), func(j *job.Job) Natural { return sum(j, xs) })
}

// Product returns the product of xs.
func (b Budget) Product(ctx context.Context, xs ...Natural) (Natural, error) {
	size, err := b.totalSize(ctx, xs)
	if err != nil {
		return Natural{}, err
	}
	e := work(size * math.Log2(1+min(float64(len(xs)), size/shortFactor)))
	return b.one(ctx, e, func(j *job.Job) Natural { return product(j, xs, b.limit()) })
}

// totalSize checks a list of operands, which may be too long for one pass without a look at ctx.
func (b Budget) totalSize(ctx context.Context, xs []Natural) (size float64, err error) {
	for run := range slices.Chunk(xs, quickSteps) {
		if err := cmp.Or(b.check("an operand", run...), ctx.Err()); err != nil {
			return 0, err
		}
		for _, x := range run {
			size += x.size()
		}
	}
	return size, nil
}

// Pow returns x to the power e.
func (b Budget) Pow(ctx context.Context, x Natural, e uint64) (Natural, error) {
	var words float64
	if !x.IsZero() {
		words = (2*x.log2() - float64(x.TrailingZeroBits())) * float64(e) / 64
	}
	return b.one(ctx, work(words), func(j *job.Job) Natural { return x.pow(j, e, b.limit()) }, x)
}

// Lsh returns x·2^n.
func (b Budget) Lsh(ctx context.Context, x Natural, n uint) (Natural, error) {
	return b.one(ctx, work(x.size()+float64(n)/64), func(j *job.Job) Natural { return x.lshWithin(j, n, b.limit()) }, x)
}

func divisionWork(x, y Natural) estimate {
	q := max(x.size()-y.size(), 0)
	return work(2*q + x.size() + 1.5*min(q, y.size()))
}

// DivMod returns the quotient and remainder of x by y.
func (b Budget) DivMod(ctx context.Context, x, y Natural) (q, r Natural, err error) {
	return with(ctx, b, divisionWork(x, y), func(j *job.Job) (q, r Natural) { return x.divide(j, y, quotient|remainder) }, x, y)
}

// Div returns x / y, rounded down.
func (b Budget) Div(ctx context.Context, x, y Natural) (Natural, error) {
	return b.one(ctx, divisionWork(x, y), func(j *job.Job) Natural { return x.div(j, y) }, x, y)
}

// Mod returns the remainder of x / y.
func (b Budget) Mod(ctx context.Context, x, y Natural) (Natural, error) {
	return b.one(ctx, divisionWork(x, y), func(j *job.Job) Natural { return x.mod(j, y) }, x, y)
}

// DivRound returns x / y, rounded to a whole number as mode says.
func (b Budget) DivRound(ctx context.Context, x, y Natural, mode big.RoundingMode) (Natural, error) {
	q, err := b.DivRoundInt(ctx, x.Int(), y.Int(), mode)
	return q.abs, err
}

// DivRoundInt is the form of [Int.DivRound].
func (b Budget) DivRoundInt(ctx context.Context, x, y Int, mode big.RoundingMode) (Int, error) {
	return b.oneInt(ctx, divisionWork(x.abs, y.abs), func(j *job.Job) Int { return x.divRound(j, y, mode) }, x.abs, y.abs)
}

// DivModRound returns x / y, rounded as mode says, and the remainder.
func (b Budget) DivModRound(ctx context.Context, x, y Int, mode big.RoundingMode) (q, r Int, err error) {
	abs, r, err := with(ctx, b, divisionWork(x.abs, y.abs), func(j *job.Job) (Natural, Int) {
		q, r := x.divModRound(j, y, mode)
		return q.abs, r
	}, x.abs, y.abs)
	return signed(abs, x.negative != y.negative), r, err
}

// Sqrt returns the square root of x, rounded down.
func (b Budget) Sqrt(ctx context.Context, x Natural) (Natural, error) {
	return b.one(ctx, work(3.3*x.size()), x.sqrt, x)
}

// SqrtRem returns the square root of x and its remainder.
func (b Budget) SqrtRem(ctx context.Context, x Natural) (s, r Natural, err error) {
	return with(ctx, b, work(4*x.size()), x.sqrtRem, x)
}
