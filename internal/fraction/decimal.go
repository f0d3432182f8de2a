package fraction

import (
	"math"

	"example.com/bignum/internal/div"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/product"
	"example.com/bignum/internal/temp"
)

// Scaled returns ±x·2^twos·5^fives in lowest terms, for a nonzero x. It needs no GCD.
func Scaled(j *job.Job, x []uint64, twos, fives int, negative bool) Value {
	num, ownTwos := temp.Odd(j, x)
	twos += int(ownTwos)
	den := temp.Word(j, 1)
	if fives >= 0 {
		num = times(j, num, product.Fives(j, uint64(fives)))
	} else {
		var ownFives int
		num, ownFives = removeFives(j, num, -fives)
		den = product.Fives(j, uint64(-fives-ownFives))
	}
	if twos >= 0 {
		num = temp.Lsh(j, num, uint(twos))
	} else {
		den = temp.Lsh(j, den, uint(-twos))
	}
	return Remember(Value{num, den, negative})
}

// Places returns how many decimal places of 1/den come before any that repeat, and whether it ends there.
func Places(j *job.Job, den []uint64) (places int, ends bool) {
	odd, twos := temp.Odd(j, den)
	rest, fives := removeFives(j, odd, math.MaxInt)
	return max(int(twos), fives), limb.IsOne(rest)
}

// Rounded returns |x|·10^places, rounded to a whole number. A tie rounds up.
func Rounded(j *job.Job, x Value, places uint) []uint64 {
	scaled := temp.Lsh(j, times(j, x.Num, product.Fives(j, uint64(places))), places)
	quotient, _, _ := div.Quotient.Rounded(div.HalfUp).Divide(j, (*job.Job).Words, scaled, x.Den)
	return limb.Trim(quotient)
}

// removeFives divides the nonzero x by 5 as often as it can, up to a limit, and returns how often.
func removeFives(j *job.Job, x []uint64, limit int) (rest []uint64, count int) {
	// Unless it is zero, this remainder has as many fives as x.
	low := div.ByWord(j, nil, x, product.WordFives)
	if low == 0 {
		return removePowers(j, x, temp.Word(j, 5), limit)
	}
	power := uint64(1)
	for count < limit && low%5 == 0 {
		low /= 5
		power *= 5
		count++
	}
	if count == 0 {
		return x, 0
	}
	return temp.Div(j, x, temp.Word(j, power)), count
}

// removePowers is removeFives for any factor above 1. It removes the factor once, then its
// square as often as it can, and then the factor once more if one is left.
func removePowers(j *job.Job, x, factor []uint64, limit int) (rest []uint64, count int) {
	if limit == 0 {
		return x, 0
	}
	quotient, remainder := temp.DivMod(j, x, factor)
	if len(remainder) > 0 {
		return x, 0
	}
	rest, squares := removePowers(j, quotient, temp.Mul(j, factor, factor), (limit-1)/2)
	count = 1 + 2*squares
	quotient, remainder = temp.DivMod(j, rest, factor)
	if count == limit || len(remainder) > 0 {
		return rest, count
	}
	return quotient, count + 1
}
