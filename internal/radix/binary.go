package radix

import "example.com/bignum/internal/job"

// bitsRun digits of any power-of-two base fill whole words, and are converted
// between two Ticks. Tests lower it.
var bitsRun = 64 << 12

func (b *Base) runWords() int { return bitsRun / 64 * int(b.bits) }

func (b *Base) formatBitRuns(j *job.Job, out []byte, x []uint64) {
	for ; len(out) > bitsRun && len(x) > b.runWords(); out, x = out[:len(out)-bitsRun], x[b.runWords():] {
		j.Tick(b.runWords())
		b.formatBits(out[len(out)-bitsRun:], x[:b.runWords()])
	}
	b.formatBits(out, x)
}

func (b *Base) parseBitRuns(j *job.Job, z []uint64, s string) {
	for ; len(s) > bitsRun && len(z) > b.runWords(); z, s = z[b.runWords():], s[:len(s)-bitsRun] {
		j.Tick(b.runWords())
		b.parseBits(z[:b.runWords()], s[len(s)-bitsRun:])
	}
	b.parseBits(z, s)
}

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
