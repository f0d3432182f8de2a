// Package terminal is what the commands that compute long numbers share: a line of
// progress, Ctrl-C, and a summary in place of all the digits.
package terminal

import (
	"context"
	"os"
	"os/signal"
)

// Is reports whether f is a terminal.
func Is(f *os.File) bool {
	info, err := f.Stat()
	if err != nil || info.Mode()&os.ModeCharDevice == 0 {
		return false
	}
	null, err := os.Stat(os.DevNull)
	return err != nil || !os.SameFile(info, null)
}

// InterruptedStatus is the exit status by which a shell knows that Ctrl-C ended a command.
const InterruptedStatus = 130

// UntilInterrupt returns a context that ends at Ctrl-C. A second Ctrl-C ends the process, even in a write that blocks.
func UntilInterrupt(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
