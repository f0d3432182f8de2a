package decimal

import (
	"example.com/bignum/internal/float"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/temp"
)

// A Rule says which of math/big's two ways to choose the shortest digits applies. They differ where
// the upper bound of a number has few digits, and is itself excluded.
type Rule bool

const (
	// Go126 does not round up at a place past the last digit of the upper bound.
	Go126 Rule = false
	// Go127 does, unless that reaches the bound.
	Go127 Rule = true
)

// Shortest returns the digits that math/big prints to identify x among the numbers of prec bits.
//
// The bounds of x lie half a unit of its last bit below it and above it. They belong to x if that
// bit is 0. The digits end at the first place where rounding x down or up stays within the bounds.
func Shortest(j *job.Job, x float.Value, prec int64, rule Rule) Number {
	halfUnit := x.Exponent() - prec - 1
	if exactPlaces(x) < floorLog10(-halfUnit) { // the bounds are closer to x than a unit of its last digit
		return Places(j, x, exactPlaces(x))
	}
	halves, _ := x.Resized(j, prec+1)
	inclusive := halves.Words[0]&2 == 0
	// At these places, half a unit is from 10 to 1,000, so the digits end before the last one.
	places := 1 - floorLog10(halfUnit)
	floor, exact := scale(j, x, places)
	middle := expansionOf(j, floor, places, exact)
	bound := func(words []uint64) expansion {
		boundFloor, exact := scale(j, float.Value{Words: words, Shift: halfUnit}, places)
		return middle.plus(j, int64(boundFloor[0]-floor[0]), exact).trimmed()
	}
	lower := bound(temp.Sub(j, halves.Words, temp.Word(j, 1)))
	upper := bound(temp.AddWord(j, halves.Words, 1))

	// math/big lines the three up by their first digits, also where a bound has passed a power of ten.
	middle = middle.trimmed()
	for i, digit := range middle.digits {
		above := upper.at(i)
		mayRoundDown := lower.at(i) != digit || inclusive && lower.endsAt(i)
		// Rounding up here would give the upper bound itself, as far as math/big can tell.
		reachesUpper := digit+1 >= above && upper.endsBefore(i+1)
		if rule == Go127 && upper.endsBefore(i) {
			reachesUpper = digit == '9'
		}
		mayRoundUp := above != digit && (inclusive || !reachesUpper)
		switch {
		case mayRoundDown && mayRoundUp:
			return middle.rounded(int64(i + 1))
		case mayRoundDown:
			return middle.roundedDown(i + 1)
		case mayRoundUp:
			return middle.roundedUp(i + 1)
		}
	}
	panic("decimal: a number has the same digits as its lower bound")
}

// plus returns a copy of e with a small number of either sign added to its last digit.
func (e expansion) plus(j *job.Job, carry int64, exact bool) expansion {
	sum := j.Bytes(1 + len(e.digits))
	sum[0] = '0'
	copy(sum[1:], e.digits)
	for i := len(sum) - 1; carry != 0; i-- {
		column := carry + int64(sum[i]-'0')
		digit := (column%10 + 10) % 10
		sum[i] = '0' + byte(digit)
		carry = (column - digit) / 10
	}
	sum = withoutLeadingZeros(sum)
	return expansion{sum, e.point + int64(len(sum)-len(e.digits)), exact}
}

// trimmed drops the zeros at the end of an exact e, as endsAt and endsBefore need.
func (e expansion) trimmed() expansion {
	if e.exact {
		e.digits = withoutTrailingZeros(e.digits)
	}
	return e
}

func (e expansion) at(i int) byte {
	if e.endsBefore(i) {
		return '0'
	}
	return e.digits[i]
}

// endsAt reports whether digit i is the last that is not zero.
func (e expansion) endsAt(i int) bool { return e.exact && len(e.digits) == i+1 }

// endsBefore reports whether all the digits from i on are zeros.
func (e expansion) endsBefore(i int) bool { return e.exact && len(e.digits) <= i }
