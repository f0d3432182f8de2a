package natural

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A ParseError says where and why a text is not a number. It matches
// [ErrTooLarge] for a number past the limit, and otherwise [ErrSyntax]. For a
// minus sign on a Natural it matches [ErrNegative] too.
type ParseError struct {
	Offset  int    // of the first byte that is wrong, from 0
	Cause   string // what is wrong there, in words
	Excerpt string // a few characters around the offset, never the whole of a long input

	kind     error
	negative bool
}

func (e *ParseError) Error() string {
	return fmt.Sprintf("natural: parsing %q: %s at offset %d", e.Excerpt, e.Cause, e.Offset)
}

// Is reports whether e is of the kind target, for [errors.Is].
func (e *ParseError) Is(target error) bool {
	return target == e.kind || (e.negative && target == ErrNegative)
}

// excerpt copies the characters of s around an offset.
func excerpt(s string, offset int) string {
	const reach = 16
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

func (p parser) tooLarge() error {
	return &ParseError{Cause: fmt.Sprintf("number of more than %d bits", p.limit), Excerpt: excerpt(p.text, 0), kind: ErrTooLarge}
}

// syntaxError explains why a digit of the base was expected at an offset.
func (p parser) syntaxError(at, base int) error {
	if at == len(p.text) && strings.HasSuffix(p.text, "_") {
		at--
	}
	e := &ParseError{Offset: at, Excerpt: excerpt(p.text, at), kind: ErrSyntax}
	switch {
	case p.text == "":
		e.Cause = "empty input"
	case at == len(p.text):
		e.Cause = "missing digits"
	case at == 0 && p.text[0] == '-':
		e.Cause, e.negative = "minus sign on a natural number", true
	case p.text[at] == '_' && p.base == 0:
		e.Cause = "underscore that is not between digits"
	default:
		e.Cause = describeNonDigit(p.text[at:], base)
	}
	return e
}

// describeNonDigit names the character that s starts with, as a cause of error.
func describeNonDigit(s string, base int) string {
	switch c, size := utf8.DecodeRuneInString(s); {
	case c == utf8.RuneError && size == 1:
		return fmt.Sprintf("invalid UTF-8 byte %#02x", s[0])
	case c == ' ':
		return "space"
	case unicode.IsSpace(c):
		return fmt.Sprintf("white space %+q", c)
	case strings.ContainsRune(",'’_", c):
		return fmt.Sprintf("digit separator %q", c)
	case c == '.' || c == '/':
		return fmt.Sprintf("fraction mark %q in a whole number", c)
	case c == '-' || c == '−':
		return fmt.Sprintf("unexpected minus sign %q", c)
	case c == '+':
		return "unexpected plus sign"
	default:
		return fmt.Sprintf("%q is not a digit in base %d", c, base)
	}
}
