// Package report prints messages about places in the source, as go vet does.
package report

import (
	"cmp"
	"fmt"
	"go/token"
	"io"
	"path/filepath"
	"slices"
)

// A Line is one message.
type Line struct {
	Position token.Position
	Message  string
}

// Repeats reports whether two messages say the same about one line of a file.
func (l Line) Repeats(other Line) bool {
	return l.Message == other.Message && l.Position.Line == other.Position.Line && l.Position.Filename == other.Position.Filename
}

// Print writes lines in the order of their positions, each once. It names a file below dir by its relative path.
func Print(w io.Writer, dir string, lines []Line) {
	lines = slices.Clone(lines)
	slices.SortFunc(lines, func(a, b Line) int {
		return cmp.Or(
			cmp.Compare(a.Position.Filename, b.Position.Filename),
			cmp.Compare(a.Position.Line, b.Position.Line),
			cmp.Compare(a.Position.Column, b.Position.Column),
			cmp.Compare(a.Message, b.Message),
		)
	})
	for _, line := range slices.CompactFunc(lines, Line.Repeats) {
		if relative, err := filepath.Rel(dir, line.Position.Filename); err == nil && filepath.IsLocal(relative) {
			line.Position.Filename = relative
		}
		fmt.Fprintf(w, "%s: %s\n", line.Position, line.Message)
	}
}
