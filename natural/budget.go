package natural

import (
	"context"
	"errors"
	"fmt"
	"math"

	"example.com/bignum/internal/job"
)

// A Budget runs operations within limits, for operands that cannot be trusted or work that may be
// cancelled. The zero value sets no limit beyond [MaxBits]. Goroutines may share a Budget.
//
// Each method computes what the method or function of the same name does, but returns an error,
// with zero results, where that would panic. These errors can come from any method:
//   - [ErrTooLarge] if an operand or a result is longer than the limit in the field MaxBits. It
//     comes before the work, unless the result is within a bit or two of the limit, or
//     [Budget.LCM], [Budget.CRT] or [Budget.Primorial] says otherwise.
//   - The context's error, within milliseconds of the context's end.
//   - [ErrArgument] if MaxBits or Workers is negative.
//
// The limit bounds memory too. No method needs more memory than 32 numbers of that length (or of
// 2^22 bits, if that is more), plus 1 MiB for each further worker. The limit does not bound time:
// ModPow and the tests for primes take about cubic time, so give them a deadline.
type Budget struct {
	// MaxBits limits the length of every operand and result. If it is 0, or above
	// the package's constant MaxBits, the limit is that constant.
	MaxBits int
	// Workers limits the goroutines at work, the caller's included, so 1 starts
	// none. 0 means as many as there are idle processors.
	Workers int
	// Progress, if set, is called on the caller's goroutine with an estimate of
	// the share of the work that is done. It only rises, at most about a thousand
	// times, and is 1 when, and only when, the operation succeeds. It may
	// block, panic or call runtime.Goexit.
	Progress func(done float64)
}

func (b Budget) limit() int {
	if b.MaxBits == 0 {
		return MaxBits
	}
	return min(b.MaxBits, MaxBits)
}

// An estimate is roughly the total that a task will report: to job.Tick, or if
// bySteps is set, to job.Step.
type estimate struct {
	total   float64
	bySteps bool
}

func work(words float64) estimate     { return estimate{words, false} }
func steps(products float64) estimate { return estimate{products, true} }

// The estimates of work are in words of products formed. Their constants were
// fitted to large operands, and TestProgressIsEven holds them to that.

func (x Natural) size() float64 { return float64(x.BitLen()) / 64 }

// treeWork is the work of halving n words again and again, with products of so
// many times their length at each level and at the top.
func treeWork(n, eachLevel, top float64) estimate {
	return work(n * (top + eachLevel*math.Log2(1+n/40)))
}

// run returns, as an error, whichever of this package's errors the task panics with.
func (b Budget) run(ctx context.Context, e estimate, task func(j *job.Job)) error {
	return b.runCalling(ctx, e, new(bool), task)
}

// runCalling is run for a task that sets inCallback while it runs the caller's code.
// A panic from there is the caller's, whatever it holds.
func (b Budget) runCalling(ctx context.Context, e estimate, inCallback *bool, task func(j *job.Job)) (err error) {
	options := job.Options{Workers: b.Workers, BySteps: e.bySteps}
	inProgress := false
	if b.Progress != nil {
		options.Report = reporter(func(done float64) {
			inProgress = true
			b.Progress(done)
			inProgress = false
		}, e.total)
	}
	defer func() {
		if inProgress || *inCallback {
			return
		}
		if p := recover(); p != nil {
			err = asOwnError(p)
			if err == nil {
				panic(p)
			}
		}
	}()
	return job.Run(ctx, options, task)
}

func (b Budget) check(what string, numbers ...Natural) error {
	if b.MaxBits < 0 || b.Workers < 0 {
		return fmt.Errorf("%w: a Budget of %d bits and %d workers", ErrArgument, b.MaxBits, b.Workers)
	}
	for _, x := range numbers {
		if x.BitLen() > b.limit() {
			return fmt.Errorf("%w: %s has %d bits, and the limit is %d", ErrTooLarge, what, x.BitLen(), b.limit())
		}
	}
	return nil
}

// asOwnError returns a panic value if it is one of this package's errors.
func asOwnError(panicked any) error {
	err, _ := panicked.(error)
	for _, kind := range []error{ErrSyntax, ErrNegative, ErrTooLarge, ErrDivisionByZero, ErrArgument} {
		if errors.Is(err, kind) {
			return err
		}
	}
	return nil
}

// reporter turns totals of work into calls of progress. If the work outruns
// what was expected, the share only creeps toward 1.
func reporter(progress func(float64), expected float64) func(work int64) {
	const knee, step = 0.9, 0.001
	last := 0.0
	return func(work int64) {
		done := float64(work) / (expected + 1)
		if done > knee {
			done = 1 - (1-knee)*(1-knee)/(done+1-2*knee)
		}
		if done >= last+step && done < 1 {
			last = done
			progress(done)
		}
	}
}

// one runs a task with one result.
func (b Budget) one(ctx context.Context, e estimate, run func(j *job.Job) Natural, operands ...Natural) (Natural, error) {
	z, _, err := with(ctx, b, e, func(j *job.Job) (Natural, bool) { return run(j), true }, operands...)
	return z, err
}

// oneInt runs a task with one signed result.
func (b Budget) oneInt(ctx context.Context, e estimate, run func(j *job.Job) Int, operands ...Natural) (Int, error) {
	abs, negative, err := with(ctx, b, e, func(j *job.Job) (Natural, bool) {
		z := run(j)
		return z.Abs(), z.isNegative()
	}, operands...)
	return signed(abs, negative), err
}

// with runs a task that gives a number, to which the limit applies, and
// something else that cannot be longer than that or an operand.
func with[T any](ctx context.Context, b Budget, e estimate, run func(j *job.Job) (Natural, T), operands ...Natural) (Natural, T, error) {
	var z Natural
	var other, zero T
	err := b.check("an operand", operands...)
	if err == nil {
		err = b.run(ctx, e, func(j *job.Job) { z, other = run(j) })
	}
	if err == nil {
		err = b.check("the result", z)
	}
	if err != nil {
		return Natural{}, zero, err
	}
	if b.Progress != nil {
		b.Progress(1)
	}
	return z, other, nil
}

// only runs a task whose result is not a number.
func only[T any](ctx context.Context, b Budget, e estimate, run func(j *job.Job) T, operands ...Natural) (T, error) {
	_, result, err := with(ctx, b, e, func(j *job.Job) (Natural, T) { return Natural{}, run(j) }, operands...)
	return result, err
}
