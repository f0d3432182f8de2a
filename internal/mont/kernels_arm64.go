//go:build !purego

package mont

const hasRows, hasIFMA = true, false

// fusedWords is the length up to which a whole product fits the registers.
const fusedWords = 6

func mulDigits(z, x, y, m []uint64, digits int) (rough bool) { return mulDigitsGo(z, x, y, m, digits) }
