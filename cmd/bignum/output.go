package main

import (
	"bufio"
	"fmt"
	"io"
	"math"

	"example.com/bignum/internal/terminal"
	"example.com/bignum/natural"
	"example.com/bignum/natural/primes"
)

// maxShownDigits is about what fits on a large screen.
const maxShownDigits = 5000

// print writes the result of a statement as one line. shown says whether out is a terminal.
// If out fails it returns that error, and otherwise a mistake.
func (c *calculation) print(out io.Writer, shown bool, s statement, value natural.Int) error {
	sent := &countingWriter{w: out}
	if shown {
		sent.w = c.progress.Yielding(out)
	}
	w := bufio.NewWriter(sent)
	p := printer{c, w, shown && !c.allDigits}
	last := s.steps[len(s.steps)-1].token

	var err error
	if s.factored {
		var found primes.Factors
		var rest natural.Natural
		found, rest, err = primes.FactorWithin(c.ctx, c.budget("factoring"), value.Abs())
		if err != nil {
			return mistakeAt(last, c.explain(err)+c.describe(found, rest))
		}
		err = p.factors(found, value.Sign() < 0)
	} else {
		err = p.integer(value)
	}
	if err == nil || sent.bytes > 0 { // a result that was cut short still ends its line
		fmt.Fprintln(w)
		if err := w.Flush(); err != nil {
			return fmt.Errorf("writing the result: %w", err)
		}
	}
	if err != nil {
		return mistakeAt(last, c.explain(err)+" while printing, so the result is not complete")
	}
	return nil
}

// describe says what an unfinished factoring has found, if anything. It must be quick, so it shows no long number.
func (c *calculation) describe(found primes.Factors, rest natural.Natural) string {
	if len(found) == 0 {
		return ""
	}
	const maxBits = 3 * maxShownDigits
	bits := 0
	for _, power := range found {
		bits += power.Prime.BitLen()
	}
	if bits+rest.BitLen() > maxBits {
		return fmt.Sprintf("; found %d primes, and a rest of %d bits", len(found), rest.BitLen())
	}
	return fmt.Sprintf("; found %v, and the rest is %v", found, rest)
}

type countingWriter struct {
	w     io.Writer
	bytes int64
}

func (c *countingWriter) Write(p []byte) (int, error) {
	c.bytes += int64(len(p))
	return c.w.Write(p)
}

// A printer leaves errors in writing to its bufio.Writer, which keeps them until Flush.
type printer struct {
	*calculation
	w          *bufio.Writer
	abbreviate bool
}

func (p printer) integer(x natural.Int) error {
	if x.Sign() < 0 {
		fmt.Fprint(p.w, "-")
	}
	return p.natural(x.Abs())
}

func (p printer) natural(x natural.Natural) error {
	budget := p.budget("converting to digits")
	isLong := float64(x.BitLen()) > maxShownDigits*math.Log2(float64(p.base))
	if !p.abbreviate || !isLong {
		_, err := budget.WriteText(p.ctx, p.w, x, p.base)
		return err
	}
	var s terminal.Summary
	_, err := budget.WriteText(p.ctx, &s, x, p.base)
	if err == nil {
		fmt.Fprintf(p.w, "%s…%s (%d digits)", s.First, s.Last, s.Digits)
	}
	return err
}

// factors writes what Factors.String would, but in the chosen base and within the budget.
func (p printer) factors(f primes.Factors, negative bool) error {
	separator := ""
	if negative {
		fmt.Fprint(p.w, "-1")
		separator = " * "
	} else if len(f) == 0 {
		fmt.Fprint(p.w, "1")
	}
	for _, power := range f {
		fmt.Fprint(p.w, separator)
		if err := p.natural(power.Prime); err != nil {
			return err
		}
		if power.Exponent > 1 {
			fmt.Fprint(p.w, "^", natural.IntFrom(power.Exponent).Text(p.base))
		}
		separator = " * "
	}
	return nil
}
