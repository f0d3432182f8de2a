//go:build !purego

package mont

import (
	"example.com/bignum/internal/processor"
	"example.com/bignum/internal/rawmem"
)

var (
	hasRows = processor.Has(processor.Rows)
	hasIFMA = processor.Has(processor.VectorDigits)
)

// mostFixed is the longest modulus, in words, that [Fixed] has kernels for.
const mostFixed = 8

func mulDigits(z, x, y rawmem.Array, m []uint64, digits int) (rough bool) {
	if !hasIFMA {
		return mulDigitsGo(z, x, y, m, digits)
	}
	vectors := len(m) / (2 * lanes)
	return mulDigitsIFMA(z, x, y, &m[0], digits, min(vectors, (vectors+everyUpTo)/2))
}

func sumDigits(z, x, y rawmem.Array, exchange []uint64, digits int, sign int64) (rough bool) {
	if !hasIFMA {
		return sumDigitsGo(z, x, y, exchange, digits, sign)
	}
	return sumDigitsAVX512(z, x, y, &exchange[0], len(exchange), digits, sign)
}
