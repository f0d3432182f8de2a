package big

import (
	"math"
	std "math/big"
	"strconv"
	"sync"

	"example.com/bignum/internal/decimal"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/radix"
	"example.com/bignum/internal/rawmem"
)

// shortestRule is that of the math/big in this program, which shows in one number.
var shortestRule = sync.OnceValue(func() decimal.Rule {
	if new(std.Float).SetPrec(6).SetUint64(2368).Text('e', -1) == "2.36e+03" {
		return decimal.Go126
	}
	return decimal.Go127
})

// String returns x as a decimal of at most 10 significant digits.
func (x *Float) String() string { return x.Text('g', 10) }

// Text returns x in a format such as 'e', 'f' or 'g', with prec digits. A negative prec gives the
// fewest digits that identify x. See [math/big.Float.Text] for all the formats.
//
// Its time depends on the number of digits that it returns, and hardly on the exponent of x.
func (x *Float) Text(format byte, prec int) string {
	if !x.printsInEngine(format, prec) {
		return x.Std().Text(format, prec)
	}
	return rawmem.Text(x.appendDecimal(nil, format, prec))
}

// Append appends the text of x to buf, as [Float.Text] gives it, and returns the result.
func (x *Float) Append(buf []byte, fmt byte, prec int) []byte {
	if !x.printsInEngine(fmt, prec) {
		return x.Std().Append(buf, fmt, prec)
	}
	return x.appendDecimal(buf, fmt, prec)
}

// AppendText appends to b the shortest decimal that identifies x at its precision, or "<nil>" if x is nil.
func (x *Float) AppendText(b []byte) ([]byte, error) {
	if x == nil {
		return append(b, nilText...), nil
	}
	return x.Append(b, 'g', -1), nil
}

// MarshalText returns the shortest decimal that identifies x at its precision.
func (x *Float) MarshalText() ([]byte, error) { return x.AppendText(nil) }

// printsInEngine is false for the hexadecimal formats, which take linear time in math/big, and where a step
// might pass the limit of the engine.
func (x *Float) printsInEngine(format byte, prec int) bool {
	switch {
	case format == 'p' || format == 'x' || !x.suitsEngine():
		return false
	case format == 'f' && int64(x.MantExp(nil)) > 2*maxMantissaBits:
		return false
	case format == 'b' || prec < 0:
		return int64(x.Prec()) <= maxMantissaBits
	}
	return int64(prec) <= maxMantissaBits
}

func (x *Float) appendDecimal(buf []byte, format byte, prec int) []byte {
	var significant int64 // the digits to round to
	switch format {
	case 'e', 'E', 'g', 'G':
		significant = decimal.SignificantDigits(format, prec)
	case 'f':
		significant = math.MaxInt64
	case 'b':
		return x.appendMantissa(buf)
	default:
		return append(buf, '%', format)
	}
	if whole, accuracy := x.Int64(); accuracy == Exact && prec >= 0 {
		var room [20]byte
		return decimal.OfWord(room[:0], uint64(max(whole, -whole)), significant).Append(buf, x.Signbit(), format, prec)
	}
	j := job.Start()
	defer j.Finish()
	var d decimal.Number
	v := x.magnitude(j)
	switch {
	case prec < 0:
		d = decimal.Shortest(j, v, int64(x.Prec()), shortestRule())
	case format == 'f':
		d = decimal.Places(j, v, int64(prec))
	default:
		d = decimal.Significant(j, v, significant)
	}
	return d.Append(buf, x.Signbit(), format, prec)
}

// appendMantissa appends the format 'b': a whole number with as many bits as the precision, and a power of two.
func (x *Float) appendMantissa(buf []byte) []byte {
	j := job.Start()
	defer j.Finish()
	v, _ := x.magnitude(j).Resized(j, int64(x.Prec()))
	buf = radix.Of(10).Append(buf, v.Words, x.Signbit())
	buf = append(buf, 'p')
	if v.Shift >= 0 {
		buf = append(buf, '+')
	}
	return strconv.AppendInt(buf, v.Shift, 10)
}
