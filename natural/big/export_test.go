package big

import "testing"

// LowerLimit makes an Int hold at most so many bits, a multiple of 64, until the test ends.
func LowerLimit(t *testing.T, bits int) {
	before := maxWords
	maxWords = bits / 64
	t.Cleanup(func() { maxWords = before })
}
