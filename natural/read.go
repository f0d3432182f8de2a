package natural

import (
	"context"
	"io"

	"example.com/bignum/internal/numeral"
)

// Read reads the whole of r as one number, as a file holds it. The number is
// written as for [Parse]. It may follow a UTF-8 or UTF-16 byte-order mark and
// have white space around it, and a Ctrl-Z may end the file. Its digits may run on
// over adjacent lines, if a backslash continues each, or if wrapping could have
// made them: all but the last have one width (the first may differ by a sign or
// prefix), and the last is no longer.
//
// For anything else, such as a list, Read stops with a [*ParseError] that gives
// the line, the column and the cause. An error from r is returned as it is.
func Read(r io.Reader) (Natural, error) {
	x, err := fromNumeral(numeral.Stream(context.Background(), r, numeral.Range{MaxBits: MaxBits}))
	return x.Abs(), err
}

// ReadInt is like [Read] but also accepts a minus sign: '-', or '−' (U+2212).
func ReadInt(r io.Reader) (Int, error) {
	return fromNumeral(numeral.Stream(context.Background(), r, numeral.Range{MaxBits: MaxBits, Signed: true}))
}
