// Package numeral finds the sign and digits of a whole number in the forms that
// databases, JSON and files give it, and says what is wrong with other text. It
// does no arithmetic, and takes linear time.
package numeral

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Whole is the number ±Digits·Base^Zeros.
type Whole struct {
	Negative bool
	Base     int
	Digits   string // valid in Base, with no leading zero: none for zero
	Zeros    int
}

// A Kind is a class of Fault.
type Kind int

// The kinds of Fault.
const (
	Syntax Kind = iota
	TooLarge
	Negative
)

// A Fault is where and why a text is not a whole number.
type Fault struct {
	Position
	Kind           Kind
	Cause, Excerpt string
}

func (f *Fault) Error() string { return f.Cause }

// A Position is a place in a text. Only a stream has lines and columns.
type Position struct {
	Offset       int // in bytes, from 0
	Line, Column int // in characters, from 1
}

// Causes that every reader of numbers words alike.
const (
	EmptyInput      = "empty input"
	MissingDigits   = "missing digits"
	MinusSign       = "minus sign on a natural number"
	StrayUnderscore = "underscore that is not between digits"
)

// TooManyBits is the cause for a number past a limit.
func TooManyBits(limit int) string { return fmt.Sprintf("number of more than %d bits", limit) }

// reach is how far an excerpt extends to each side, in bytes.
const reach = 16

// Excerpt copies the characters of s around an offset.
func Excerpt(s string, offset int) string {
	from, to := max(offset-reach, 0), min(offset+reach, len(s))
	for range utf8.UTFMax - 1 {
		if from > 0 && !utf8.RuneStart(s[from]) {
			from--
		}
		if to < len(s) && !utf8.RuneStart(s[to]) {
			to++
		}
	}
	text := strings.Clone(s[from:to])
	if from > 0 {
		text = "…" + text
	}
	if to < len(s) {
		text += "…"
	}
	return text
}

// NonDigit names the character that s starts with, as a cause of error.
func NonDigit(s string, base int) string {
	switch c, size := utf8.DecodeRuneInString(s); {
	case s == "":
		return MissingDigits
	case c == utf8.RuneError && size == 1:
		return fmt.Sprintf("invalid UTF-8 byte %#02x", s[0])
	case c == ' ':
		return "space"
	case unicode.IsSpace(c):
		return fmt.Sprintf("white space %+q", c)
	case c == '\ufeff':
		return "unexpected byte-order mark"
	case strings.ContainsRune(",'’_", c):
		return fmt.Sprintf("digit separator %q", c)
	case c == '.' || c == '/':
		return fmt.Sprintf("fraction mark %q in a whole number", c)
	case c == '-' || c == '−':
		return fmt.Sprintf("unexpected minus sign %q", c)
	case unicode.Is(unicode.Dash, c):
		return fmt.Sprintf("dash %q, which is not a minus sign", c)
	case c == '\x1b':
		return "terminal colour code or other escape sequence (turn colour off in the program that wrote it)"
	case c == '+':
		return "unexpected plus sign"
	case unicode.Is(unicode.Quotation_Mark, c):
		return fmt.Sprintf("quotation mark %q", c)
	case c >= utf8.RuneSelf && unicode.IsDigit(c):
		return fmt.Sprintf("%q is not a digit in ASCII", c)
	default:
		return fmt.Sprintf("%q is not a digit in base %d", c, base)
	}
}
