package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"example.com/bignum/natural"
)

func hasBasePrefix(text string) bool {
	return len(text) >= 2 && text[0] == '0' && strings.ContainsRune("xXoObB", rune(text[1]))
}

// literal returns the value of a number token.
func (c *calculation) literal(text string) (natural.Int, error) {
	digits, zeros, err := withoutExponent(text)
	if err != nil {
		return natural.Int{}, err
	}
	x, err := c.budget("reading a number").ParseInt(c.ctx, digits)
	var syntax *natural.ParseError
	if errors.Is(err, natural.ErrSyntax) && errors.As(err, &syntax) {
		return x, fmt.Errorf("%s is not a number: %s", quote(text), syntax.Cause)
	}
	if err != nil || zeros == 0 || x.IsZero() {
		return x, err
	}
	scale, err := c.power(natural.NewInt(10), natural.NewInt(zeros))
	if err != nil {
		return natural.Int{}, err
	}
	return c.multiply(x, scale)
}

// withoutExponent rewrites a number such as 1.5e3 as digits, and how many zeros follow them.
// A point with no exponent is refused even in 1.000, which some people write for a thousand.
func withoutExponent(text string) (digits string, zeros int64, err error) {
	at := strings.IndexAny(text, "eE")
	if at < 0 && strings.Contains(text, ".") {
		return "", 0, fmt.Errorf("%s has a point, but numbers must be whole, such as 1500, 1_500 or 1.5e3", quote(text))
	}
	if at < 0 || hasBasePrefix(text) {
		return text, 0, nil
	}
	// An exponent out of range comes back as the nearest in range, which is still too large or too small.
	exponent, err := strconv.ParseInt(text[at+1:], 10, 48)
	whole, fraction, _ := strings.Cut(text[:at], ".")
	digits = whole + fraction
	if errors.Is(err, strconv.ErrSyntax) || digits == "" || strings.Trim(whole, "0123456789_") != "" || strings.Trim(fraction, "0123456789") != "" {
		return "", 0, fmt.Errorf("%s is not a number, such as 15 or 1.5e18", quote(text))
	}
	zeros = exponent - int64(len(fraction))
	for zeros < 0 && len(digits) > 1 && strings.HasSuffix(digits, "0") {
		digits = strings.TrimSuffix(digits[:len(digits)-1], "_")
		zeros++
	}
	if zeros < 0 && digits != "0" {
		return "", 0, fmt.Errorf("%s is not a whole number", quote(text))
	}
	return digits, zeros, nil
}
