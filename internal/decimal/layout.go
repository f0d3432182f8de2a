package decimal

import (
	"slices"
	"strconv"
)

// AppendScientific appends d in the form -1.2500e+03, with this letter for the exponent. The places
// after the point must hold all of the digits but the first.
func (d Number) AppendScientific(buf []byte, negative bool, places int, letter byte) []byte {
	const mostBesidePlaces = len("-1.e-1000000000")
	buf = slices.Grow(buf, places+mostBesidePlaces)
	buf = Number{d.Digits, 1}.AppendFixed(buf, negative, places)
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

// AppendFixed appends d in the form -1250.00. The places after the point must hold all of its digits.
func (d Number) AppendFixed(buf []byte, negative bool, places int) []byte {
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

// Places returns how many places after the point hold all of the digits of d.
func (d Number) Places() int { return int(max(int64(len(d.Digits))-d.Point, 0)) }

func appendZeros(buf []byte, n int) []byte {
	for range n {
		buf = append(buf, '0')
	}
	return buf
}
