package siqs

import (
	"math/bits"

	"example.com/bignum/natural"
)

// A value is the magnitude of Q(x), or a divisor of it, in registers.
type value struct{ low, middle, high uint64 }

// valueBits is enough at MaxBits, with a few bits to spare.
const valueBits = 192

func valueOf(x natural.Natural) value { return value{x.Word(0), x.Word(1), x.Word(2)} }

func (v value) bitLen() int {
	switch {
	case v.high != 0:
		return 128 + bits.Len64(v.high)
	case v.middle != 0:
		return 64 + bits.Len64(v.middle)
	}
	return bits.Len64(v.low)
}

// without divides the nonzero v by an odd prime as often as that is exact.
func (v value) without(prime *basePrime) (rest value, times int) {
	for ; ; times++ {
		var quotient value
		var owed uint64
		quotient.low, owed = prime.cancel(v.low, 0)
		quotient.middle, owed = prime.cancel(v.middle, owed)
		quotient.high, owed = prime.cancel(v.high, owed)
		if owed != 0 {
			return v, times
		}
		v = quotient
	}
}

// cancel is a step of division from the low word up. It returns the digit whose product with
// p ends in word − owed, and what that product takes from the next word.
func (b *basePrime) cancel(word, owed uint64) (digit, nextOwed uint64) {
	word, borrow := bits.Sub64(word, owed, 0)
	digit = word * b.inverseModWord
	high, _ := bits.Mul64(digit, uint64(b.p))
	return digit, high + borrow
}
