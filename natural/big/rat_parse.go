package big

import (
	"errors"
	"fmt"
	"strings"

	"example.com/bignum/internal/fraction"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/numeral"
)

// The texts are those that programs have seen from math/big.
var (
	errRatVerb   = errors.New("Rat.Scan: invalid verb")
	errRatSyntax = errors.New("Rat.Scan: invalid syntax")
)

// math/big refuses a text that multiplies or divides its digits by more twos or fives than these.
const maxRatTwos, maxRatFives = 10_000_000, 1_000_000

// SetString reads a number such as "2/3", "1.25" or "5e-3" into z. It returns z and true, or nil
// and false for bad text, and z is then undefined. See [math/big.Rat.SetString] for all the forms.
func (z *Rat) SetString(s string) (*Rat, bool) {
	if z.trySetString(s) {
		return z, true
	}
	r, ok := z.Std().SetString(s)
	return RatFromStd(r), ok
}

// trySetString reads the usual forms of a number. For any other text, which includes all bad
// text, it reports false and leaves z unchanged.
func (z *Rat) trySetString(s string) (done bool) {
	numText, denText, isFraction := strings.Cut(s, "/")
	if isFraction {
		return z.trySetFraction(numText, denText)
	}
	r, ok := numeral.ReadReal(s, 0)
	if !ok || max(r.Twos, -r.Twos) > maxRatTwos || max(r.Fives, -r.Fives) > maxRatFives {
		return false
	}
	if 4*int64(len(s))+max(r.Twos, -r.Twos)+3*max(r.Fives, -r.Fives) > int64(maxBits()) {
		return false
	}
	j := job.Start()
	defer j.Finish()
	digits := digitsOf(j, r)
	if len(digits) == 0 {
		return false
	}
	z.set(j, fraction.Scaled(j, digits, int(r.Twos), int(r.Fives), r.Negative))
	return true
}

func (z *Rat) trySetFraction(numText, denText string) (done bool) {
	var num, den Int
	_, numOK := num.SetString(numText, 0)
	_, denOK := den.SetString(denText, 0)
	if !numOK || !denOK || den.Sign() <= 0 || denText[0] == '+' {
		return false
	}
	z.SetFrac(&num, &den)
	return true
}

// UnmarshalText reads a number such as "2/3" or "1.25" into z. Bad text gives an error.
func (z *Rat) UnmarshalText(text []byte) error {
	if z.trySetString(string(text)) {
		return nil
	}
	return z.Std().UnmarshalText(text)
}

// Scan lets package fmt scan a number into z, with the verbs e, E, f, F, g, G and v.
func (z *Rat) Scan(s fmt.ScanState, ch rune) error {
	token, err := s.Token(true, isInRatToken)
	switch {
	case err != nil:
		return err
	case !strings.ContainsRune("eEfFgGv", ch):
		return errRatVerb
	}
	if _, ok := z.SetString(string(token)); !ok {
		return errRatSyntax
	}
	return nil
}

func isInRatToken(c rune) bool { return '0' <= c && c <= '9' || strings.ContainsRune("+-./eE", c) }
