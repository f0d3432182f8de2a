package residue

import (
	"math/bits"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/product"
	"example.com/bignum/power"
)

// Pow sets z = x^e, for a trimmed e. z overlaps neither.
func (m *Modulus) Pow(j *job.Job, z, x, e []uint64) {
	defer j.Release(j.Mark())
	if len(e) == 0 {
		m.Reduce(j, z, j.Copy([]uint64{1}))
		return
	}
	x = limb.Trim(x)
	if limb.Cmp(x, m.words) >= 0 {
		Expect(j, m.words)
		m.Reduce(j, z, x)
		x = j.Copy(limb.Trim(z))
	}
	length := uint64(limb.BitLen(m.words))
	switch n := limb.BitLen(x); {
	case n <= 1 || limb.IsOne(e):
		limb.Set(z, x)
		return
	case len(e) == 1 && e[0] <= length/uint64(n): // no step needs a division
		m.Reduce(j, z, product.Pow(j, x, e[0]))
		return
	}
	Expect(j, m.words)
	switch {
	case len(m.words) <= 2:
		result := NewDouble(double.Of(m.words)).Pow(j, double.Of(x), e)
		limb.Set(z, []uint64{result.Lo, result.Hi})
	case limb.BitLen(e) <= m.plainBits() || m.isNearlyWhole(x, e):
		m.powPlainly(j, z, x, e)
	default:
		r := m.Ring(j)
		element := r.element(j, x)
		r.powInForm(j, element, element, e)
		r.Leave(j, z, element)
	}
}

// plainBits is the length of an exponent too short to repay any preparation.
func (m *Modulus) plainBits() int {
	switch {
	case len(m.words) > 8:
		return 2
	case m.words[0]%2 == 0:
		return 9
	}
	return 3
}

// isNearlyWhole reports whether the power of x stays shorter than m for at least half of the
// steps, which then cost little and need no division. x is not 0.
func (m *Modulus) isNearlyWhole(x, e []uint64) bool {
	wholeSteps := bits.Len(uint(limb.BitLen(m.words) / limb.BitLen(x)))
	return limb.BitLen(e) <= 2*wholeSteps
}

// powPlainly is the binary method with a division after each product, for e > 0.
// The steps that stay below m are taken as one power.
func (m *Modulus) powPlainly(j *job.Job, z, x []uint64, e power.Words) {
	steps := e.BitLen() - 1
	if whole := uint64(limb.BitLen(m.words) / limb.BitLen(x)); len(e) == 1 && whole > 1 {
		steps = max(steps+2-bits.Len64(whole), 0)
		mark := j.Mark()
		m.Reduce(j, z, product.Pow(j, x, e[0]>>steps))
		j.Release(mark)
	} else {
		m.Reduce(j, z, x)
	}
	for i := steps - 1; i >= 0; i-- {
		m.Mul(j, z, z, z)
		if e.Bit(i) == 1 {
			m.Mul(j, z, z, x)
		}
	}
}
