package decimal

import (
	"slices"
	"strconv"
)

// SignificantDigits returns how many digits a prec that is not negative asks for, in the format 'e', 'E', 'g' or 'G'.
func SignificantDigits(format byte, prec int) int64 {
	if format == 'e' || format == 'E' {
		return int64(prec) + 1
	}
	return int64(max(prec, 1))
}

// Append appends d as a Float prints it in the format 'e', 'E', 'f', 'g' or 'G'. d is already rounded as
// prec asks, and is not zero unless the format is 'f'. A negative prec asks for all of its digits.
func (d Number) Append(buf []byte, negative bool, format byte, prec int) []byte {
	letter := byte('e')
	if format == 'E' || format == 'G' {
		letter = 'E'
	}
	fixed := format == 'f'
	if format == 'g' || format == 'G' {
		fixed, prec = d.isCompactWithoutExponent(prec), -1
	}
	switch {
	case fixed && prec < 0:
		return d.appendFixed(buf, negative, int(max(int64(len(d.Digits))-d.Point, 0)))
	case fixed:
		return d.appendFixed(buf, negative, prec)
	case prec < 0:
		return d.appendScientific(buf, negative, len(d.Digits)-1, letter)
	}
	return d.appendScientific(buf, negative, prec, letter)
}

// isCompactWithoutExponent is how the format 'g' chooses between 'f' and 'e'.
func (d Number) isCompactWithoutExponent(prec int) bool {
	const mostLeadingZeros, mostWholeDigitsOfShortest = 3, 6
	mostWholeDigits := max(prec, 1)
	if prec < 0 {
		mostWholeDigits = mostWholeDigitsOfShortest
	}
	return -mostLeadingZeros <= d.Point && d.Point <= int64(mostWholeDigits)
}

// appendScientific appends d in the form -1.2500e+03, with this letter for the exponent. The places
// after the point must hold all of the digits but the first.
func (d Number) appendScientific(buf []byte, negative bool, places int, letter byte) []byte {
	const mostBesidePlaces = len("-1.e-1000000000")
	buf = slices.Grow(buf, places+mostBesidePlaces)
	buf = Number{d.Digits, 1}.appendFixed(buf, negative, places)
	exponent, sign := d.Point-1, byte('+')
	if exponent < 0 {
		exponent, sign = -exponent, '-'
	}
	buf = append(buf, letter, sign)
	if exponent < 10 {
		buf = append(buf, '0')
	}
	return strconv.AppendInt(buf, exponent, 10)
}

// appendFixed appends d in the form -1250.00. The places after the point must hold all of its digits.
func (d Number) appendFixed(buf []byte, negative bool, places int) []byte {
	if len(d.Digits) == 0 {
		d.Point = 0
	}
	wholeDigits := int(max(d.Point, 0))
	buf = slices.Grow(buf, len("-0.")+wholeDigits+places)
	if negative {
		buf = append(buf, '-')
	}
	whole := d.Digits[:min(wholeDigits, len(d.Digits))]
	buf = append(buf, whole...)
	buf = appendZeros(buf, max(wholeDigits, 1)-len(whole))
	if places == 0 {
		return buf
	}
	fraction, leadingZeros := d.Digits[len(whole):], int(max(-d.Point, 0))
	buf = append(buf, '.')
	buf = appendZeros(buf, leadingZeros)
	buf = append(buf, fraction...)
	return appendZeros(buf, places-leadingZeros-len(fraction))
}

func appendZeros(buf []byte, n int) []byte {
	for range n {
		buf = append(buf, '0')
	}
	return buf
}
