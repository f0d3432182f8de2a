// Command bignum is a calculator for whole numbers of any size.
//
//	bignum [flags] [expression ...]
//
// It evaluates each argument, or with no argument each line of standard input, and prints one result
// to a line. Run "bignum -help" for the operators, functions and flags. docs/calculator.md has the rest.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"

	"example.com/bignum/internal/terminal"
)

// The exit statuses, beside terminal.InterruptedStatus.
const (
	statusFailed   = 1
	statusBadFlags = 2
)

// A console is the surroundings of the command.
type console struct {
	in       io.Reader
	out, err io.Writer
	// Each of these says whether that stream is a terminal.
	typed, shown, watched bool
}

func main() {
	c := console{os.Stdin, os.Stdout, os.Stderr, terminal.Is(os.Stdin), terminal.Is(os.Stdout), terminal.Is(os.Stderr)}
	os.Exit(c.run(context.Background(), os.Args[1:]))
}

// run returns the exit status.
func (c console) run(ctx context.Context, args []string) int {
	opts, expressions, err := parseArguments(args)
	if errors.Is(err, flag.ErrHelp) {
		fmt.Fprint(c.out, usage())
		return 0
	}
	if err != nil {
		fmt.Fprintf(c.err, "bignum: %v\nRun bignum -help for the flags.\n", err)
		return statusBadFlags
	}
	s := newSession(c, opts)
	if len(expressions) == 0 && c.typed {
		return s.converse(func() (context.Context, context.CancelFunc) { return signal.NotifyContext(ctx, os.Interrupt) })
	}
	ctx, stop := terminal.UntilInterrupt(ctx)
	defer stop()
	if len(expressions) == 0 {
		return s.runAll(ctx, readLines(c.in))
	}
	return s.runAll(ctx, argumentLines(expressions))
}
