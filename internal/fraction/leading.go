package fraction

import (
	"example.com/bignum/internal/float"
	"example.com/bignum/internal/job"
)

// Leading returns the nonzero |x| as about top·2^shift. top has 63 or 64 bits, and is made odd
// if it is not exact, so it rounds to 61 bits or fewer as x does. x does not escape.
func Leading(x Value) (top uint64, shift int) {
	j := job.Start()
	defer j.Finish()
	quotient := float.Quo(j, float.Value{Words: j.Lend(x.Num)}, float.Value{Words: j.Lend(x.Den)}, 64)
	leading, exact := quotient.Resized(j, 64)
	if !exact {
		leading.Words[0] |= 1
	}
	return leading.Words[0], int(leading.Shift)
}
