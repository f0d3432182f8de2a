package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"
	"unicode"

	"example.com/bignum/natural"
)

type options struct {
	base      int
	allDigits bool
	maxBits   int
	timeout   time.Duration // or 0 for none
}

// defaultMaxBits keeps any one operation within seconds, unless it is one of those on primes.
const defaultMaxBits = 1 << 30

func (o *options) flags() *flag.FlagSet {
	flags := flag.NewFlagSet("", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.IntVar(&o.base, "base", 10, "print results in this `base`, from 2 to 62")
	flags.BoolVar(&o.allDigits, "digits", false, "print every digit, even on a terminal")
	flags.IntVar(&o.maxBits, "maxbits", defaultMaxBits, "refuse any number that is longer than so many `bits`")
	flags.DurationVar(&o.timeout, "timeout", 0, "give up on an expression after this `time`, such as 10s")
	return flags
}

// parseArguments takes the flags from anywhere among the expressions.
func parseArguments(args []string) (o options, expressions []string, err error) {
	flags, mayHaveVariables := o.flags(), false
	for len(args) > 0 && args[0] != "--" {
		n := flagWords(flags, args, mayHaveVariables)
		mayHaveVariables = mayHaveVariables || n == 0 && strings.Contains(args[0], "=")
		if n == 0 {
			expressions, args = append(expressions, args[0]), args[1:]
			continue
		}
		if err := flags.Parse(args[:n]); err != nil {
			return o, nil, err
		}
		args = args[n:]
	}
	if len(args) > 0 {
		expressions = append(expressions, args[1:]...)
	}
	if i := slices.IndexFunc(expressions, isOperator); i >= 0 {
		return o, nil, fmt.Errorf("%s stands alone; each argument is a whole expression, so put quotes around it, as in '2 + 3'", expressions[i])
	}
	return o, expressions, o.check()
}

func isOperator(arg string) bool {
	l := lexer{rest: arg}
	return l.next().kind == symbol && l.rest == ""
}

// flagWords returns how many words the flag at the start of args has. It returns 0 for an
// expression, which may also start with a minus.
func flagWords(flags *flag.FlagSet, args []string, mayHaveVariables bool) int {
	name, _, hasValue := strings.Cut(strings.TrimLeft(args[0], "-"), "=")
	known := flags.Lookup(name)
	switch {
	case !strings.HasPrefix(args[0], "-"):
		return 0
	case known != nil && !hasValue && name != "digits":
		return min(2, len(args))
	case known != nil || name == "h" || name == "help":
		return 1
	case !mayHaveVariables && name != "" && prefixLength(name, unicode.IsLetter) == len(name):
		return 1 // a misspelt flag
	}
	return 0
}

func (o options) check() error {
	switch {
	case o.base < 2 || o.base > 62:
		return errors.New("-base must be from 2 to 62")
	case o.maxBits < 64 || o.maxBits > natural.MaxBits:
		return fmt.Errorf("-maxbits must be from 64 to %d", natural.MaxBits)
	case o.timeout < 0:
		return errors.New("-timeout must not be negative")
	}
	return nil
}

func usage() string {
	var text strings.Builder
	text.WriteString(`usage: bignum [flags] [expression ...]

Evaluates each expression, or each line of standard input. Put an expression in quotes:

  bignum '2^127 - 1' 'factor(2^128 + 1)' 'x = 6' 'x! / 7'

Numbers are whole, and may look like 1_000, 1e18 or 0xff. The operators are + - * / % ^ and !.
Division rounds so that the remainder is never negative. # starts a comment, and quit ends the input.

Functions:
`)
	for _, f := range functions {
		fmt.Fprintf(&text, "  %-20s %s\n", f.signature(), f.purpose)
	}
	text.WriteString("\nFlags:\n")
	flags := new(options).flags()
	flags.SetOutput(&text)
	flags.PrintDefaults()
	return text.String()
}
