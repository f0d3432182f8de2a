package natural

import (
	"fmt"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/numeral"
	"example.com/bignum/internal/radix"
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
	if err != nil {
		return Int{}, asParseError(err)
	}
	return parser{text: w.Digits, limit: MaxBits}.whole(nil, w)
}

// whole returns the value of w, which was found in the text. It refuses a number
// past the limit before it expands an exponent.
func (p parser) whole(j *job.Job, w numeral.Whole) (Int, error) {
	if w.Digits == "" {
		return Int{}, nil
	}
	b := radix.Of(w.Base)
	if b.MinBits(len(w.Digits)+w.Zeros) > int64(p.limit) {
		return Int{}, p.tooLarge()
	}
	abs, err := p.value(j, w.Digits, b)
	if err == nil && w.Zeros > 0 {
		abs, err = p.withinLimit(abs.mul(j, New(uint64(w.Base)).pow(j, uint64(w.Zeros), MaxBits)))
	}
	return signed(abs, w.Negative), err
}

// parseScientific reads a decimal that may have a point and an exponent.
func parseScientific(j *job.Job, s string, limit int) (Int, error) {
	w, err := numeral.Scientific(s)
	if err != nil {
		return Int{}, asParseError(err)
	}
	return parser{text: s, limit: limit}.whole(j, w)
}
