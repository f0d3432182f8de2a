// Package radix converts between words and digits, in bases 2 to 62.
//
// Powers of two are sliced in linear time. Other bases take a chunk of digits,
// as many as fit a word, at a time; long numbers are first halved again and
// again, so that the cost is that of a product times a logarithm.
package radix

import (
	"math"
	"math/bits"

	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/product"
)

// MaxBase is the largest base. Up to base 36 letters of either case are the
// same digit; above it, lower case comes first.
const MaxBase = len(alphabet)

const alphabet = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// A Base holds the constants of one base.
type Base struct {
	base         uint64
	bits         uint    // log₂ of the base if that is whole, else 0
	log2, perBit float64 // perBit is 1/log2
	chunkDigits  int
	chunk        uint64 // base^chunkDigits
	divisor      limb.Divisor1
	values       *[256]uint8

	squared, fourth       uint64   // powers of the base
	figures, lower, upper run      // the characters that are digits
	spreader              spreader // if bits is not 0
	upperExtra            uint64   // how much more a letter is worth in upper case
}

var bases = makeBases()

// Of returns a base from 2 to MaxBase.
func Of(base int) *Base { return &bases[base] }

func makeBases() (all [MaxBase + 1]Base) {
	var caseless, cased [256]uint8
	for c := range cased {
		cased[c] = math.MaxUint8
	}
	for value, c := range alphabet {
		cased[c] = uint8(value)
	}
	caseless = cased
	copy(caseless['A':'Z'+1], cased['a':])
	for base := 2; base <= MaxBase; base++ {
		b := Base{base: uint64(base), log2: math.Log2(float64(base)), chunk: 1, values: &caseless}
		for b.chunk <= math.MaxUint64/b.base {
			b.chunk *= b.base
			b.chunkDigits++
		}
		b.perBit = 1 / b.log2
		b.divisor = limb.NewDivisor1(b.chunk)
		if base&(base-1) == 0 {
			b.bits = uint(bits.TrailingZeros(uint(base)))
			b.spreader = newSpreader(b.bits)
		}
		b.squared, b.fourth = b.wordPower(2), b.wordPower(4)
		b.figures, b.lower, b.upper = newRun('0', min(base, 10)), newRun('a', min(base-10, 26)), newRun('A', base-10)
		if base > 36 {
			b.values, b.upper, b.upperExtra = &cased, newRun('A', base-36), 26
		}
		all[base] = b
	}
	return all
}

// IsDigit reports whether c is a digit of the base.
func (b *Base) IsDigit(c byte) bool { return uint64(b.values[c]) < b.base }

// slack covers the rounding of a logarithm, its reciprocal and a product in float64.
const slack = 1 + 0x1p-48

// MaxDigits returns a bound, at most one too high, on the digits of a number of n > 0 bits.
func (b *Base) MaxDigits(n int) int {
	if b.bits != 0 {
		return (n-1)/int(b.bits) + 1
	}
	return int(float64(n)*b.perBit*slack) + 1
}

// MaxWords returns a bound, at most one too high, on the words of a number of n digits.
func (b *Base) MaxWords(n int) int { return int(float64(n)*b.log2*slack/64) + 1 }

// MinBits returns a lower bound on the bits of a number of n > 0 digits, the first not zero.
func (b *Base) MinBits(n int) int64 { return int64(float64(n-1)*b.log2/slack) + 1 }

// wordPower returns base^n, for n ≤ chunkDigits.
func (b *Base) wordPower(n int) uint64 { return product.PowWord(b.base, uint64(n)) }

// firstChunk returns the length, from 1 to chunkDigits, that leaves whole chunks of n > 0 digits.
func (b *Base) firstChunk(n int) int {
	if b.base == 10 {
		return (n-1)%decimalChunk + 1
	}
	return (n-1)%b.chunkDigits + 1
}
