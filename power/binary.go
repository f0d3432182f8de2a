package power

// Binary returns x to the power e by square-and-multiply: for each bit of e
// below the leading one it squares, and for each such 1 it also multiplies by x.
func Binary[T any](m Monoid[T], x T, e Exponent) (T, Count) {
	n := checkedBitLen(e)
	if n == 0 {
		return m.One(), Count{}
	}
	c := newCounter(m)
	result := x
	for i := n - 2; i >= 0; i-- {
		result = c.square(result)
		if e.Bit(i) == 1 {
			result = c.mul(result, x)
		}
	}
	return result, c.count
}
