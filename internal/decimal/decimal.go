// Package decimal prints binary floating-point numbers in decimal, correctly rounded. Its work
// depends on how many digits are wanted, and hardly on the length or the exponent of the number.
// Throughout, B is 2^64.
package decimal

import (
	"bytes"
	"math"
	"strconv"

	"example.com/bignum/internal/float"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/radix"
)

// A Number is 0.Digits·10^Point. The digits are text in scratch, and neither start nor end
// with a zero. So 120 has the Digits "12" and the Point 3, and 0 has no digits.
type Number struct {
	Digits []byte
	Point  int64
}

// Significant returns x rounded to n > 0 significant digits. A tie goes to the even neighbour.
func Significant(j *job.Job, x float.Value, n int64) Number {
	// x is at least 10^leading, so these places give a digit to round by.
	leading := floorLog10(x.Exponent() - 1)
	return expand(j, x, n-leading).rounded(n)
}

// Places returns x rounded to n ≥ 0 places after the point. A tie goes to the even neighbour.
func Places(j *job.Job, x float.Value, n int64) Number {
	e := expand(j, x, n+1)
	return e.rounded(e.point + n)
}

// Exactly returns x/10^places, for a trimmed x.
func Exactly(j *job.Job, x []uint64, places int64) Number {
	e := expansionOf(j, x, places, true)
	return e.roundedDown(len(e.digits))
}

// OfWord is Significant for a whole number. Its digits are appended to room.
func OfWord(room []byte, x uint64, n int64) Number {
	digits := strconv.AppendUint(room, x, 10)
	return expansion{digits, int64(len(digits)), true}.rounded(n)
}

// floorLog10 returns a k with 10^k ≤ 2^e. It is the greatest such k, or one less.
func floorLog10(e int64) int64 {
	const margin = 0x1p-10 // far above the error of the product
	return int64(math.Floor(float64(e)*(math.Ln2/math.Ln10) - margin))
}

// An expansion is the first digits of a number, which is about 0.digits·10^point.
type expansion struct {
	digits []byte // the first is not zero
	point  int64
	exact  bool // all further digits are zeros
}

// exactPlaces returns the number of decimal places of x. A number has as many as it has binary places.
func exactPlaces(x float.Value) int64 { return max(-x.LowestBit(), 0) }

// expand returns the digits of x up to so many places after the point, or up to its last.
func expand(j *job.Job, x float.Value, places int64) expansion {
	places = min(places, exactPlaces(x))
	floor, exact := scale(j, x, places)
	return expansionOf(j, floor, places, exact)
}

// expansionOf returns the digits of floor/10^places.
func expansionOf(j *job.Job, floor []uint64, places int64, exact bool) expansion {
	if len(floor) == 0 {
		return expansion{point: -places, exact: exact}
	}
	base := radix.Of(10)
	digits := j.Bytes(base.MaxDigits(limb.BitLen(floor)))
	base.Format(j, digits, floor)
	digits = withoutLeadingZeros(digits)
	return expansion{digits, int64(len(digits)) - places, exact}
}

func withoutLeadingZeros(digits []byte) []byte  { return bytes.TrimLeft(digits, "0") }
func withoutTrailingZeros(digits []byte) []byte { return bytes.TrimRight(digits, "0") }

// rounded returns the number nearest to e with n digits, and the even one in a tie. Unless e is
// exact, it has more than n digits. This method and the next two use e up.
func (e expansion) rounded(n int64) Number {
	switch {
	case n < 0:
		return Number{}
	case n >= int64(len(e.digits)):
		return e.roundedDown(len(e.digits))
	}
	kept, next := int(n), e.digits[n]
	isTie := next == '5' && e.exact && len(withoutTrailingZeros(e.digits[kept:])) == 1
	isOdd := kept > 0 && e.digits[kept-1]%2 == 1
	if next < '5' || isTie && !isOdd {
		return e.roundedDown(kept)
	}
	return e.roundedUp(kept)
}

// roundedDown returns the first n digits of e.
func (e expansion) roundedDown(n int) Number {
	return Number{withoutTrailingZeros(e.digits[:n]), e.point}
}

// roundedUp returns the first n digits of e, with 1 added to the last.
func (e expansion) roundedUp(n int) Number {
	digits := bytes.TrimRight(e.digits[:n], "9")
	if len(digits) == 0 {
		e.digits[0] = '1'
		return Number{e.digits[:1], e.point + 1}
	}
	digits[len(digits)-1]++
	return Number{digits, e.point}
}
