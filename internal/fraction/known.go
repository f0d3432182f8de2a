package fraction

import (
	"hash/maphash"
	"math/bits"
	"sync/atomic"

	"example.com/bignum/internal/limb"
)

// A user can write to the parts of a big.Rat at any time, so only its words can say whether it is in
// lowest terms. To spare a GCD of every operand, the process keeps fingerprints of the fractions that
// were found to be. A fingerprint does not depend on the sign, on the order of the parts or on their
// address, so it also serves a copy, a negation and an inverse.
//
// A new fingerprint replaces an old one, whose fraction then costs one more GCD at its next use. Each
// class of lengths has its own slots, so that many short results do not displace a long one. The hash has a
// random seed, and a fraction passes for another with a chance of 2^−49. A result would then
// have the right value, but might not be in lowest terms.
const classes, slotsInClass = 4, 1 << 15

var (
	seed         = maphash.MakeSeed()
	fingerprints [classes][slotsInClass]atomic.Uint64
)

// fingerprint returns that of x, and the slot where it belongs.
func fingerprint(x Value) (value uint64, slot *atomic.Uint64) {
	value = hash(x.Num) + hash(x.Den)
	shorter := min(len(x.Num), len(x.Den))
	class := min(bits.Len(uint(shorter))/3, classes-1) // classes start at 4, 32 and 256 words
	return value, &fingerprints[class][value%slotsInClass]
}

func hasUnitPart(x Value) bool { return limb.IsOne(x.Den) || limb.IsOne(x.Num) }

// IsKnownReduced reports whether x is in lowest terms, as far as can be told without a GCD.
func IsKnownReduced(x Value) bool {
	if hasUnitPart(x) {
		return true
	}
	value, slot := fingerprint(x)
	return slot.Load() == value
}

// Remember notes that x is in lowest terms, and returns it.
func Remember(x Value) Value {
	if !hasUnitPart(x) {
		value, slot := fingerprint(x)
		slot.Store(value)
	}
	return x
}
