//go:build purego || !(amd64 || arm64)

package mont

const hasIFMA = false

func reduce(z, t, m []uint64, inverse uint64)                { reduceGo(z, t, m, inverse) }
func mulDigits(z, x, y, m []uint64, digits int) (rough bool) { return mulDigitsGo(z, x, y, m, digits) }

// Mul implements [Form].
func (s *Scalar) Mul(z, x, y []uint64) { s.mulThenReduce(z, x, y) }

// Square squares z in place, from one to a few dozen times.
func (s *Scalar) Square(z []uint64, times int) { s.squareThenReduce(z, times) }
