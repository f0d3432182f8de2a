package big

import (
	"fmt"
	"strings"

	"example.com/bignum/internal/numeral"
)

// Format implements [fmt.Formatter], for the verbs b, e, E, f, F, g, G, p, v and x, with any flags, width and precision.
func (x *Float) Format(s fmt.State, format rune) {
	if !strings.ContainsRune("beEfFgGpvx", format) {
		fmt.Fprint(s, "%!"+string(format)+"(*big.Float="+x.String()+")")
		return
	}
	textFormat, prec := textFormatOf(s, format)
	if !x.printsInEngine(textFormat, prec) {
		x.Std().Format(s, format)
		return
	}
	numeral.PrintReal(s, x.appendDecimal(nil, textFormat, prec))
}

// textFormatOf returns the arguments of [Float.Text] that a verb stands for.
func textFormatOf(s fmt.State, verb rune) (format byte, prec int) {
	format, usual := byte(verb), 6
	switch verb {
	case 'F':
		format = 'f'
	case 'v':
		format, usual = 'g', -1
	case 'g', 'G':
		usual = -1
	}
	prec, isGiven := s.Precision()
	if !isGiven {
		return format, usual
	}
	return format, prec
}
