package numeral

import (
	"fmt"
	"io"
	"strings"
)

// A Verb is one of fmt's, applied to a number as math/big applies it.
type Verb rune

// Base returns the base of the verb's digits, or 0 if it prints none.
func (v Verb) Base() int {
	switch v {
	case 'd', 's', 'v':
		return 10
	case 'x', 'X':
		return 16
	case 'b':
		return 2
	case 'o', 'O':
		return 8
	}
	return 0
}

// appendSign appends the sign of a number, if it or a flag asks for one.
func appendSign(lead []byte, s fmt.State, negative bool) []byte {
	switch {
	case negative:
		return append(lead, '-')
	case s.Flag('+'):
		return append(lead, '+')
	case s.Flag(' '):
		return append(lead, ' ')
	}
	return lead
}

// appendLead appends what stands before the digits and their zeros: the sign and the prefix.
func (v Verb) appendLead(lead []byte, s fmt.State, negative bool) []byte {
	lead = appendSign(lead, s, negative)
	switch {
	case v == 'O':
		return append(lead, "0o"...)
	case v.Base() == 10 || !s.Flag('#'):
		return lead
	case v == 'o':
		return append(lead, '0')
	}
	return append(lead, '0', byte(v))
}

// Print writes a number, given its text in the verb's base, which it uses up.
func (v Verb) Print(s fmt.State, text []byte) {
	digits, negative := cutMinus(text)
	if v == 'X' {
		for i, c := range digits {
			digits[i] = c &^ (c >> 6 << 5) // only letters have bit 6, and bit 5 makes them lower case
		}
	}
	lead := v.appendLead(make([]byte, 0, 3), s, negative)
	least := 0 // the fewest digits to print
	if precision, ok := s.Precision(); ok {
		least = precision
		if least == 0 && string(digits) == "0" {
			return // not even the padding
		}
	} else if width, ok := s.Width(); ok && s.Flag('0') && !s.Flag('-') {
		least = width - len(lead)
	}
	printFilled(s, text, lead, digits, least)
}

// RealFormat returns the format and the precision of math/big's Float.Text that the verb stands for.
func (v Verb) RealFormat(s fmt.State) (format byte, prec int) {
	format, usual := byte(v), 6
	switch v {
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

// PrintReal writes the text of a finite Float, with the flags and the width as math/big applies
// them. Unlike for an integer, the flag 0 holds with any precision, and overrules the flag -.
func PrintReal(s fmt.State, text []byte) {
	digits, negative := cutMinus(text)
	lead := appendSign(make([]byte, 0, 1), s, negative)
	least := 0
	if width, ok := s.Width(); ok && s.Flag('0') {
		least = width - len(lead)
	}
	printFilled(s, text, lead, digits, least)
}

func cutMinus(text []byte) (digits []byte, negative bool) {
	if text[0] == '-' {
		return text[1:], true
	}
	return text, false
}

// printFilled writes lead, and then the digits after enough zeros to make least characters. If that
// adds nothing to text, which ends in the digits, it writes text itself.
func printFilled(s fmt.State, text, lead, digits []byte, least int) {
	if zeros := max(least-len(digits), 0); len(lead)+zeros+len(digits) > len(text) {
		text = append(make([]byte, 0, len(lead)+zeros+len(digits)), lead...)
		for range zeros {
			text = append(text, '0')
		}
		text = append(text, digits...)
	}
	Pad(s, text)
}

// Pad writes text with the spaces that a width asks for.
func Pad(s fmt.State, text []byte) {
	width, ok := s.Width()
	// A Formatter has no way to report an error.
	if !ok || width <= len(text) {
		_, _ = s.Write(text)
		return
	}
	spaces := strings.Repeat(" ", width-len(text))
	if s.Flag('-') {
		_, _ = s.Write(text)
		_, _ = io.WriteString(s, spaces)
	} else {
		_, _ = io.WriteString(s, spaces)
		_, _ = s.Write(text)
	}
}
