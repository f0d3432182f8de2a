//go:build !purego

package mont

import "example.com/bignum/internal/processor"

var (
	hasRows = processor.Has(processor.Rows)
	hasIFMA = processor.Has(processor.VectorDigits)
)

// fusedWords is the length up to which a whole product fits the registers.
const fusedWords = 5

func mulDigits(z, x, y, m []uint64, digits int) (rough bool) {
	if !hasIFMA {
		return mulDigitsGo(z, x, y, m, digits)
	}
	width := len(m) / 2
	vectors := width / lanes
	return mulDigitsIFMA(&z[:width+1][0], &x[:width][0], &y[:digits+1][0], &m[0], digits, min(vectors, (vectors+everyUpTo)/2))
}
