package natural

import (
	"context"
	"math"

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

// Product returns the product of xs.
func (b Budget) Product(ctx context.Context, xs ...Natural) (Natural, error) {
	var size float64
	for _, x := range xs {
		size += x.size()
	}
	e := work(size * math.Log2(1+min(float64(len(xs)), size/shortFactor)))
	return b.one(ctx, e, func(j *job.Job) Natural { return product(j, xs, b.limit()) }, xs...)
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

// Sqrt returns the square root of x, rounded down.
func (b Budget) Sqrt(ctx context.Context, x Natural) (Natural, error) {
	return b.one(ctx, work(3.3*x.size()), x.sqrt, x)
}

// SqrtRem returns the square root of x and its remainder.
func (b Budget) SqrtRem(ctx context.Context, x Natural) (s, r Natural, err error) {
	return with(ctx, b, work(4*x.size()), x.sqrtRem, x)
}

// Text returns the digits of x in a base from 2 to 62.
func (b Budget) Text(ctx context.Context, x Natural, base int) (string, error) {
	e := treeWork(x.size(), 1, 8)
	if base&(base-1) == 0 {
		e = work(x.size())
	}
	return only(ctx, b, e, func(j *job.Job) string { return x.Int().text(j, base) }, x)
}

// Parse reads a number as the function [Parse] does.
func (b Budget) Parse(ctx context.Context, s string) (Natural, error) { return b.ParseBase(ctx, s, 0) }

// ParseBase reads a number as the function [ParseBase] does.
func (b Budget) ParseBase(ctx context.Context, s string, base int) (Natural, error) {
	return b.one(ctx, parseWork(s, base), func(j *job.Job) Natural {
		return must(parser{text: s, base: base, limit: b.limit()}.natural(j))
	})
}

// ParseInt reads a number as the function [ParseInt] does.
func (b Budget) ParseInt(ctx context.Context, s string) (Int, error) {
	abs, negative, err := with(ctx, b, parseWork(s, 0), func(j *job.Job) (Natural, bool) {
		x := must(parser{text: s, limit: b.limit()}.int(j))
		return x.abs, x.negative
	})
	return signed(abs, negative), err
}

func parseWork(s string, base int) estimate {
	if base == 0 {
		base, _ = prefixBase(s)
	}
	size := float64(len(s)) * math.Log2(float64(max(base, 2))) / 64
	if base&(base-1) == 0 {
		return work(size)
	}
	return treeWork(size, 1, 1)
}
