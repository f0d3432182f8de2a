package radix

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// DoubleText returns the digits of v, after a minus sign if it is negative, as the end of room.
func (b *Base) DoubleText(room *[DoubleRoom]byte, v double.Word, negative bool) []byte {
	return withSign(room[:], b.FormatDouble(room, v), negative)
}

// TextRoom bounds the length of the text of the trimmed, nonzero x.
func (b *Base) TextRoom(x []uint64, negative bool) int {
	if negative {
		return 1 + b.MaxDigits(limb.BitLen(x))
	}
	return b.MaxDigits(limb.BitLen(x))
}

// Text is DoubleText for the trimmed, nonzero x, and room of the length that TextRoom gives. j may be nil.
func (b *Base) Text(j *job.Job, room []byte, x []uint64, negative bool) []byte {
	start := 0
	if negative {
		start++
	}
	b.Format(j, room[start:], x)
	for room[start] == '0' {
		start++
	}
	return withSign(room, start, negative)
}

func withSign(room []byte, start int, negative bool) []byte {
	if negative {
		start--
		room[start] = '-'
	}
	return room[start:]
}
