package radix

import (
	"math/bits"
	"sync/atomic"

	"example.com/bignum/internal/div"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/mul"
)

// Every long decimal number has the same fitted tree, whose powers and their reciprocals are a
// fifth of the work. Those of up to rememberedDigits are kept: under 1 MiB in all.
const (
	rememberedLevels = 20
	rememberedDigits = 1<<rememberedLevels - 1
)

type rememberedPower struct {
	power
	digits int
}

// A power is published only when complete, at the place of the length of its exponent.
var remembered [rememberedLevels + 1]atomic.Pointer[rememberedPower]

// powerAt returns the power of a level of t. Above the leaves it is given the one below.
func (b *Base) powerAt(j *job.Job, t tree, level int, below power) power {
	digits := t.digits(level)
	var slot *atomic.Pointer[rememberedPower]
	if t.fitted && b.base == 10 && digits <= rememberedDigits {
		slot = &remembered[bits.Len(uint(digits))]
		if known := slot.Load(); known != nil && known.digits == digits {
			return known.power
		}
	}
	var p power
	if level == 0 {
		p = b.leafPower(j, digits)
	} else {
		p = below.square(j)
	}
	if slot != nil {
		known := &rememberedPower{power: p.kept(mul.KeepOnHeap), digits: digits}
		known.reciprocal = new(div.Memory)
		slot.Store(known)
		return known.power
	}
	return p
}
