package residue

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mont"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/temp"
)

// split is the Form modulo odd·2^twos. Montgomery's form needs an odd modulus, so an element has two
// parts: one modulo odd, and after that one modulo 2^twos. Each part has its own R, and so the whole has R = 1.
type split struct {
	odd Ring
	low truncating
	at  int // where the second part starts
}

// repaysSplitting reports whether the even m is short enough for Montgomery's form, or has so many low zeros that
// dividing by its odd part is much faster. On the heap, the divisor for that part is kept beside the one
// for m. It must then be at most a third as long, to stay within a Budget's memory.
func repaysSplitting(m []uint64, keep mul.Keep) bool {
	leastZeros := len(m) / 8
	if keep == mul.KeepOnHeap {
		leastZeros = len(m) * 2 / 3
	}
	return len(m) <= scalarLimit || mont.SuitsVector(m) || limb.LowZeroWords(m) >= leastZeros
}

func newSplit(j *job.Job, m []uint64, keep mul.Keep) split {
	twos := limb.TrailingZeros(m)
	odd := keep.Words(j, len(m)-twos/64)
	limb.Rsh(odd, m[twos/64:], uint(twos%64))
	part := New(j, limb.Trim(odd), mul.KeepNothing)
	form := part.fastestForm(j, keep)
	return split{Ring{form, part}, truncating{twos}, form.Len()}
}

func (s *split) Len() int { return s.at + s.low.Len() }
func (*split) Shift() int { return 0 }

func (s *split) Pack(j *job.Job, z, x []uint64) {
	s.odd.Enter(j, z[:s.at], x)
	s.low.Pack(j, z[s.at:], x)
}

// Unpack joins the parts a and b by the Chinese remainder theorem, as a + odd·((b − a)/odd modulo 2^twos).
func (s *split) Unpack(j *job.Job, x []uint64) []uint64 {
	a, odd := s.odd.Number(j, x[:s.at]), s.odd.Words()
	multiplier := s.low.element(j, a)
	limb.Sub(multiplier, x[s.at:], multiplier)
	mulLow(j, multiplier, multiplier, s.low.inverseRoot(j, odd, 1, nil))
	return temp.Add(j, a, temp.Mul(j, odd, s.low.truncate(multiplier)))
}

// lowPart returns the second part of an element. Nearly always it is one word, and a call would take longer than its arithmetic.
func (s *split) lowPart(x rawmem.Array) rawmem.Array { return rawmem.From(x, uint(s.at)) }

func (s *split) Mul(j *job.Job, z, x, y rawmem.Array) {
	if s.low.bits <= 64 {
		s.lowPart(z)[0] = s.lowPart(x)[0] * s.lowPart(y)[0]
	} else {
		s.low.Mul(j, s.lowPart(z), s.lowPart(x), s.lowPart(y))
	}
	s.odd.Form.Mul(j, z, x, y)
}

func (s *split) Add(z, x, y rawmem.Array) {
	if s.low.bits <= 64 {
		s.lowPart(z)[0] = s.lowPart(x)[0] + s.lowPart(y)[0]
	} else {
		s.low.Add(s.lowPart(z), s.lowPart(x), s.lowPart(y))
	}
	s.odd.Form.Add(z, x, y)
}

func (s *split) Sub(z, x, y rawmem.Array) {
	if s.low.bits <= 64 {
		s.lowPart(z)[0] = s.lowPart(x)[0] - s.lowPart(y)[0]
	} else {
		s.low.Sub(s.lowPart(z), s.lowPart(x), s.lowPart(y))
	}
	s.odd.Form.Sub(z, x, y)
}

func (s *split) Equal(x, y []uint64) bool {
	return s.low.Equal(x[s.at:], y[s.at:]) && s.odd.Equal(x[:s.at], y[:s.at])
}
