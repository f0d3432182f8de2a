package radix

// formatBits fills out with the low digits of x, in a base that is a power of two.
func (b *Base) formatBits(out []byte, x []uint64) {
	width, mask := b.bits&63, b.base-1
	var pending uint64 // the low bits of a digit that straddles two words
	var count uint
	i := len(out)
	for _, w := range x {
		available := uint(64)
		if count > 0 && i > 0 {
			i--
			out[i] = alphabet[(pending|w<<count)&mask]
			w, available = w>>(width-count), 64-(width-count)
		}
		for ; available >= width && i > 0; available -= width {
			i--
			out[i], w = alphabet[w&mask&31], w>>width
		}
		pending, count = w, available
	}
	for ; i > 0; i, pending = i-1, 0 {
		out[i-1] = alphabet[pending]
	}
}

// parseBits sets z to the value of s, in a base that is a power of two.
func (b *Base) parseBits(z []uint64, s string) {
	var pending uint64
	var count uint
	n := 0
	for i := len(s) - 1; i >= 0; i-- {
		digit := uint64(b.values[s[i]])
		pending |= digit << (count & 63)
		if count += b.bits; count >= 64 {
			count -= 64
			z[n], pending = pending, digit>>(b.bits-count)
			n++
		}
	}
	clear(z[n:])
	if pending != 0 {
		z[n] = pending
	}
}
