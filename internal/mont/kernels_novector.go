//go:build purego || !amd64

package mont

import "example.com/bignum/internal/rawmem"

const hasIFMA = false

func mulDigits(z, x, y rawmem.Array, m []uint64, digits int) (rough bool) {
	return mulDigitsGo(z, x, y, m, digits)
}

func sumDigits(z, x, y rawmem.Array, exchange []uint64, digits int, sign int64) (rough bool) {
	return sumDigitsGo(z, x, y, exchange, digits, sign)
}
