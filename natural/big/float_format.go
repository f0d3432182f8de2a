package big

import (
	"fmt"
	"io"
	"strings"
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
	printSigned(s, x.appendDecimal(nil, textFormat, prec))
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

// printSigned writes the text of a finite number with the sign and the padding that the flags of s ask for.
func printSigned(s fmt.State, text []byte) {
	var sign string
	switch {
	case text[0] == '-':
		sign, text = "-", text[1:]
	case s.Flag('+'):
		sign = "+"
	case s.Flag(' '):
		sign = " "
	}
	width, hasWidth := s.Width()
	missing := 0
	if hasWidth {
		missing = max(width-len(sign)-len(text), 0)
	}
	var before, after string
	switch {
	case s.Flag('0'):
		before = sign + strings.Repeat("0", missing)
	case s.Flag('-'):
		before, after = sign, strings.Repeat(" ", missing)
	default:
		before = strings.Repeat(" ", missing) + sign
	}
	// fmt gives a Formatter no way to report an error.
	if before != "" {
		_, _ = io.WriteString(s, before)
	}
	_, _ = s.Write(text)
	if after != "" {
		_, _ = io.WriteString(s, after)
	}
}
