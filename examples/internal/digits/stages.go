package digits

import (
	"fmt"
	"io"
	"strings"
	"time"

	"example.com/bignum/natural"
)

// Stages times the steps of a command, and shows how far each is.
type Stages struct {
	progress io.Writer // or nil
	shown    bool
	name     string
	start    time.Time
	times    strings.Builder
}

// Begin starts the next stage, and returns a Budget that shows its progress as that activity.
func (s *Stages) Begin(name, activity string) natural.Budget {
	s.lap()
	s.name = name
	if s.progress == nil {
		return natural.Budget{}
	}
	return natural.Budget{Progress: func(done float64) {
		if s.progress != nil {
			fmt.Fprintf(s.progress, "\r%-23s%5.1f%%", activity+":", 100*done)
			s.shown = true
		}
	}}
}

func (s *Stages) lap() {
	now := time.Now()
	if s.name != "" {
		fmt.Fprintf(&s.times, "%-7s %v\n", s.name+":", now.Sub(s.start).Round(time.Microsecond))
	}
	s.start = now
}

// silence erases the line of progress for good.
func (s *Stages) silence() {
	if s.shown {
		fmt.Fprintf(s.progress, "\r%32s\r", "")
	}
	s.progress, s.shown = nil, false
}

func (s *Stages) end() {
	s.lap()
	s.silence()
}
