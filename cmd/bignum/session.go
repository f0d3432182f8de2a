package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"example.com/bignum/internal/terminal"
	"example.com/bignum/natural"
)

// A session runs statements one after another, and keeps their variables.
type session struct {
	console
	options
	variables map[string]natural.Int
	prompting bool
	failed    bool
}

func newSession(c console, o options) *session {
	return &session{console: c, options: o, variables: map[string]natural.Int{}}
}

// progressDelay keeps quick work from flashing a line of progress.
var progressDelay = 200 * time.Millisecond

// errFinished ends a session, at the end of its input or at quit.
var errFinished = errors.New("finished")

// runAll runs the lines, past any that fail, and returns the exit status.
func (s *session) runAll(ctx context.Context, lines <-chan line) int {
	var err error
	for err == nil {
		err = s.runNext(ctx, lines)
	}
	return s.status(err)
}

// converse prompts for lines. interruptible returns a context that ends at the next Ctrl-C.
func (s *session) converse(interruptible func() (context.Context, context.CancelFunc)) int {
	s.prompting = true
	fmt.Fprintln(s.err, "Type an expression, help or quit.")
	lines := readLines(s.in)
	ctx, stop := interruptible()
	defer func() { stop() }()
	for {
		fmt.Fprint(s.err, "> ")
		err := s.runNext(ctx, lines)
		if errors.Is(err, context.Canceled) {
			stopPrevious := stop
			ctx, stop = interruptible() // first, so that no Ctrl-C finds the process unguarded
			stopPrevious()
			discardWaiting(lines)
		} else if err != nil {
			s.failed = false // the user has seen each mistake
			return s.status(err)
		}
	}
}

// discardWaiting drops a line that was typed ahead. At Ctrl-C, the terminal drops those after it.
func discardWaiting(lines <-chan line) {
	select {
	case <-lines:
	default:
	}
}

// status returns the exit status for the error that ended the session.
func (s *session) status(err error) int {
	switch {
	case errors.Is(err, context.Canceled):
		return terminal.InterruptedStatus
	case !errors.Is(err, errFinished):
		fmt.Fprintf(s.err, "bignum: %v\n", err)
		return statusFailed
	case s.failed:
		return statusFailed
	}
	return 0
}

// runNext runs the next line, and reports each statement that fails. It returns an
// error only for Ctrl-C, the end of the input, or a stream that is broken.
func (s *session) runNext(ctx context.Context, lines <-chan line) error {
	var l line
	var more bool
	select {
	case l, more = <-lines:
	case <-ctx.Done():
	}
	if !more && s.prompting {
		fmt.Fprintln(s.err) // the cursor is still after the prompt
	}
	switch {
	case !more:
		return cmp.Or(ctx.Err(), errFinished)
	case l.err != nil:
		return fmt.Errorf("%s: %w", l.place, l.err)
	case s.prompting && len(l.text) >= maxTypedBytes:
		s.report(l.place, &mistake{maxTypedBytes, "the terminal may have cut this line short; pass it as an argument, or in a file"})
		return nil
	}
	for tokens := range statements(l.text) {
		err := s.runStatement(ctx, tokens)
		var m *mistake
		if !errors.As(err, &m) && err != nil {
			return err
		}
		if m != nil {
			s.report(l.place, m)
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
	}
	return nil
}

func (s *session) report(place string, m *mistake) {
	s.failed = true
	if s.prompting {
		fmt.Fprintln(s.err, m)
	} else {
		fmt.Fprintf(s.err, "bignum: %s, %v\n", place, m)
	}
}

// runStatement obeys a command, sets a variable, or prints a result.
func (s *session) runStatement(ctx context.Context, tokens []token) error {
	switch command(tokens) {
	case "quit", "exit":
		return errFinished
	case "help":
		_, err := io.WriteString(s.out, usage())
		return err
	}
	if s.timeout > 0 {
		var cancel func()
		ctx, cancel = context.WithTimeout(ctx, s.timeout)
		defer cancel()
	}
	c := &calculation{ctx: ctx, options: s.options, variables: s.variables}
	if s.watched {
		c.progress = terminal.NewProgress(s.err, progressDelay)
	}
	defer c.progress.End()

	statement, err := parse(tokens)
	var value natural.Int
	if err == nil {
		value, err = c.evaluate(statement.steps)
	}
	if err != nil {
		if !s.prompting {
			delete(s.variables, statement.variable) // later lines must not go on with a stale value
		}
		return err
	}
	last := statement.steps[len(statement.steps)-1].token
	switch {
	case statement.variable != "":
		s.variables[statement.variable] = value
		return nil
	case statement.factored:
		return c.printFactors(s.console, last, value)
	}
	return c.printNumber(s.console, last, value)
}
