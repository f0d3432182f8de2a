package ecm

import (
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/prime"
)

// multiplierWords of prime powers are gathered for each ladder, so that the inverse after it costs little.
const multiplierWords = 32

// stage1 multiplies the normalized p by the greatest power of each prime that is within bound.
// It leaves p normalized, or finds a divisor and reports false.
func (c *curve) stage1(p point, bound uint64) bool {
	k := c.j.Words(multiplierWords)[:1]
	k[0] = 1
	for q := range prime.Between(c.j, 2, bound) {
		carry := limb.MulWord(k, k, greatestPower(q, bound), 0)
		if carry != 0 {
			k = append(k, carry)
		}
		if len(k) == multiplierWords {
			c.multiply(p, k)
			if !c.normalize(p) {
				return false
			}
			k = append(k[:0], 1)
		}
	}
	c.multiply(p, k)
	return c.normalize(p)
}

func greatestPower(q, bound uint64) uint64 {
	power := q
	for power*q <= bound {
		power *= q
	}
	return power
}
