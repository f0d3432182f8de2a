package natural

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/residue"
)

// A Modulus is a number prepared for arithmetic modulo it. It is immutable, so
// goroutines may share it. Operands need not be reduced, and every result is below
// the modulus. The zero Modulus is 0, and its arithmetic panics with [ErrDivisionByZero].
//
// Nothing here is constant-time, so it is not for secret keys.
type Modulus struct {
	value Natural
	long  residue.Modulus // unless value is small
}

// NewModulus prepares m. It returns [ErrDivisionByZero] if m is 0.
func NewModulus(m Natural) (*Modulus, error) {
	if m.IsZero() {
		return nil, ErrDivisionByZero
	}
	j, scratch := borrow(nil)
	defer scratch.end()
	prepared := newModulus(j, m, mul.KeepOnHeap)
	return &prepared, nil
}

// newModulus needs j only to keep something for a long m.
func newModulus(j *job.Job, m Natural, keep mul.Keep) Modulus {
	if m.isSmall() {
		return Modulus{value: m}
	}
	return Modulus{m, residue.New(j, m.long(), keep)}
}

func checkModulus(m Natural) {
	if m.IsZero() {
		panic(ErrDivisionByZero)
	}
}

// ModPow returns x to the power e, modulo m. With e = 0 that is 1 modulo m, for
// x = 0 too. It panics with [ErrDivisionByZero] if m is 0.
//
// It is not constant-time, so it is not for secret keys.
func (x Natural) ModPow(e, m Natural) Natural { return x.modPow(nil, e, m) }

func (x Natural) modPow(j *job.Job, e, m Natural) Natural {
	if m.isVeryLong() && x.Cmp(m) >= 0 && !e.IsZero() { // a division comes before the power
		var scratch lease
		j, scratch = borrowForModulus(j, m)
		defer scratch.end()
	}
	once := newModulus(j, m, mul.KeepNothing)
	return once.pow(j, x, e)
}

func (x Natural) isPowerOfTwo() bool { return int(x.TrailingZeroBits()) == x.BitLen()-1 }

// Natural returns the number that m was made from.
func (m *Modulus) Natural() Natural { return m.value }

// Reduce returns x modulo m, which is never negative.
func (m *Modulus) Reduce(x Int) Natural {
	r := m.reduce(nil, x.abs)
	if x.negative && !r.IsZero() {
		return m.value.minus(r)
	}
	return r
}

// Add returns x + y modulo m.
func (m *Modulus) Add(x, y Natural) Natural {
	x, y = m.reduce(nil, x), m.reduce(nil, y)
	if m.value.isSmall() {
		return m.Sub(x, New(m.value.small-y.small))
	}
	return m.compute(nil, func(j *job.Job, z []uint64) { m.long.Add(z, x.scratchWords(j), y.scratchWords(j)) })
}

// Sub returns x − y modulo m.
func (m *Modulus) Sub(x, y Natural) Natural {
	x, y = m.reduce(nil, x), m.reduce(nil, y)
	switch {
	case x.Cmp(y) >= 0:
		return x.minus(y)
	case m.value.isSmall():
		return New(x.small - y.small + m.value.small)
	}
	return m.compute(nil, func(j *job.Job, z []uint64) {
		limb.SubShorter(z, m.value.long(), y.scratchWords(j))
		limb.AddTo(z, x.scratchWords(j))
	})
}

// Mul returns x·y modulo m.
func (m *Modulus) Mul(x, y Natural) Natural { return m.mul(nil, x, y) }

// Pow returns x to the power e modulo m, as [Natural.ModPow] does.
func (m *Modulus) Pow(x, e Natural) Natural { return m.pow(nil, x, e) }

// Inverse returns the inverse of x modulo m, as [Natural.ModInverse] does.
func (m *Modulus) Inverse(x Natural) (Natural, bool) { return x.modInverse(nil, m.value) }

// compute returns what f leaves in scratch words as long as the long m.
func (m *Modulus) compute(j *job.Job, f func(j *job.Job, z []uint64)) Natural {
	j, scratch := borrow(j)
	defer scratch.end()
	z := j.Words(len(m.value.long()))
	f(j, z)
	return copyOf(z)
}

func (m *Modulus) reduce(j *job.Job, x Natural) Natural {
	switch {
	case x.Cmp(m.value) < 0:
		return x
	case m.value.isSmall():
		return x.mod(j, m.value)
	}
	return m.compute(j, func(j *job.Job, z []uint64) { m.long.Reduce(j, z, x.long()) })
}

func (m *Modulus) mul(j *job.Job, x, y Natural) Natural {
	x, y = m.reduce(j, x), m.reduce(j, y)
	if m.value.isSmall() {
		return New(residue.MulWord(x.small, y.small, m.value.small))
	}
	return m.compute(j, func(j *job.Job, z []uint64) { m.long.Mul(j, z, x.scratchWords(j), y.scratchWords(j)) })
}

func (m *Modulus) pow(j *job.Job, x, e Natural) Natural {
	if e.IsZero() {
		return m.reduce(j, New(1))
	}
	x = m.reduce(j, x)
	length := m.value.BitLen()
	whole := 2 * uint64(length) // a power no longer than one product is formed whole
	if m.value.isVeryLong() {
		whole /= 2 // to bound memory: a longer one is formed in scratch
	}
	switch {
	case x.BitLen() <= 1 || e == New(1):
		return x
	case x.Head() == 0 && m.value.isPowerOfTwo() && e.Cmp(New(uint64(length))) >= 0:
		return Natural{}
	case m.value.isSmall():
		var room [1]uint64
		return New(residue.PowWord(j, x.small, e.wordsIn(&room), m.value.small))
	case e.isSmall() && residue.IsShortPower(e.small, m.value.long()):
		var room [1]uint64
		var z [residue.ShortWords]uint64
		residue.PowShort(z[:], x.wordsIn(&room), e.small, m.value.long())
		return copyOf(z[:])
	case e.isSmall() && e.small <= min(whole, MaxBits)/uint64(x.BitLen()):
		return m.reduce(j, x.pow(j, e.small, MaxBits))
	}
	return m.compute(j, func(j *job.Job, z []uint64) { m.long.Pow(j, z, x.scratchWords(j), e.scratchWords(j)) })
}

// lucas returns terms k and k+1 of the sequence 2, p, … in which each term is p
// times the last less the one before. m is odd, and k is no longer than m.
func (m *Modulus) lucas(j *job.Job, p, k Natural) (v, next Natural) {
	if m.value.isSmall() {
		var room [1]uint64
		v, next := residue.LucasWord(m.reduce(j, p).small, k.wordsIn(&room), m.value.small)
		return New(v), New(next)
	}
	v = m.compute(j, func(j *job.Job, z []uint64) {
		nextWords := j.Words(len(z))
		m.long.Lucas(j, z, nextWords, p.scratchWords(j), k.scratchWords(j))
		next = copyOf(nextWords)
	})
	return v, next
}
