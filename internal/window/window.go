// Package window reads the bits of a number, such as an exponent, several at a time. The words start with the least significant.
package window

import "math/bits"

// From returns the 64 bits of e from bit i up.
func From(e []uint64, i int) (w uint64) {
	at, shift := uint(i)/64, uint(i)%64
	if at < uint(len(e)) {
		w = e[at] >> shift
	}
	if at+1 < uint(len(e)) {
		w |= e[at+1] << 1 << (63 - shift)
	}
	return w
}

// Next returns the longest odd number of at most width bits that starts at
// the highest 1 below bit end of e, and the position of its lowest bit. If there
// is no such 1, both are 0.
func Next(e []uint64, end, width int) (value, low int) {
	for ; end > 0; end = low {
		low = max(end-64, 0)
		if below := From(e, low) << (64 - (end - low)); below != 0 {
			end -= bits.LeadingZeros64(below)
			low = max(end-width, 0)
			window := From(e, low) & (1<<(end-low) - 1)
			zeros := bits.TrailingZeros64(window)
			return int(window >> zeros), low + zeros
		}
	}
	return 0, 0
}
