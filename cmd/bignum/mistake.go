package main

import "fmt"

// A mistake is the place and the cause of a statement's failure.
type mistake struct {
	column int // counted in characters, from 1
	cause  string
}

func (m *mistake) Error() string { return fmt.Sprintf("column %d: %s", m.column, m.cause) }

func mistakeAt(t token, cause string) error { return &mistake{t.column, cause} }

// quote returns text in quotes, without the end of a long one.
func quote(text string) string {
	const shown = 24
	if len(text) > 4*shown {
		return fmt.Sprintf("%.*q…", shown, text)
	}
	return fmt.Sprintf("%q", text)
}
