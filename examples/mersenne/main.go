// Command mersenne computes the decimal digits of the Mersenne number 2^p − 1.
//
//	mersenne [-digits] [p]
//
// It prints the number of digits, the first and last of them, and the time of
// each stage. With -digits it prints all the digits and nothing else. On a
// terminal it shows its progress, and Ctrl-C stops it.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strconv"
	"time"

	"example.com/bignum/natural"
)

const defaultExponent = 6972593

func main() {
	var progress io.Writer
	if info, err := os.Stderr.Stat(); err == nil && info.Mode()&os.ModeCharDevice != 0 {
		progress = os.Stderr
	}
	os.Exit(run(context.Background(), os.Args[1:], os.Stdout, os.Stderr, progress))
}

// run writes a progress line to progress unless it is nil.
func run(ctx context.Context, args []string, stdout, stderr, progress io.Writer) (exitCode int) {
	flags := flag.NewFlagSet("mersenne", flag.ContinueOnError)
	flags.SetOutput(stderr)
	allDigits := flags.Bool("digits", false, "print every digit, and nothing else")
	flags.Usage = func() {
		fmt.Fprintf(stderr, "usage: mersenne [-digits] [p]\nComputes 2^p - 1 in decimal. p is %d unless given.\n", defaultExponent)
		flags.PrintDefaults()
	}
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return 0
	} else if err != nil {
		return 2
	}
	p, err := exponent(flags.Args())
	if err != nil {
		fmt.Fprintln(stderr, "mersenne:", err)
		flags.Usage()
		return 2
	}
	m, err := compute(ctx, p, progress)
	if errors.Is(err, context.Canceled) {
		fmt.Fprintln(stderr, "mersenne: interrupted")
		return 130
	}
	if err == nil {
		err = m.write(stdout, *allDigits)
	}
	if err != nil {
		fmt.Fprintln(stderr, "mersenne:", err)
		return 1
	}
	return 0
}

func exponent(args []string) (uint64, error) {
	switch len(args) {
	case 0:
		return defaultExponent, nil
	case 1:
		p, err := strconv.ParseUint(args[0], 10, 64)
		if err != nil || p >= natural.MaxBits {
			return 0, fmt.Errorf("the exponent %q is not a whole number from 0 to %d", args[0], uint64(natural.MaxBits-1))
		}
		return p, nil
	}
	return 0, errors.New("expected one exponent, after any flags")
}

type mersenne struct {
	p              uint64
	digits         string
	pow, sub, text time.Duration
}

func compute(ctx context.Context, p uint64, progress io.Writer) (mersenne, error) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	var budget natural.Budget
	start := time.Now()
	power, err := budget.Pow(ctx, natural.New(2), p)
	if err != nil {
		return mersenne{}, err
	}
	raised := time.Now()
	number := power.Sub(natural.New(1)).Abs()
	subtracted := time.Now()
	if progress != nil {
		budget.Progress = func(done float64) { fmt.Fprintf(progress, "\rconverting to decimal: %5.1f%%", 100*done) }
		defer fmt.Fprintf(progress, "\r%32s\r", "")
	}
	digits, err := budget.Text(ctx, number, 10) // String, within the budget
	return mersenne{p, digits, raised.Sub(start), subtracted.Sub(raised), time.Since(subtracted)}, err
}

func (m mersenne) write(w io.Writer, allDigits bool) error {
	if !allDigits {
		_, err := io.WriteString(w, m.summary())
		return err
	}
	if _, err := io.WriteString(w, m.digits); err != nil {
		return err
	}
	_, err := io.WriteString(w, "\n")
	return err
}

func (m mersenne) summary() string {
	const shown = 30
	return fmt.Sprintf("2^%d - 1\ndigits: %d\nfirst:  %s\nlast:   %s\nPow:    %v\nSub:    %v\nString: %v\n",
		m.p, len(m.digits), m.digits[:min(shown, len(m.digits))], m.digits[max(len(m.digits)-shown, 0):],
		m.pow.Round(time.Microsecond), m.sub.Round(time.Microsecond), m.text.Round(time.Microsecond))
}
