package numeral

import (
	"context"
	"io"
	"unicode"

	"example.com/bignum/internal/radix"
)

// A Range is the numbers that a stream may hold.
type Range struct {
	Signed  bool
	MaxBits int // a number that is surely longer is refused
}

// Stream reads the whole of r as one number: a sign, a base prefix and digits,
// with underscores as in Go source, which may be wrapped over adjacent lines. It
// stops at the first fault. An error is a [*Fault], or else it is r's or the context's.
func Stream(ctx context.Context, r io.Reader, within Range) (Whole, error) {
	s := &stream{characters: open(ctx, r), Range: within, base: 10}
	negative, err := s.number()
	if s.err != nil { // what was read is incomplete, whatever it looked like
		return Whole{}, s.err
	}
	if err != nil {
		return Whole{}, err
	}
	digits, err := s.digits.text(ctx)
	return Whole{Negative: negative, Base: s.base, Digits: digits}, err
}

type stream struct {
	*characters
	Range
	base   int
	digits pile
	lines  wrapping
	from   Position // of the number's first character on the present line
}

// number gathers the digits, and returns their sign.
func (s *stream) number() (negative bool, err error) {
	s.skipSpace()
	switch s.next {
	case end:
		return false, s.fault(s.Position, Syntax, EmptyInput)
	case '_':
		return false, s.fault(s.Position, Syntax, StrayUnderscore+" (if it is dc's minus sign, write '-')")
	}
	start := s.Position
	negative = s.next == '-' || s.next == '−'
	if negative && !s.Signed {
		return false, s.fault(start, Negative, MinusSign)
	}
	s.from = start
	if negative || s.next == '+' {
		s.advance()
		s.lines.sign = 1
	}
	needsDigit := s.prefix()
	if needsDigit {
		if !s.atDigit(s.radix()) {
			return false, s.unexpected()
		}
		s.lines.prefix = s.Column - start.Column - s.lines.sign
	}
	for more := true; more; {
		for b := s.radix(); s.atDigit(b); {
			n := s.digits.take(s.characters, b)
			if n > 0 && b.MinBits(n) > int64(s.MaxBits) {
				return false, s.fault(start, TooLarge, TooManyBits(s.MaxBits))
			}
		}
		more, err = s.gap()
		if err != nil {
			return false, err
		}
	}
	return negative, nil
}

func (s *stream) radix() *radix.Base { return radix.Of(s.base) }

// prefix passes a base prefix, or else a zero, which is a digit already.
func (s *stream) prefix() (needsDigit bool) {
	if s.next != '0' {
		return true
	}
	s.advance()
	base := PrefixBase(s.next)
	if base == 0 {
		return false
	}
	s.base = base
	s.advance()
	s.take('_')
	return true
}

// gap passes what follows a run of digits, up to the next run or the end.
func (s *stream) gap() (more bool, err error) {
	start := s.Position
	if s.next == '_' {
		s.advance()
		if !s.atDigit(s.radix()) {
			return false, s.fault(start, Syntax, StrayUnderscore)
		}
		return true, nil
	}
	s.skipBlanks()
	if s.atDigit(s.radix()) {
		return false, s.fault(start, Syntax, "white space between digits")
	}
	if s.next != '\\' && s.next != end && !s.atLineEnd() {
		return false, s.unexpected()
	}
	evidence := s.lines.add(start.Column-s.from.Column, s.next == '\\')
	if evidence != "" {
		return false, s.secondNumber(s.from, evidence)
	}
	if s.next == '\\' {
		return true, s.continuation()
	}
	s.nextLine()
	if s.atDigit(s.radix()) {
		s.from = s.Position
		return true, nil
	}
	s.skipSpace()
	switch {
	case s.next == end:
		return false, nil
	case s.atDigit(s.radix()):
		return false, s.secondNumber(s.Position, "it follows an empty line")
	}
	return false, s.unexpected()
}

func (s *stream) secondNumber(at Position, evidence string) error {
	return s.fault(at, Syntax, "second number ("+evidence+"; to read a list, call Parse on each line)")
}

// continuation passes a backslash, which promises more digits, and the white space after it.
func (s *stream) continuation() error {
	backslash := s.Position
	s.advance()
	s.skipBlanks()
	if s.next != end && !s.atLineEnd() {
		return s.fault(backslash, Syntax, "backslash that does not end its line")
	}
	s.nextLine()
	switch {
	case s.next == end || s.atLineEnd():
		return s.fault(backslash, Syntax, "backslash with no digits on the next line")
	case !s.atDigit(s.radix()):
		return s.unexpected()
	}
	s.from = s.Position
	return nil
}

// skipBlanks passes white space within a line.
func (s *stream) skipBlanks() {
	for unicode.IsSpace(s.next) && !s.atLineEnd() {
		s.advance()
	}
}

// nextLine passes a line's end, if the stream is at one, and the blanks after it.
func (s *stream) nextLine() {
	s.takeLineEnd()
	s.skipBlanks()
}

func (s *stream) skipSpace() {
	for unicode.IsSpace(s.next) {
		s.nextLine()
	}
}

// unexpected blames the next character for not being a digit.
func (s *stream) unexpected() error {
	var cause string
	switch {
	case s.next == end || s.atLineEnd():
		cause = MissingDigits
	case s.next == 0:
		cause = "NUL character (is this UTF-32, or UTF-16 with no byte-order mark?)"
	case s.next == ctrlZ:
		cause = "Ctrl-Z that does not end the input"
	case s.next == malformed && s.utf16 != nil:
		cause = "invalid UTF-16"
	case s.next == malformed:
		cause = NonDigit(string(s.peek(1)), s.base)
	default:
		cause = NonDigit(string(s.next), s.base)
		if s.Column == 1 && (unicode.IsLetter(s.next) || s.next == '#') {
			cause += " (is this line a title or a comment?)"
		}
	}
	return s.fault(s.Position, Syntax, cause)
}

func (s *stream) fault(at Position, kind Kind, cause string) error {
	return &Fault{at, kind, cause, s.excerpt()}
}
