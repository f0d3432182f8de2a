package natural

import (
	"cmp"
	"context"
	"io"
	"math"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/numeral"
	"example.com/bignum/internal/rawmem"
)

// Text returns the digits of x in a base from 2 to 62. Any other base gives [ErrArgument].
func (b Budget) Text(ctx context.Context, x Natural, base int) (string, error) {
	return only(ctx, b, textWork(x, base), func(j *job.Job) string { return x.Int().text(j, base) }, x)
}

// WriteText writes the digits of x in a base from 2 to 62 to w, in pieces, as [Natural.WriteText]
// does. Any other base gives [ErrArgument]. It returns how many bytes w took, even with an error.
// It cannot interrupt a write that blocks.
func (b Budget) WriteText(ctx context.Context, w io.Writer, x Natural, base int) (int64, error) {
	if err := cmp.Or(b.check("an operand", x), baseError(base)); err != nil {
		return 0, err
	}
	out := &countingWriter{w: w}
	var writeError error
	err := b.runCalling(ctx, textWork(x, base), &out.writing, func(j *job.Job) { _, writeError = x.Int().writeText(j, out, base) })
	err = cmp.Or(err, writeError)
	if err == nil && b.Progress != nil {
		b.Progress(1)
	}
	return out.n, err
}

// A countingWriter knows what was written even when the call is unwound.
type countingWriter struct {
	w       io.Writer
	n       int64
	writing bool
}

func (c *countingWriter) Write(p []byte) (int, error) {
	c.writing = true
	n, err := c.w.Write(p)
	c.n, c.writing = c.n+int64(n), false
	return n, err
}

func textWork(x Natural, base int) estimate {
	if base&(base-1) == 0 {
		return work(x.size())
	}
	return treeWork(x.size(), 1, 8)
}

// Parse reads a decimal number, or one with a prefix 0x, 0o or 0b. Bad text gives a [*ParseError].
// The function [Parse] describes the syntax.
func (b Budget) Parse(ctx context.Context, s string) (Natural, error) { return b.ParseBase(ctx, s, 0) }

// ParseBase reads a number in a base from 2 to 62. Bad text gives a [*ParseError], and a bad base
// [ErrArgument]. The function [ParseBase] describes the syntax, and base 0.
func (b Budget) ParseBase(ctx context.Context, s string, base int) (Natural, error) {
	return b.one(ctx, parseWork(s, base), func(j *job.Job) Natural {
		return must(parser{text: s, base: base, limit: b.limit()}.natural(j))
	})
}

// ParseInt reads a signed decimal number, or one with a prefix 0x, 0o or 0b. Bad text gives a
// [*ParseError]. The function [ParseInt] describes the syntax.
func (b Budget) ParseInt(ctx context.Context, s string) (Int, error) {
	return b.ParseIntBase(ctx, s, 0)
}

// ParseIntBase reads a signed number in a base from 2 to 62. Bad text gives a [*ParseError], and a
// bad base [ErrArgument]. The function [ParseIntBase] describes the syntax, and base 0.
func (b Budget) ParseIntBase(ctx context.Context, s string, base int) (Int, error) {
	return b.oneInt(ctx, parseWork(s, base), func(j *job.Job) Int {
		return must(parser{text: s, base: base, limit: b.limit()}.int(j))
	})
}

// ParseJSON reads a whole number, quoted or bare, from one JSON value such as an
// [encoding/json.RawMessage]. Null gives zero, and a negative number [ErrNegative]. The syntax, the
// other errors and the limit on exponents are those of [Natural.UnmarshalJSON].
func (b Budget) ParseJSON(ctx context.Context, data []byte) (Natural, error) {
	return b.one(ctx, jsonWork(data), func(j *job.Job) (x Natural) {
		err := x.store(decodeJSON(j, data, Int{}, b.limit()))
		return must(x, err)
	})
}

// ParseIntJSON reads a signed whole number, quoted or bare, from one JSON value. Null gives zero.
// The syntax, the errors and the limit on exponents are those of [Int.UnmarshalJSON].
func (b Budget) ParseIntJSON(ctx context.Context, data []byte) (Int, error) {
	return b.oneInt(ctx, jsonWork(data), func(j *job.Job) Int { return must(decodeJSON(j, data, Int{}, b.limit())) })
}

func jsonWork(data []byte) estimate { return parseWork(rawmem.Text(data), 10) }

// Read reads all of r as one number, in the syntax that the function [Read] describes. Bad text
// gives a [*ParseError], and so do too many digits, as soon as they arrive.
//
// It checks ctx before each read of r, but cannot interrupt a read that blocks. Progress begins
// once all of r is read.
func (b Budget) Read(ctx context.Context, r io.Reader) (Natural, error) {
	x, err := b.read(ctx, r, numeral.Range{MaxBits: b.limit()})
	return x.Abs(), err
}

// ReadInt reads all of r as one number, which may have a minus sign. Bad text or too many digits
// give a [*ParseError]. [Budget.Read] says how it treats ctx and Progress.
func (b Budget) ReadInt(ctx context.Context, r io.Reader) (Int, error) {
	return b.read(ctx, r, numeral.Range{MaxBits: b.limit(), Signed: true})
}

// read takes a Job only for the arithmetic, so that a slow reader holds no scratch.
func (b Budget) read(ctx context.Context, r io.Reader, within numeral.Range) (Int, error) {
	if err := b.check("an operand"); err != nil {
		return Int{}, err
	}
	w, err := numeral.Stream(ctx, r, within)
	if err != nil {
		return Int{}, asParseError(err)
	}
	return b.oneInt(ctx, parseWork(w.Digits, w.Base), func(j *job.Job) Int {
		return must(parser{text: w.Digits, limit: b.limit()}.whole(j, w))
	})
}

func parseWork(s string, base int) estimate {
	if base == 0 {
		base, _ = numeral.CutPrefix(s)
	}
	size := float64(len(s)) * math.Log2(float64(max(base, 2))) / 64
	if base&(base-1) == 0 {
		return work(size)
	}
	return treeWork(size, 1, 1)
}
