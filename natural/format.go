package natural

import (
	"fmt"
	"log/slog"
	"strconv"

	"example.com/bignum/internal/decimal"
	"example.com/bignum/internal/float"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/numeral"
)

// Format implements [fmt.Formatter]. The verbs b, o, O, d, x, X, s and v, with
// any flags, width and precision, print what they print for a big.Int. Beyond
// those, %q quotes the decimal text and %#v prints [Natural.GoString].
//
// The verbs e, E, g and G print what they print for a big.Float that holds x exactly. So %.3e
// gives 1.268e+30 for 2^100, and a tie goes to the even digit. There is no limit on the exponent.
func (x Natural) Format(s fmt.State, verb rune) { formatVerb(s, verb, x, x.Int()) }

// Format implements [fmt.Formatter], with the verbs that [Natural.Format] describes. %#v prints [Int.GoString].
func (x Int) Format(s fmt.State, verb rune) { formatVerb(s, verb, x, x) }

// GoString returns a Go expression for x, such as natural.New(5), which %#v prints.
func (x Natural) GoString() string {
	if x.isWord() {
		return "natural.New(" + x.String() + ")"
	}
	return `natural.MustParse("` + x.String() + `")`
}

// GoString returns a Go expression for x, such as natural.NewInt(-5), which %#v prints.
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
	base := numeral.Verb(verb).Base()
	switch {
	case verb == 'v' && s.Flag('#'):
		numeral.Pad(s, []byte(operand.GoString()))
	case verb == 'q':
		quote := `"`
		if s.Flag('#') {
			quote = "`"
		}
		numeral.Pad(s, []byte(quote+x.String()+quote))
	case verb == 'e' || verb == 'E' || verb == 'g' || verb == 'G':
		numeral.PrintReal(s, x.scientific(numeral.Verb(verb).RealFormat(s)))
	case base == 0:
		fmt.Fprintf(s, "%%!%c(%T=%s)", verb, operand, x.String())
	default:
		numeral.Verb(verb).Print(s, x.Append(nil, base))
	}
}

// scientific returns the text of x in the format 'e', 'E', 'g' or 'G'. A negative precision asks for all the digits.
func (x Int) scientific(format byte, precision int) []byte {
	if x.IsZero() {
		return strconv.AppendFloat(nil, 0, format, precision, 64)
	}
	digits := int64(x.BitLen()) // at least as many as there are
	if precision >= 0 {
		digits = decimal.SignificantDigits(format, precision)
	}
	j := job.Start()
	defer j.Finish()
	rounded := decimal.Significant(j, float.Value{Words: x.Abs().scratchWords(j)}, digits)
	return rounded.Append(nil, x.isNegative(), format, precision)
}
