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

// printFactors factors x, and prints the result. at is where a failure is reported.
func (c *calculation) printFactors(to console, at token, x natural.Int) error {
	found, rest, err := primes.FactorWithin(c.ctx, c.budget("factoring"), x.Abs())
	if err != nil {
		return mistakeAt(at, c.explain(err)+describe(found, rest))
	}
	return c.printLine(to, at, func(p printer) error { return p.factors(found, x.Sign() < 0) })
}

func (c *calculation) printNumber(to console, at token, x natural.Int) error {
	return c.printLine(to, at, func(p printer) error { return p.integer(x) })
}

// printLine returns the error of an output that is broken, and otherwise only a mistake.
func (c *calculation) printLine(to console, at token, write func(printer) error) error {
	sent := &countingWriter{w: to.out}
	if to.shown {
		sent.w = c.progress.Yielding(to.out)
	}
	w := bufio.NewWriter(sent)
	err := write(printer{c, w, to.shown && !c.allDigits})
	switch {
	case err == nil:
		fmt.Fprintln(w)
	case sent.bytes > 0: // these digits must not pass for a whole number
		fmt.Fprintln(w, "... (incomplete)")
	default:
		w.Reset(sent)
	}
	if err := w.Flush(); err != nil {
		return fmt.Errorf("writing the result: %w", err)
	}
	if err != nil {
		return mistakeAt(at, c.explain(err)+" while printing, so the result is not complete")
	}
	return nil
}

// describe says what an unfinished factoring has found, if anything. It must be quick, so it shows no long number.
func describe(found primes.Factors, rest natural.Natural) string {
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
