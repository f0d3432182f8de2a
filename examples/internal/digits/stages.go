package digits

import (
	"fmt"
	"strings"
	"time"

	"example.com/bignum/internal/terminal"
	"example.com/bignum/natural"
)

// Stages times the steps of a command, and shows how far each is.
type Stages struct {
	progress terminal.Progress
	name     string
	start    time.Time
	times    strings.Builder
}

// Begin starts the next stage, and returns a Budget that shows its progress as that activity.
func (s *Stages) Begin(name, activity string) natural.Budget {
	s.lap()
	s.name = name
	return natural.Budget{Progress: s.progress.Of(activity)}
}

func (s *Stages) lap() {
	now := time.Now()
	if s.name != "" {
		fmt.Fprintf(&s.times, "%-7s %v\n", s.name+":", now.Sub(s.start).Round(time.Microsecond))
	}
	s.start = now
}

func (s *Stages) end() {
	s.lap()
	s.progress.End()
}
