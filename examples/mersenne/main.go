// Command mersenne computes the decimal digits of the Mersenne number 2^p − 1.
//
//	mersenne [-digits] [p]
//
// It prints the number of digits, the first and last of them, and the time of
// each stage. With -digits it prints all the digits and nothing else.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strconv"
	"time"

	"example.com/bignum/natural"
)

const defaultExponent = 6972593

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

func run(args []string, stdout, stderr io.Writer) (exitCode int) {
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
	m := compute(p)
	if *allDigits {
		if _, err = io.WriteString(stdout, m.digits); err == nil {
			_, err = io.WriteString(stdout, "\n")
		}
	} else {
		_, err = io.WriteString(stdout, m.summary())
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

func compute(p uint64) mersenne {
	start := time.Now()
	power := natural.New(2).Pow(p)
	raised := time.Now()
	number := power.Sub(natural.New(1))
	subtracted := time.Now()
	digits := number.String()
	return mersenne{p, digits, raised.Sub(start), subtracted.Sub(raised), time.Since(subtracted)}
}

func (m mersenne) summary() string {
	const shown = 30
	return fmt.Sprintf("2^%d - 1\ndigits: %d\nfirst:  %s\nlast:   %s\nPow:    %v\nSub:    %v\nString: %v\n",
		m.p, len(m.digits), m.digits[:min(shown, len(m.digits))], m.digits[max(len(m.digits)-shown, 0):],
		m.pow.Round(time.Microsecond), m.sub.Round(time.Microsecond), m.text.Round(time.Microsecond))
}
