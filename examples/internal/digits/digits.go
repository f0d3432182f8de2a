// Package digits is what the commands that print a long number share: their
// arguments, their stages and their report.
package digits

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strconv"

	"example.com/bignum/internal/terminal"
)

// A Command computes a number from one whole argument.
type Command struct {
	Name, Argument string
	Purpose        string
	Default, Most  uint64
	Title          func(n uint64) string
	// Write computes the number and writes its digits.
	Write func(ctx context.Context, w io.Writer, n uint64, stages *Stages) error
	// Test, if set, is what the flag -test does in place of Write.
	Test *Test
}

// A Test answers a question about the number in one word.
type Test struct {
	Purpose string
	Least   uint64
	Run     func(ctx context.Context, n uint64, stages *Stages) (answer string, err error)
}

// Main runs c as the process. On a terminal it shows the progress, until any digits go there too.
func (c Command) Main() {
	var progress io.Writer
	if terminal.Is(os.Stderr) {
		progress = os.Stderr
	}
	os.Exit(c.Run(context.Background(), os.Args[1:], os.Stdout, os.Stderr, progress))
}

// Run returns the exit code. It writes a progress line to progress unless that is nil.
func (c Command) Run(ctx context.Context, args []string, stdout, stderr, progress io.Writer) int {
	flags := flag.NewFlagSet(c.Name, flag.ContinueOnError)
	flags.SetOutput(stderr)
	all := flags.Bool("digits", false, "print every digit, and nothing else")
	var testing bool
	if c.Test != nil {
		flags.BoolVar(&testing, "test", false, c.Test.Purpose)
	}
	flags.Usage = func() {
		fmt.Fprintf(stderr, "usage: %s [-digits] [%s]\n", c.Name, c.Argument)
		if c.Test != nil {
			fmt.Fprintf(stderr, "       %s -test %s\n", c.Name, c.Argument)
		}
		fmt.Fprintf(stderr, "%s %s is %d unless given.\n", c.Purpose, c.Argument, c.Default)
		flags.PrintDefaults()
	}
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return 0
	} else if err != nil {
		return 2
	}
	n, err := c.argument(flags.Args())
	if err == nil && testing && (*all || flags.NArg() == 0 || n < c.Test.Least) {
		err = fmt.Errorf("-test needs a %s of at least %d, and cannot be combined with -digits", c.Argument, c.Test.Least)
	}
	if err != nil {
		fmt.Fprintf(stderr, "%s: %v\n", c.Name, err)
		flags.Usage()
		return 2
	}
	ctx, stop := terminal.UntilInterrupt(ctx)
	defer stop()
	stages := &Stages{progress: terminal.NewProgress(progress, 0)}
	if testing {
		err = c.Test.print(ctx, stdout, n, stages)
	} else {
		err = c.print(ctx, stdout, n, *all, stages)
	}
	switch {
	case errors.Is(err, context.Canceled):
		fmt.Fprintf(stderr, "%s: interrupted\n", c.Name)
		return terminal.InterruptedStatus
	case err != nil:
		fmt.Fprintf(stderr, "%s: %v\n", c.Name, err)
		return 1
	}
	return 0
}

func (c Command) argument(args []string) (uint64, error) {
	switch len(args) {
	case 0:
		return c.Default, nil
	case 1:
		n, err := strconv.ParseUint(args[0], 10, 64)
		if err != nil || n > c.Most {
			return 0, fmt.Errorf("%q is not a whole number from 0 to %d", args[0], c.Most)
		}
		return n, nil
	}
	return 0, errors.New("expected one number, after any flags")
}

func (t *Test) print(ctx context.Context, stdout io.Writer, n uint64, stages *Stages) error {
	answer, err := t.Run(ctx, n, stages)
	stages.end()
	if err != nil {
		return err
	}
	_, err = fmt.Fprintln(stdout, answer)
	return err
}

func (c Command) print(ctx context.Context, stdout io.Writer, n uint64, all bool, stages *Stages) error {
	var s terminal.Summary
	w := io.Writer(&s)
	if all {
		w = stdout
		if file, isFile := stdout.(*os.File); isFile && terminal.Is(file) {
			w = stages.progress.Yielding(stdout)
		}
	}
	err := c.Write(ctx, w, n, stages)
	stages.end()
	if err != nil {
		return err
	}
	ending := "\n"
	if !all {
		ending = fmt.Sprintf("%s\ndigits: %d\nfirst:  %s\nlast:   %s\n%s", c.Title(n), s.Digits, s.First, s.Last, stages.times.String())
	}
	_, err = io.WriteString(stdout, ending)
	return err
}
