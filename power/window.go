package power

// maxWindowWidth holds the table to 128 entries. Doubling it again would save
// at most 1% of the products.
const maxWindowWidth = 8

// WindowWidth returns the window that [Window] uses for an exponent of the
// given number of bits: from 1, which is the binary method, to 8.
func WindowWidth(bits int) int {
	// Width w multiplies about once in w+1 bits, so one more bit of width saves
	// bits/((w+1)(w+2)) products. It adds 2^(w-1) to the table, and x² at first.
	w := 1
	for w < maxWindowWidth && bits > max(2, 1<<(w-1))*(w+1)*(w+2) {
		w++
	}
	return w
}

// Window returns x to the power e by sliding windows: it squares as [Binary]
// does, but multiplies only once for each group of up to w bits that begins and
// ends with a 1, where w is WindowWidth(e.BitLen()).
//
// A monoid that recycles storage can rely on the order of the work. The table
// comes first: x², then x³, x⁵, … as far as e needs, at most 2^(w-1) products.
// These and x are kept to the end. Every later product is the running result,
// which is the first argument of the next product and is never used after that.
// So fresh storage for the first 2^(w-1) products, and two buffers in turn for
// the rest, is enough. The result may be x itself or an entry of the table.
func Window[T any](m Monoid[T], x T, e Exponent) (T, Count) {
	n := checkedBitLen(e)
	width := WindowWidth(n)
	if width == 1 {
		return Binary(m, x, e)
	}
	c := newCounter(m)
	table := oddPowers(&c, x, largestWindow(e, n, width))

	value, low := windowAt(e, n-1, width)
	result := table[value/2]
	for i := low - 1; i >= 0; {
		if e.Bit(i) == 0 {
			result = c.square(result)
			i--
			continue
		}
		value, low = windowAt(e, i, width)
		for ; i >= low; i-- {
			result = c.square(result)
		}
		result = c.mul(result, table[value/2])
	}
	return result, c.count
}

// windowAt returns the longest odd number of at most width bits that starts at
// bit top of e, which must be 1, and the position of its lowest bit.
func windowAt(e Exponent, top, width int) (value, low int) {
	value = 1
	for low = top; low > max(top-width+1, 0); low-- {
		value = value<<1 | int(e.Bit(low-1))
	}
	for ; value&1 == 0; low++ {
		value >>= 1
	}
	return value, low
}

// largestWindow returns the largest window in the n bits of e, so that a sparse
// exponent such as 65537 pays for no table. On a dense one it stops early.
func largestWindow(e Exponent, n, width int) int {
	largest := 1
	for i := n - 1; i >= 0 && largest < 1<<width-1; i-- {
		if e.Bit(i) == 1 {
			var value int
			value, i = windowAt(e, i, width)
			largest = max(largest, value)
		}
	}
	return largest
}

// oddPowers returns x, x³, x⁵, … up to the odd exponent last.
func oddPowers[T any](c *counter[T], x T, last int) []T {
	table := make([]T, last/2+1)
	table[0] = x
	if last > 1 {
		square := c.square(x)
		for i := 1; i < len(table); i++ {
			table[i] = c.mul(table[i-1], square)
		}
	}
	return table
}
