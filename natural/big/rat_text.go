package big

import (
	"example.com/bignum/internal/decimal"
	"example.com/bignum/internal/fraction"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/rawmem"
)

// String returns x as a fraction such as "2/3". A whole number also has a denominator, as in "5/1".
func (x *Rat) String() string { return rawmem.Text(x.appendFraction(nil)) }

// RatString returns x as a fraction such as "2/3", or as an integer if x is whole.
func (x *Rat) RatString() string {
	text, _ := x.AppendText(nil)
	return rawmem.Text(text)
}

// AppendText appends x to b as a fraction such as "2/3", or as an integer if x is whole.
func (x *Rat) AppendText(b []byte) ([]byte, error) {
	if x.IsInt() {
		return appendPart(b, x.Num()), nil
	}
	return x.appendFraction(b), nil
}

// MarshalText returns x as a fraction such as "2/3", or as an integer if x is whole.
func (x *Rat) MarshalText() ([]byte, error) { return x.AppendText(nil) }

func (x *Rat) appendFraction(buf []byte) []byte {
	if buf == nil {
		mostDigits := (x.Num().BitLen()+x.Denom().BitLen())/3 + 2
		buf = make([]byte, 0, len("-/")+mostDigits)
	}
	buf = appendPart(buf, x.Num())
	buf = append(buf, '/')
	return appendPart(buf, x.Denom())
}

// appendPart appends a numerator or a denominator, which may be past the limit of an Int.
func appendPart(buf []byte, part *Int) []byte {
	if part.length() > maxWords {
		return part.Std().Append(buf, 10)
	}
	return part.Append(buf, 10)
}

// FloatString returns x as a decimal rounded to prec places. A tie rounds away from zero.
func (x *Rat) FloatString(prec int) string {
	prec = max(prec, 0)
	if prec > maxBits()/8 || x.passesLimit() {
		return x.Std().FloatString(prec)
	}
	j := job.Start()
	defer j.Finish()
	v, places := x.lend(j), prec
	if x.IsInt() {
		places = 0
	}
	d := decimal.Exactly(j, fraction.Rounded(j, v, uint(places)), int64(places))
	return rawmem.Text(d.Append(nil, v.Negative, 'f', prec))
}

// FloatPrec returns how many decimal places of x come before any that repeat, and whether x ends there.
func (x *Rat) FloatPrec() (int, bool) {
	if x.passesLimit() {
		return x.Std().FloatPrec()
	}
	j := job.Start()
	defer j.Finish()
	return fraction.Places(j, j.Lend(x.denominator()))
}
