package terminal

import (
	"fmt"
	"io"
	"time"
)

// A Progress is a line that says how far some work is. The zero value shows nothing.
type Progress struct {
	out   io.Writer // or nil
	from  time.Time
	shown bool
}

// NewProgress returns a line that appears on out, unless that is nil, once the delay has passed.
func NewProgress(out io.Writer, delay time.Duration) Progress {
	return Progress{out: out, from: time.Now().Add(delay)}
}

// Of returns the function for a natural.Budget that shows its progress as an activity of up to 22
// characters. It returns nil if nothing would be shown.
func (p *Progress) Of(activity string) func(done float64) {
	if p.out == nil {
		return nil
	}
	return func(done float64) {
		if p.out != nil && !time.Now().Before(p.from) {
			fmt.Fprintf(p.out, "\r%-23s%5.1f%%", activity+":", 100*done)
			p.shown = true
		}
	}
}

// End erases the line for good.
func (p *Progress) End() {
	if p.shown {
		fmt.Fprintf(p.out, "\r%32s\r", "")
	}
	*p = Progress{}
}

// Yielding returns a writer for a terminal that the line shares. It ends the line before it writes to w.
func (p *Progress) Yielding(w io.Writer) io.Writer { return yielding{w, p} }

type yielding struct {
	w        io.Writer
	progress *Progress
}

func (y yielding) Write(text []byte) (int, error) {
	y.progress.End()
	return y.w.Write(text)
}
