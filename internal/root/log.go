package root

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// Log returns the greatest k with base^k ≤ x, for x > 0 and base > 1.
func Log(j *job.Job, x, base []uint64) int {
	return log(x, base, func(k uint64) int { return comparePower(j, base, k, x) })
}

// LogDouble is [Log] for two words.
func LogDouble(x, base double.Word) int {
	var xRoom, baseRoom [2]uint64
	return log(x.Words(&xRoom), base.Words(&baseRoom), func(k uint64) int { return comparePowerDouble(base, k, x) })
}

// log takes a function that compares base^k with x.
func log(x, base []uint64, compare func(k uint64) int) int {
	if limb.IsPowerOfTwo(base) {
		return (limb.BitLen(x) - 1) / (limb.BitLen(base) - 1)
	}
	// Rise until base^above exceeds x, then fall until the power before it does not.
	guess := uint64(limb.Log2(x)/limb.Log2(base)) + 1
	above := guess
	for compare(above) <= 0 {
		above++
	}
	for above <= guess && above > 1 && compare(above-1) > 0 {
		above--
	}
	return int(above - 1)
}
