package div

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
)

// isLopsided reports whether a quotient of m words is so much shorter than its divisor of n
// that [byLeadingWords] is the faster way.
func isLopsided(m, n int, remainder bool) bool {
	if remainder {
		return n >= 3*(m+guardWords)
	}
	return n > m+guardWords
}

// guardWords are how much longer than the quotient the leading part of a divisor is.
const guardWords = 2

// byLeadingWords is [DivMod] for a short quotient. It reads the low words of the
// operands only for the remainder, and copies or shifts none of them.
//
// With k words cut from both, the quotient q' is right or one too large, and its remainder
// r' stands for one above (r' − q')·B^k. So q' is right if r' is the longer.
func byLeadingWords(j *job.Job, q, r, x, d []uint64) {
	mark, k := j.Mark(), len(d)-len(q)-guardWords
	leadingRest := j.Words(len(d) - k)
	DivMod(j, q, leadingRest, x[k:], d[k:])
	if r != nil || limb.IsZero(leadingRest[len(q):]) {
		if r == nil {
			r = j.Words(len(d))
		}
		copy(r, x[:k])
		copy(r[k:], leadingRest)
		if subtractProduct(j, r, d[:k], limb.Trim(q)) != 0 {
			limb.Add(r, r, d)
			limb.Decrease(q, 1)
		}
	}
	j.Release(mark)
}

// subtractProduct takes x·y from the longer z, and returns the borrow.
func subtractProduct(j *job.Job, z, x, y []uint64) uint64 {
	if len(y) == 1 {
		j.Tick(len(x))
		return limb.Decrease(z[len(x):], limb.SubMulWord(z[:len(x)], x, y[0]))
	}
	return limb.SubFrom(z, mul.Scratch(j, x, y))
}

// ShortQuotientWords is the longest quotient that [ShortQuotient] takes.
const ShortQuotientWords = 6

// HasShortQuotient reports whether operands of so many words suit [ShortQuotient].
func HasShortQuotient(x, d int) bool {
	m := x - d + 1
	return m > 0 && m <= ShortQuotientWords && isLopsided(m, d, false)
}

// ShortQuotient is the common case of byLeadingWords for the quotient alone. It reports
// whether that was certain. It uses no scratch, and its arguments do not escape.
func ShortQuotient(q, x, d []uint64) (certain bool) {
	var room [ShortQuotientWords + guardWords]uint64
	k, rest := len(d)-len(q)-guardWords, room[:len(q)+guardWords]
	limb.NewHead(d).DivShort(q, rest, x[k:], d[k:])
	return !limb.IsZero(rest[len(q):])
}
