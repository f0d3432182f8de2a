package big

import (
	"testing"

	"example.com/bignum/internal/test/testwords"
)

// FloatThresholds are the lengths in bits at which a method of Float changes its way.
var FloatThresholds = []uint{64, minFactorBits, minExactFactorBits, minQuotientBits, minByWordBits}

// LowerLimit makes an Int hold at most so many bits, a multiple of 64, until the test ends.
// The limit of a mantissa in the engine goes down with it.
func LowerLimit(t *testing.T, bits int) {
	testwords.Override(t, &maxWords, bits/64)
	testwords.Override(t, &maxMantissaBits, int64(bits/16))
}
