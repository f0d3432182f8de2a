package radix

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// Text returns the digits of the trimmed x, after a minus sign if it is negative. x does not escape, and j may be nil.
func (b *Base) Text(j *job.Job, x []uint64, negative bool) string {
	if len(x) <= 2 {
		return string(b.doubleText(new([doubleRoom]byte), x, negative))
	}
	n := b.textRoom(x, negative)
	return rawmem.Text(b.longText(j, rawmem.Bytes(rawmem.Dirty((n + 7) / 8))[:n], x, negative))
}

// Append appends to dst what [Base.Text] returns.
func (b *Base) Append(dst []byte, x []uint64, negative bool) []byte {
	if len(x) <= 2 {
		return append(dst, b.doubleText(new([doubleRoom]byte), x, negative)...)
	}
	j := job.Start()
	defer j.Finish()
	return append(dst, b.longText(j, j.Bytes(b.textRoom(x, negative)), x, negative)...)
}

// doubleText returns the text of up to two words, as the end of room.
func (b *Base) doubleText(room *[doubleRoom]byte, x []uint64, negative bool) []byte {
	return withSign(room[:], b.formatDouble(room, double.Of(x)), negative)
}

// textRoom bounds the length of the text of the nonzero x.
func (b *Base) textRoom(x []uint64, negative bool) int {
	if negative {
		return 1 + b.MaxDigits(limb.BitLen(x))
	}
	return b.MaxDigits(limb.BitLen(x))
}

// longText returns the text of the nonzero x, as the end of room, whose length textRoom gives.
func (b *Base) longText(j *job.Job, room []byte, x []uint64, negative bool) []byte {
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
