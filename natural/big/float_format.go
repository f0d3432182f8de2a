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
	textFormat, prec := numeral.Verb(format).RealFormat(s)
	if !x.printsInEngine(textFormat, prec) {
		x.Std().Format(s, format)
		return
	}
	numeral.PrintReal(s, x.appendDecimal(nil, textFormat, prec))
}
