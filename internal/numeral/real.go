package numeral

import (
	"strconv"
	"strings"

	"example.com/bignum/internal/radix"
)

// A Real is the number ±digits·2^Twos·5^Fives. Its digits are those of Whole and then those of Fraction.
type Real struct {
	Negative        bool
	Base            int
	Whole, Fraction string
	Twos, Fives     int64
}

// ReadReal reads all of s as a number with an optional sign, point and exponent, such as -1.5e3 or 0x1.8p-2.
// The base is 2, 8, 10 or 16, or 0 to go by a prefix. It reports false for any other base or text,
// including text with underscores or with an exponent past 32 bits.
func ReadReal(s string, base int) (r Real, ok bool) {
	r.Negative = strings.HasPrefix(s, "-")
	if r.Negative || strings.HasPrefix(s, "+") {
		s = s[1:]
	}
	r.Base = base
	if base == 0 {
		r.Base, s = CutPrefix(s)
	}
	var twosInDigit, fivesInDigit int64
	switch r.Base {
	case 2:
		twosInDigit = 1
	case 8:
		twosInDigit = 3
	case 10:
		twosInDigit, fivesInDigit = 1, 1
	case 16:
		twosInDigit = 4
	default:
		return r, false
	}
	r.Whole, s = cutDigits(s, r.Base)
	if strings.HasPrefix(s, ".") {
		r.Fraction, s = cutDigits(s[1:], r.Base)
	}
	twos, fives, ok := readExponent(s)
	r.Twos = twos - twosInDigit*int64(len(r.Fraction))
	r.Fives = fives - fivesInDigit*int64(len(r.Fraction))
	return r, ok && len(r.Whole)+len(r.Fraction) > 0
}

// PrefixBase returns the base that a letter gives after a leading 0, as the x of 0x does, or else 0.
func PrefixBase(letter rune) int {
	switch letter {
	case 'b', 'B':
		return 2
	case 'o', 'O':
		return 8
	case 'x', 'X':
		return 16
	}
	return 0
}

// CutPrefix returns the base that s announces, which is 10 without a prefix, and s without its prefix.
func CutPrefix(s string) (base int, rest string) {
	if len(s) >= 2 && s[0] == '0' {
		base = PrefixBase(rune(s[1]))
	}
	if base == 0 {
		return 10, s
	}
	return base, s[2:]
}

func cutDigits(s string, base int) (digits, rest string) {
	n := radix.Of(base).Span(s)
	return s[:n], s[n:]
}

// readExponent reads all of s, which may be empty, as a factor of 2^twos·5^fives.
func readExponent(s string) (twos, fives int64, ok bool) {
	if s == "" {
		return 0, 0, true
	}
	exponent, err := strconv.ParseInt(s[1:], 10, 32)
	switch s[0] {
	case 'e', 'E':
		return exponent, exponent, err == nil
	case 'p', 'P':
		return exponent, 0, err == nil
	}
	return 0, 0, false
}
