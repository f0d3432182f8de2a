package natural

import (
	"fmt"

	"example.com/bignum/internal/numeral"
)

// Every decoder finds its whole result first and then stores it through one of
// these two, so that an error leaves the receiver unchanged.

func (x *Int) store(v Int, err error) error {
	if err == nil {
		*x = v
	}
	return err
}

func (x *Natural) store(v Int, err error) error {
	switch {
	case err != nil:
		return err
	case v.negative:
		return fmt.Errorf("%w: a Natural cannot hold it, but an Int can", ErrNegative)
	}
	*x = v.abs
	return nil
}

// fromNumeral returns the value of what package numeral found.
func fromNumeral(w numeral.Whole, err error) (Int, error) {
	if err != nil || w.Digits == "" {
		return Int{}, asParseError(err)
	}
	abs, err := ParseBase(w.Digits, w.Base)
	if w.Zeros > 0 {
		abs = abs.Mul(New(uint64(w.Base)).Pow(uint64(w.Zeros)))
	}
	return signed(abs, w.Negative), err
}

// parseScientific reads a decimal that may have a point and an exponent.
func parseScientific(s string) (Int, error) { return fromNumeral(numeral.Scientific(s)) }
