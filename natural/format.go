package natural

import (
	"fmt"
	"log/slog"
	"strings"
)

// Format implements [fmt.Formatter]. The verbs b, o, O, d, x, X, s and v, with
// any flags, width and precision, print what they print for a big.Int. Beyond
// those, %q quotes the decimal text and %#v prints [Natural.GoString].
func (x Natural) Format(s fmt.State, verb rune) { formatVerb(s, verb, x, x.Int()) }

// Format is like [Natural.Format].
func (x Int) Format(s fmt.State, verb rune) { formatVerb(s, verb, x, x) }

// GoString returns a Go expression for x.
func (x Natural) GoString() string {
	if x.isWord() {
		return "natural.New(" + x.String() + ")"
	}
	return `natural.MustParse("` + x.String() + `")`
}

// GoString returns a Go expression for x.
func (x Int) GoString() string {
	if _, fits := x.Int64(); fits {
		return "natural.NewInt(" + x.String() + ")"
	}
	return `natural.MustParseInt("` + x.String() + `")`
}

// LogValue makes [log/slog] log the decimal text of x.
func (x Natural) LogValue() slog.Value { return slog.StringValue(x.String()) }

// LogValue makes [log/slog] log the decimal text of x.
func (x Int) LogValue() slog.Value { return slog.StringValue(x.String()) }

// formatVerb prints an operand whose value is x.
func formatVerb[T fmt.GoStringer](s fmt.State, verb rune, operand T, x Int) {
	switch base, prefix := notationOf(verb); {
	case verb == 'v' && s.Flag('#'):
		writePadded(s, operand.GoString())
	case verb == 'q':
		quote := `"`
		if s.Flag('#') {
			quote = "`"
		}
		writePadded(s, quote+x.String()+quote)
	case base == 0:
		fmt.Fprintf(s, "%%!%c(%T=%s)", verb, operand, x.String())
	default:
		digits := x.Abs().Text(base)
		if verb == 'X' {
			digits = strings.ToUpper(digits)
		}
		if verb != 'O' && !s.Flag('#') {
			prefix = ""
		}
		writeDigits(s, signFor(s, x.isNegative())+prefix, digits)
	}
}

// notationOf returns the base of a verb, or 0 if it has none.
func notationOf(verb rune) (base int, prefix string) {
	switch verb {
	case 'd', 's', 'v':
		return 10, ""
	case 'x', 'X':
		return 16, "0" + string(verb)
	case 'b':
		return 2, "0b"
	case 'o':
		return 8, "0"
	case 'O':
		return 8, "0o"
	}
	return 0, ""
}

func signFor(s fmt.State, negative bool) string {
	if negative {
		return "-"
	}
	for _, flag := range "+ " {
		if s.Flag(int(flag)) {
			return string(flag)
		}
	}
	return ""
}

// writeDigits puts between lead and digits the zeros that a precision, or else
// the flag 0, asks for.
func writeDigits(s fmt.State, lead, digits string) {
	least := 0
	if precision, ok := s.Precision(); ok {
		if least = precision; least == 0 && digits == "0" {
			return // not even the padding, as in math/big
		}
	} else if width, ok := s.Width(); ok && s.Flag('0') && !s.Flag('-') {
		least = width - len(lead)
	}
	writePadded(s, lead+strings.Repeat("0", max(least-len(digits), 0))+digits)
}

func writePadded(s fmt.State, text string) {
	if width, ok := s.Width(); ok && width > len(text) {
		if spaces := strings.Repeat(" ", width-len(text)); s.Flag('-') {
			text += spaces
		} else {
			text = spaces + text
		}
	}
	fmt.Fprint(s, text)
}
