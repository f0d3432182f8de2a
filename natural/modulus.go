package natural

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/residue"
)

// A Modulus is a number prepared for arithmetic modulo it. It is immutable, so
// goroutines may share it. Operands need not be reduced, and every result is below
// the modulus. The zero Modulus is 0, and its arithmetic panics with [ErrDivisionByZero].
//
// Each method takes and returns ordinary numbers. A loop of many operations is several times as
// fast on a [Residue].
//
// Nothing here is constant-time, so it is not for secret keys.
type Modulus struct {
	value Natural
	short residue.Double  // if value is inline
	long  residue.Modulus // otherwise, and always if there is a ring
	ring  *residueRing    // nil in a Modulus that serves only one call
}

// NewModulus prepares m. It returns [ErrDivisionByZero] if m is 0.
//
// If m is k·2^n + 1 or k·2^n − 1 for a k below 2^64, as every Mersenne or Fermat number is, then
// reducing a product takes only linear time.
func NewModulus(m Natural) (*Modulus, error) {
	if m.IsZero() {
		return nil, ErrDivisionByZero
	}
	j, loan := job.Borrow(nil)
	defer loan.End()
	return newModulus(j, m), nil
}

func newModulus(j *job.Job, m Natural) *Modulus {
	prepared, words := &Modulus{value: m}, m.long()
	if m.isInline() {
		prepared.short, words = residue.NewDouble(m.double()), m.Words()
	}
	prepared.long = residue.New(j, words, mul.KeepOnHeap)
	prepared.ring = newResidueRing(prepared.long.Ring(j), m)
	return prepared
}

// modulusForOneCall prepares only what costs next to nothing.
func modulusForOneCall(m Natural) Modulus {
	if m.isInline() {
		return Modulus{value: m, short: residue.NewDouble(m.double())}
	}
	return Modulus{value: m, long: residue.New(nil, m.long(), mul.KeepNothing)}
}

// ModMul returns x·y modulo m. It panics with [ErrDivisionByZero] if m is 0.
//
// It is not constant-time, so it is not for secret keys.
func (x Natural) ModMul(y, m Natural) Natural { return x.modMul(nil, y, m) }

func (x Natural) modMul(j *job.Job, y, m Natural) Natural {
	once := modulusForOneCall(m)
	return once.mul(j, x, y)
}

// ModPow returns x to the power e, modulo m. With e = 0 that is 1 modulo m, for
// x = 0 too. It panics with [ErrDivisionByZero] if m is 0.
//
// It is not constant-time, so it is not for secret keys.
func (x Natural) ModPow(e, m Natural) Natural { return x.modPow(nil, e, m) }

func (x Natural) modPow(j *job.Job, e, m Natural) Natural {
	once := modulusForOneCall(m)
	return once.pow(j, x, e)
}

// Natural returns the number that m was made from.
func (m *Modulus) Natural() Natural { return m.value }

// Reduce returns x modulo m, which is never negative.
func (m *Modulus) Reduce(x Int) Natural {
	if m.dividesPlainly() {
		return x.Mod(m.value.Int()).Abs()
	}
	r := m.reduce(nil, x.Abs())
	if x.isNegative() && !r.IsZero() {
		return m.value.minus(r)
	}
	return r
}

// dividesPlainly reports whether nothing is prepared that would beat an ordinary division by m.
func (m *Modulus) dividesPlainly() bool {
	return len(m.value.long()) <= residue.MaxStackModulus && !m.long.Folds()
}

// Add returns x + y modulo m.
func (m *Modulus) Add(x, y Natural) Natural {
	if bothInline(x, y) && x.double().Less(m.value.double()) && y.double().Less(m.value.double()) {
		return inline(m.short.Add(x.double(), y.double()))
	}
	if a, b, fits := m.asLongResidues(x, y); fits {
		z := rawmem.Dirty(len(m.value.long()))
		m.long.Add(z, a, b)
		return own(z)
	}
	x, y = m.reduce(nil, x), m.reduce(nil, y)
	if max(x.BitLen(), y.BitLen()) < m.value.BitLen()-1 {
		return x.Add(y)
	}
	return m.Reduce(x.Sub(m.value.minus(y))) // the sum itself might pass two words, or MaxBits
}

// Sub returns x − y modulo m.
func (m *Modulus) Sub(x, y Natural) Natural {
	if bothInline(x, y) && x.double().Less(m.value.double()) && y.double().Less(m.value.double()) {
		return inline(m.short.Sub(x.double(), y.double()))
	}
	if a, b, fits := m.asLongResidues(x, y); fits {
		z := rawmem.Dirty(len(m.value.long()))
		m.long.Sub(z, a, b)
		return own(z)
	}
	return m.Reduce(m.reduce(nil, x).Sub(m.reduce(nil, y)))
}

// asLongResidues returns the words of x and y, and whether both are long and below m.
func (m *Modulus) asLongResidues(x, y Natural) (a, b []uint64, fits bool) {
	a, b = x.long(), y.long()
	return a, b, len(a) > 0 && len(b) > 0 && limb.Cmp(a, m.value.long()) < 0 && limb.Cmp(b, m.value.long()) < 0
}

// Mul returns x·y modulo m.
func (m *Modulus) Mul(x, y Natural) Natural { return m.mul(nil, x, y) }

// Square returns x² modulo m.
func (m *Modulus) Square(x Natural) Natural { return m.mul(nil, x, x) }

// Pow returns x to the power e modulo m, as [Natural.ModPow] does.
func (m *Modulus) Pow(x, e Natural) Natural { return m.pow(nil, x, e) }

// Inverse returns the inverse of x modulo m, as [Natural.ModInverse] does.
func (m *Modulus) Inverse(x Natural) (Natural, bool) { return x.modInverse(nil, m.value) }

// compute returns what f leaves in scratch words as long as m.
func (m *Modulus) compute(j *job.Job, f func(j *job.Job, z []uint64)) Natural {
	j, loan := job.Borrow(j)
	defer loan.End()
	z := j.Words(len(m.long.Words()))
	f(j, z)
	return copyDuring(j, z)
}

func (m *Modulus) reduce(j *job.Job, x Natural) Natural {
	switch {
	case x.Cmp(m.value) < 0:
		return x
	case m.dividesPlainly():
		return x.mod(j, m.value)
	}
	return m.compute(j, func(j *job.Job, z []uint64) { m.long.Reduce(j, z, x.long()) })
}

func (m *Modulus) mul(j *job.Job, x, y Natural) Natural {
	checkDivisor(m.value)
	n := len(m.value.long())
	if max(len(x.long()), len(y.long())) > n {
		x, y = m.reduce(j, x), m.reduce(j, y)
	}
	switch {
	case n == 0:
		return inline(m.short.Mul(x.double(), y.double()))
	case x.IsZero() || y.IsZero():
		return Natural{}
	case n <= residue.MaxStackModulus:
		var z [residue.MaxStackModulus]uint64
		m.long.MulShort(z[:n], x.wordsIn(new([inlineWords]uint64)), y.wordsIn(new([inlineWords]uint64)))
		return copyOf(z[:n])
	}
	return m.compute(j, func(j *job.Job, z []uint64) { m.long.Mul(j, z, x.scratchWords(j), y.scratchWords(j)) })
}

func (m *Modulus) pow(j *job.Job, x, e Natural) Natural {
	checkDivisor(m.value)
	if m.value.isInline() {
		return inline(m.short.Pow(j, m.reduce(j, x).double(), e.wordsIn(new([inlineWords]uint64))))
	}
	return m.compute(j, func(j *job.Job, z []uint64) { m.long.Pow(j, z, x.scratchWords(j), e.scratchWords(j)) })
}
