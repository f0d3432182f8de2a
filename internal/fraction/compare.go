package fraction

import (
	"cmp"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// CmpAbs returns -1, 0 or +1 as |x| is less than, equal to or greater than |y|. Neither is zero, and
// neither needs to be in lowest terms. The operands do not escape.
func CmpAbs(x, y Value) int {
	// A product has as many bits as its factors together, or one fewer.
	excess := limb.BitLen(x.Num) - limb.BitLen(x.Den) - limb.BitLen(y.Num) + limb.BitLen(y.Den)
	if excess < -1 || excess > 1 {
		return cmp.Compare(excess, 0)
	}
	if limb.Cmp(x.Den, y.Den) == 0 {
		return limb.Cmp(x.Num, y.Num)
	}
	j := job.Start()
	defer j.Finish()
	return limb.Cmp(times(j, j.Lend(x.Num), j.Lend(y.Den)), times(j, j.Lend(y.Num), j.Lend(x.Den)))
}
