package radix

import (
	"encoding/binary"
	"math"
	"math/bits"
)

// Decimal chunks are converted eight digits at a time, as the bytes of a word.
const (
	decimalChunk = 19
	eachByte     = 0x0101010101010101
)

// eightBytes returns the first eight bytes of s, the first lowest.
func eightBytes(s string) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

// allDecimal reports whether all eight bytes are digits: each has 3 as its high
// half, and still has after adding 6.
func allDecimal(w uint64) bool {
	const highHalves = 0xf0 * eachByte
	return w&highHalves|(w+6*eachByte)&highHalves>>4 == 0x33*eachByte
}

// Span returns the number of digits that s starts with.
func (b *Base) Span(s string) int {
	n := 0
	if b.base == 10 {
		for n+8 <= len(s) && allDecimal(eightBytes(s[n:])) {
			n += 8
		}
	}
	for n < len(s) && b.IsDigit(s[n]) {
		n++
	}
	return n
}

// readEight joins eight digits into pairs, the pairs into fours, and those into one.
func readEight(w uint64) uint64 {
	w = (w & (0x0f * eachByte)) * (10<<8 + 1) >> 8
	w = (w & 0x00ff00ff00ff00ff) * (100<<16 + 1) >> 16
	return (w & 0x0000ffff0000ffff) * (10000<<32 + 1) >> 32
}

// writeEight is the reverse of readEight, for v < 10^8. The products with
// 5243/2^19 and 103/2^10 divide by 100 and by 10, exactly over these ranges.
func writeEight(v uint64) uint64 {
	high := v / 10000
	v = high | (v-10000*high)<<32
	high = v * 5243 >> 19 & 0x0000007f0000007f
	v = high | (v-100*high)<<16
	high = v * 103 >> 10 & 0x000f000f000f000f
	return high | (v-10*high)<<8 | '0'*eachByte
}

// readChunk returns the value of up to chunkDigits digits.
func (b *Base) readChunk(s string) (v uint64) {
	if b.base == 10 {
		for ; len(s) >= 8; s = s[8:] {
			v = v*1e8 + readEight(eightBytes(s))
		}
	}
	for i := range len(s) {
		v = v*b.base + uint64(b.values[s[i]])
	}
	return v
}

// writeChunk fills out with the low digits of the chunk v.
func (b *Base) writeChunk(out []byte, v uint64) {
	i := len(out)
	if b.base == 10 && i == decimalChunk { // three conversions that do not wait for each other
		high, middle := uint32(v/1e16), v/1e8
		out[0], out[1], out[2] = byte('0'+high/100), byte('0'+high/10%10), byte('0'+high%10)
		binary.LittleEndian.PutUint64(out[3:], writeEight(middle-uint64(high)*1e8))
		binary.LittleEndian.PutUint64(out[11:], writeEight(v-middle*1e8))
		return
	}
	if b.base == 10 {
		for ; i >= 8; i, v = i-8, v/1e8 {
			binary.LittleEndian.PutUint64(out[i-8:], writeEight(v%1e8))
		}
		for ; i > 0; i, v = i-1, v/10 {
			out[i-1] = byte('0' + v%10)
		}
	}
	for ; i > 0; i, v = i-1, v/b.base {
		out[i-1] = alphabet[v%b.base]
	}
}

// FormatWord writes the digits of v at the end of room, which has at least 64
// bytes, and returns where they start. It may write zeros before them.
func (b *Base) FormatWord(room []byte, v uint64) int {
	i := len(room)
	if b.base == 10 {
		for ; v >= 1e8; i, v = i-8, v/1e8 {
			binary.LittleEndian.PutUint64(room[i-8:], writeEight(v%1e8))
		}
		first := writeEight(v)
		binary.LittleEndian.PutUint64(room[i-8:], first)
		return i - 8 + min(bits.TrailingZeros64(first-'0'*eachByte)/8, 7)
	}
	for ; v >= b.base; i-- {
		if b.bits != 0 {
			room[i-1], v = alphabet[v&(b.base-1)], v>>(b.bits&63)
		} else {
			room[i-1], v = alphabet[v%b.base], v/b.base
		}
	}
	room[i-1] = alphabet[v]
	return i - 1
}

// DecimalWord returns the value of s if it is 1 to 20 decimal digits that fit a word.
func DecimalWord(s string) (v uint64, ok bool) {
	if len(s) == 0 || len(s) > decimalChunk+1 {
		return 0, false
	}
	for ; len(s) >= 8; s = s[8:] {
		w := eightBytes(s)
		if !allDecimal(w) {
			return 0, false
		}
		v = v*1e8 + readEight(w)
	}
	for i := range len(s) {
		digit := uint64(s[i] - '0')
		if digit > 9 || v > math.MaxUint64/10 || 10*v+digit < digit {
			return 0, false
		}
		v = 10*v + digit
	}
	return v, true
}
