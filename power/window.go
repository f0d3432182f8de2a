package power

import "example.com/bignum/internal/window"

// maxWindowWidth holds the table to 128 entries. Doubling it again would save
// at most 1% of the products.
const maxWindowWidth = 8

// WindowWidth returns the most bits that [Window] handles with one multiplication, in an
// exponent of length bits. The result is from 1, which is the method of [Binary], to 8.
func WindowWidth(length int) int {
	// Width w multiplies about once in w+1 bits, so one more bit of width saves
	// length/((w+1)(w+2)) products. It adds 2^(w-1) to the table, and x² at first.
	w := 1
	for w < maxWindowWidth && length > max(2, 1<<(w-1))*(w+1)*(w+2) {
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
	return WindowUpTo(m, x, e, maxWindowWidth)
}

// WindowUpTo returns x to the power e as [Window] does, with windows of at most maxWidth
// bits. That limits the table to 2^(maxWidth−1) powers, for elements so large that its
// memory matters. A maxWidth below 2 gives the method of [Binary].
func WindowUpTo[T any](m Monoid[T], x T, e Exponent, maxWidth int) (T, Count) {
	n := checkedBitLen(e)
	width := min(WindowWidth(n), maxWidth)
	if width <= 1 {
		return Binary(m, x, e)
	}
	c, words := newCounter(m), wordsOf(e, n)
	runs, _ := m.(RunSquarer[T])
	var table []T
	if size := largestWindow(words, n, width)/2 + 1; size <= 16 { // a constant length lets it be on the stack
		table = make([]T, 16)[:size]
	} else {
		table = make([]T, 1<<(maxWindowWidth-1))[:size]
	}
	oddPowers(&c, table, x)

	// The bits from done up are in the result.
	value, done := window.Next(words, n, width)
	result := table[value/2]
	for done > 0 {
		value, low := window.Next(words, done, width)
		if runs != nil {
			result = runs.SquareRun(result, done-low)
			c.count.Squarings += done - low
		} else {
			for range done - low {
				result = c.square(result)
			}
		}
		if value != 0 {
			result = c.mul(result, table[value/2])
		}
		done = low
	}
	return result, c.count
}

// wordsOf returns the n bits of e as Words.
func wordsOf(e Exponent, n int) Words {
	switch words := e.(type) {
	case Words:
		return words
	case *Words:
		return *words
	}
	words := make(Words, (n+63)/64)
	for i := range n {
		words[i/64] |= uint64(e.Bit(i)) << (i % 64)
	}
	return words
}

// largestWindow returns the largest window in the n bits of e, so that a sparse
// exponent such as 65537 pays for no table. On a dense one it stops early.
func largestWindow(e Words, n, width int) int {
	largest := 1
	for n > 0 && largest < 1<<width-1 {
		var value int
		value, n = window.Next(e, n, width)
		largest = max(largest, value)
	}
	return largest
}

// oddPowers fills the table with x, x³, x⁵, …
func oddPowers[T any](c *counter[T], table []T, x T) {
	table[0] = x
	if len(table) > 1 {
		square := c.square(x)
		for i := 1; i < len(table); i++ {
			table[i] = c.mul(table[i-1], square)
		}
	}
}
