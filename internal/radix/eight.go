package radix

// Digits are converted eight at a time, as the bytes of a word with the first lowest.

const (
	eachByte  = 0x0101010101010101
	topBits   = 0x80 * eachByte
	lowBytes  = 0x00ff00ff00ff00ff
	lowHalves = 0x0000ffff0000ffff
)

// eightBytes returns the first eight bytes of s.
func eightBytes(s string) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

// firstEight returns the first n bytes of s, behind zeros that make them eight. n is from
// 1 to 8 and leaves whole eights of s, which has at least one.
func firstEight(s string) (w uint64, n uint) {
	n = uint(len(s)-1)%8 + 1
	return eightBytes(s)<<((64-8*n)&63) | '0'*eachByte>>8>>((8*n-8)&63), n
}

// A run is some consecutive characters. Adding from or past to a byte of ASCII sets its
// top bit if it is at least the first, or beyond the last.
type run struct{ from, past uint64 }

func newRun(first byte, count int) run {
	from := uint64(0x80 - first)
	return run{from * eachByte, (from - uint64(max(count, 0))) * eachByte}
}

// holds sets the top bit of the bytes of w that are in r. After one that is not ASCII, they mean nothing.
func (r run) holds(w uint64) uint64 { return (w + r.from) &^ (w + r.past) }

// nonDigits returns the top bits of the bytes that are not digits. Only the lowest
// is reliable, since a byte outside ASCII may carry into those after it.
func (b *Base) nonDigits(w uint64) uint64 {
	return (w | ^(b.figures.holds(w) | b.lower.holds(w) | b.upper.holds(w))) & topBits
}

// allDecimal reports whether all eight bytes are digits.
func allDecimal(w uint64) bool { return maybeOthers(w)&topBits == 0 }

// maybeOthers has the top bit of some byte set unless all eight are decimal digits: the
// first that is not one borrows, or passes 127, in one of the two terms.
func maybeOthers(w uint64) uint64 { return (w - '0'*eachByte) | (w + (0x7f-'9')*eachByte) }

// readDecimals joins eight digits into pairs, the pairs into fours, and those into one.
func readDecimals(w uint64) uint64 {
	w = (w & (0x0f * eachByte)) * (10<<8 + 1) >> 8
	w = (w & lowBytes) * (100<<16 + 1) >> 16
	return (w & lowHalves) * (10000<<32 + 1) >> 32
}

// readEight is readDecimals for any base. The low five bits of a figure are 16 more
// than its value, and those of a letter count from 1.
func (b *Base) readEight(w uint64) uint64 {
	w = w&(0x1f*eachByte) + w>>6&eachByte*25 + ^w>>5&eachByte*b.upperExtra - 16*eachByte
	w = w&lowBytes*b.base + w>>8&lowBytes
	w = w&lowHalves*b.squared + w>>16&lowHalves
	return uint64(uint32(w))*b.fourth + w>>32
}

// writeDecimals is the reverse of readDecimals, for v < 10^8. The products with
// 5243/2^19 and 103/2^10 divide by 100 and by 10, exactly over these ranges.
func writeDecimals(v uint64) uint64 {
	high := v / 10000
	v = high | (v-10000*high)<<32
	high = v * 5243 >> 19 & 0x0000007f0000007f
	v = high | (v-100*high)<<16
	high = v * 103 >> 10 & 0x000f000f000f000f
	return high | (v-10*high)<<8 | '0'*eachByte
}

// A spreader writes eight digits of a base that is a power of two. In each of three steps, it
// halves the groups of digits: those under its mask stay, and a product moves the others up.
type spreader struct{ all, fours, twos, ones, byFours, byTwos, byOnes uint64 }

func newSpreader(width uint) spreader {
	low := func(n uint) uint64 { return 1<<(n*width) - 1 }
	return spreader{low(8), low(4), low(2) * (1<<32 + 1), low(1) * 0x0001000100010001, 1<<(32-4*width) - 1, 1<<(16-2*width) - 1, 1<<(8-width) - 1}
}

// write returns the eight low digits of v, with the last lowest.
func (s *spreader) write(v uint64) uint64 {
	v &= s.all
	v += v &^ s.fours * s.byFours
	v += v &^ s.twos * s.byTwos
	v += v &^ s.ones * s.byOnes
	return v + '0'*eachByte + (v+(0x80-10)*eachByte)>>7&eachByte*('a'-'0'-10)
}
