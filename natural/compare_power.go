package natural

import (
	"cmp"
	"math/bits"

	"example.com/bignum/internal/job"
)

// A bound is the number top·2^(length−64), where top has its high bit set. It is
// always rounded in a known direction.
type bound struct {
	length int64
	top    uint64
}

// bounds returns a number at most, and one at least, the nonzero x. They are equal if x is small.
func (x Natural) bounds() (lower, upper bound) {
	n := x.BitLen()
	if x.isSmall() {
		exact := bound{int64(n), x.small << (64 - n)}
		return exact, exact
	}
	lower = bound{int64(n), x.Rsh(uint(n - 64)).small}
	return lower, lower.next()
}

func (b bound) next() bound {
	if b.top == 1<<64-1 {
		return bound{b.length + 1, 1 << 63}
	}
	return bound{b.length, b.top + 1}
}

func (b bound) cmp(c bound) int {
	if b.length != c.length {
		return cmp.Compare(b.length, c.length)
	}
	return cmp.Compare(b.top, c.top)
}

func (b bound) mul(c bound, roundUp bool) bound {
	hi, lo := bits.Mul64(b.top, c.top)
	short := ^hi >> 63
	product := bound{b.length + c.length - int64(short), hi<<short | lo>>63&short}
	if roundUp && lo<<short != 0 {
		return product.next()
	}
	return product
}

// pow returns b^k, for k > 0.
func (b bound) pow(k uint64, roundUp bool) bound {
	z := b
	for i := bits.Len64(k) - 2; i >= 0; i-- {
		if z = z.mul(z, roundUp); k>>i&1 == 1 {
			z = z.mul(b, roundUp)
		}
	}
	return z
}

// comparePower compares base^k with x. All are nonzero, and the power is not many
// times longer than x. It is computed only if its leading bits leave a doubt.
func comparePower(j *job.Job, base Natural, k uint64, x Natural) int {
	baseLower, baseUpper := base.bounds()
	xLower, xUpper := x.bounds()
	lower := baseLower.pow(k, false)
	switch {
	case lower.cmp(xUpper) > 0:
		return 1
	case x.isSmall(): // then so is the power, and no rounding has touched it
		return lower.cmp(xLower)
	case baseUpper.pow(k, true).cmp(xLower) < 0:
		return -1
	case x.BitLen() < MaxBits-1:
		return base.pow(j, k, MaxBits).Cmp(x)
	}
	return comparePowerByDividing(j, base, k, x)
}

// comparePowerByDividing is for a power that may be just too long to exist.
func comparePowerByDividing(j *job.Job, base Natural, k uint64, x Natural) int {
	q, r := x.divide(j, base, quotient|remainder)
	return cmp.Or(base.pow(j, k-1, MaxBits).Cmp(q), -r.Cmp(Natural{}))
}
