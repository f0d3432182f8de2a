package decimal

import (
	"math"
	"slices"

	"example.com/bignum/internal/float"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/product"
	"example.com/bignum/internal/temp"
)

// An estimate is tried only if it shortens an operand by more than this many words. Tests change it.
var leastSaving int64 = 8

// scale returns ⌊x·10^places⌋, and whether that is exact. places has either sign.
//
// The result may be much shorter than x or than the power of ten. So scale first estimates it from the
// top words of both, with guard words below the point. The estimate settles the floor unless the
// result is very near a whole number, and then scale tries again with twice the words. That ends
// soon: a whole result needs a power of five that is no longer than x or than the result itself.
func scale(j *job.Job, x float.Value, places int64) (floor []uint64, exact bool) {
	if places == 0 {
		return x.Floor(j)
	}
	mostBits := x.Exponent() + int64(math.Ceil(float64(places)*(math.Ln10/math.Ln2))) + 1
	if mostBits <= 0 {
		return nil, false
	}
	fives := uint64(max(places, -places))
	longest := max(int64(len(x.Words)), wordsOfFives(fives))
	resultWords := int(mostBits/64) + 1
	for length := resultWords + 1; int64(length)+leastSaving < longest; length *= 2 {
		// Truncation changes the result by a part in B^(words−1) for each factor of five, and one for x.
		// Those are fewer than B, so the estimate errs by less than 1 in its lowest word.
		words, guard := length+2, length-resultWords
		mark := j.Mark()
		estimate, _ := apply(j, x.Truncated(words).Lsh(64*int64(guard)), truncatedFives(j, fives, words), places)
		if len(estimate) >= guard && isClearOfWhole(estimate[:guard]) {
			return estimate[guard:], false
		}
		j.Release(mark)
	}
	return apply(j, x, float.Value{Words: product.Fives(j, fives)}, places)
}

// apply is scale, given the power of five.
func apply(j *job.Job, x, power float.Value, places int64) (floor []uint64, exact bool) {
	if places >= 0 {
		return x.Times(j, power).Lsh(places).Floor(j)
	}
	dividend, exact := x.Lsh(places - power.Shift).Floor(j)
	floor, remainder := temp.DivMod(j, dividend, power.Words)
	return floor, exact && len(remainder) == 0
}

// isClearOfWhole reports whether the words below a point are neither all zeros nor all ones.
func isClearOfWhole(fraction []uint64) bool {
	return !limb.IsZero(fraction) && slices.ContainsFunc(fraction, func(w uint64) bool { return w != math.MaxUint64 })
}

// wordsOfFives returns a bound on the words of 5^n.
func wordsOfFives(n uint64) int64 { return int64(n/product.FivesInWord) + 1 }

// truncatedFives returns 5^n in so many words. It is too small by fewer than n parts in B^(words−1),
// since each step doubles the error and adds one part.
func truncatedFives(j *job.Job, n uint64, words int) float.Value {
	if wordsOfFives(n) <= int64(words) {
		return float.Value{Words: product.Fives(j, n)}
	}
	root := truncatedFives(j, n/2, words)
	power := root.Times(j, root)
	if n%2 == 1 {
		power.Words = temp.MulWord(j, power.Words, 5)
	}
	return power.Truncated(words)
}
