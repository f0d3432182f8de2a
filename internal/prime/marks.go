package prime

import "math/bits"

// marks are a row of bits, one for each of a run of odd numbers. A set bit means composite.
type marks []uint64

func (m marks) has(i uint64) bool { return m[i/64]>>(i%64)%2 == 1 }
func (m marks) set(i uint64)      { m[i/64] |= 1 << (i % 64) }

// strike sets every step-th bit from first on. It returns where the next one would fall in a following row.
func (m marks) strike(first, step uint64) (next uint64) {
	i := first
	for ; i/64 < uint64(len(m)); i += step {
		m.set(i)
	}
	return i - 64*uint64(len(m))
}

// strikePairs is strike without every third bit. It sets the bits second − step and second, and
// so on every three steps. It returns where the second bit of a pair would fall in a following row.
func (m marks) strikePairs(second, step uint64) (next uint64) {
	length, i := 64*uint64(len(m)), second
	if i < step && i < length { // the first of this pair was in an earlier row
		m.set(i)
		i += 3 * step
	}
	for ; i/64 < uint64(len(m)); i += 3 * step {
		m.set(i - step)
		m.set(i)
	}
	if i-step < length {
		m.set(i - step)
	}
	return i - length
}

// maxDenseStep bounds the steps that set about a bit in every word, or more.
const maxDenseStep = 128

// strikeDense is strike for first < step ≤ maxDenseStep. The pattern repeats after step words,
// so it is made once and then added a word at a time.
func (m marks) strikeDense(first, step uint64) (next uint64) {
	var room [2 * maxDenseStep]uint64
	period := len(room) / int(step) * int(step)
	pattern := marks(room[:period])
	pattern[:step].strike(first, step)
	for done := int(step); done < period; done *= 2 {
		copy(pattern[done:], pattern[:done])
	}
	for start := 0; start < len(m); start += period {
		m[start:min(start+period, len(m))].or(pattern)
	}
	return (first + step - 64*uint64(len(m))%step) % step
}

// or adds the marks of a pattern that is at least as long as m.
func (m marks) or(pattern marks) {
	i := 0
	for ; i+4 <= len(m); i += 4 {
		z, x := (*[4]uint64)(m[i:i+4]), (*[4]uint64)(pattern[i:i+4])
		z[0], z[1], z[2], z[3] = z[0]|x[0], z[1]|x[1], z[2]|x[2], z[3]|x[3]
	}
	for ; i < len(m); i++ {
		m[i] |= pattern[i]
	}
}

// appendClear appends 2i for each bit i that is clear. m has at most blockWords words.
func (m marks) appendClear(offsets []uint16) []uint16 {
	for i, word := range m {
		for left := ^word; left != 0; left &= left - 1 {
			offsets = append(offsets, uint16(2*(64*i+bits.TrailingZeros64(left))))
		}
	}
	return offsets
}

// firstMultiple returns the least i for which p divides x + 2i, given x modulo the odd p.
func firstMultiple(residue, p uint64) uint64 {
	if residue%2 == 1 {
		return (p - residue) / 2
	}
	if residue == 0 {
		return 0
	}
	return p - residue/2
}
