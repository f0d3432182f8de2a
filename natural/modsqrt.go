package natural

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/mul"
)

// ModSqrt returns the lesser square root of x modulo the prime p, or zero and
// false if there is none. It panics with [ErrDivisionByZero] if p is 0.
//
// If p is not prime it still ends, and any number it returns is a root, but
// false no longer means that there is none. It is not constant-time, so it is
// not for secret keys.
func (x Natural) ModSqrt(p Natural) (Natural, bool) { return x.modSqrt(nil, p) }

func (x Natural) modSqrt(j *job.Job, p Natural) (Natural, bool) {
	if x.isVeryLong() && p.isVeryLong() {
		var scratch lease
		j, scratch = borrowForModulus(j, p)
		defer scratch.end()
	}
	m := newModulus(j, p, mul.KeepNothing)
	if x = m.reduce(j, x); x.BitLen() <= 1 {
		return x, true
	}
	if p.Head() == 0 || x.jacobi(j, p) != 1 {
		return Natural{}, false
	}
	root := m.rootIfPrime(j, x)
	if m.mul(j, root, root) != x {
		return Natural{}, false
	}
	if other := p.minus(root); other.Cmp(root) < 0 {
		return other, true
	}
	return root, true
}

// patience is how many even chances may fail before their premise is checked.
const patience = 40

// rootIfPrime returns a square root of the square x if m is an odd prime, and some residue if not.
func (m *Modulus) rootIfPrime(j *job.Job, x Natural) Natural {
	p := m.value
	switch p.lowWord() % 8 {
	case 3, 7:
		return m.pow(j, x, p.Rsh(2).Inc())
	case 5: // Atkin: 2x is no square, so i = (2x)^((p−1)/4) is a root of −1, and (i − 1)² = −2i.
		twice := m.Add(x, x)
		b := m.pow(j, twice, p.Rsh(3))
		i := m.mul(j, twice, m.mul(j, b, b))
		return m.mul(j, m.mul(j, x, b), m.Sub(i, New(1)))
	}
	// Müller, "On the computation of square roots in finite fields" (2004): if
	// x·t² − 4 is no square, term (p−1)/4 of the Lucas sequence of x·t² − 2 is a
	// root of x·t². The time does not depend on the power of two in p − 1.
	for t := New(1); t != New(patience) || p.probablyPrime(j, 0); t = t.Inc() {
		scaled := m.mul(j, x, t.Square())
		if m.Sub(scaled, New(4)).jacobi(j, p) == -1 {
			root, _ := m.lucas(j, m.Sub(scaled, New(2)), p.Rsh(2))
			overT, _ := t.modInverse(j, p)
			return m.mul(j, root, overT)
		}
	}
	return Natural{}
}
