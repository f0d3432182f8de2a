package natural

import (
	"fmt"
	"math/rand/v2"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/prime"
)

// ProbablyPrime reports whether x passes the Baillie–PSW test and then the given
// number of Miller–Rabin rounds. A prime always does; 0 and 1 are not prime.
//
// Below 2^64 the answer is exact. Above, no composite is known to pass with 0
// rounds, and since each round draws a fresh random base, one that did would
// pass with probability at most 4^−rounds. It panics with [ErrNegative] if rounds
// is negative. It is not constant-time, so it is not for secret keys.
func (x Natural) ProbablyPrime(rounds int) bool { return x.probablyPrime(nil, rounds) }

const primesBelow64 uint64 = 1<<2 | 1<<3 | 1<<5 | 1<<7 | 1<<11 | 1<<13 | 1<<17 | 1<<19 | 1<<23 |
	1<<29 | 1<<31 | 1<<37 | 1<<41 | 1<<43 | 1<<47 | 1<<53 | 1<<59 | 1<<61

func (x Natural) probablyPrime(j *job.Job, rounds int) bool {
	if rounds < 0 {
		panic(fmt.Errorf("%w: %d rounds", ErrNegative, rounds))
	}
	switch {
	case x.small < 64 && x.isSmall():
		return primesBelow64>>x.small&1 == 1
	case x.Head() == 0:
		return false
	case !x.isSmall():
		return !prime.HasFactor(j, x.long(), trialLimit(x.BitLen())) && x.passesTests(j, rounds)
	}
	if isPrime, known := prime.IsSmallPrime(x.small); known {
		return isPrime
	}
	return !prime.WordHasFactor(x.small) && x.passesTests(j, 0)
}

// trialLimit balances a division by p, which settles one number in p, against a
// modular power, which costs about bits² times as much.
func trialLimit(bits int) uint64 {
	n := uint64(min(bits, trialBits))
	return 53 + n*n/512
}

// trialBits is the length from which no more primes are tried. Tests lower it.
var trialBits = 1 << 16

// passesTests is ProbablyPrime without the trial division, for an odd x > 3.
func (x Natural) passesTests(j *job.Job, rounds int) bool {
	if x.isSmall() { // every base-2 pseudoprime below 2^64 is known, and fails the Lucas test
		m := Modulus{value: x}
		return m.isStrongProbablePrime(j, New(2)) && m.isLucasProbablePrime(j)
	}
	j, scratch := borrow(j)
	defer scratch.end()
	m := newModulus(j, x, mul.KeepInScratch)
	if !m.isStrongProbablePrime(j, New(2)) || !m.isLucasProbablePrime(j) {
		return false
	}
	for range rounds {
		if !m.isStrongProbablePrime(j, randomBase(x)) {
			return false
		}
	}
	return true
}

// randomBase returns a number from 2 to x − 2, uniform to within 2^−64.
func randomBase(x Natural) Natural {
	words := make([]uint64, min(len(x.long())+1, maxWords))
	for i := range words {
		words[i] = rand.Uint64()
	}
	return own(words).Mod(x.minus(New(3))).Add(New(2))
}

// isStrongProbablePrime is one round of Miller and Rabin. With m − 1 = odd·2^twos,
// a prime makes base^odd 1, or makes it −1 after fewer than twos squarings.
func (m *Modulus) isStrongProbablePrime(j *job.Job, base Natural) bool {
	minusOne := m.value.minus(New(1))
	twos := minusOne.TrailingZeroBits()
	y := m.pow(j, base, minusOne.Rsh(twos))
	if y == New(1) {
		return true
	}
	for ; twos > 1 && y != minusOne; twos-- {
		y = m.mul(j, y, y)
	}
	return y == minusOne
}

// isLucasProbablePrime is the extra strong Lucas test (Grantham, "Frobenius
// pseudoprimes", 2001) of an odd m > 1. With m + 1 = odd·2^twos, a prime has
// U(odd) = 0 and V(odd) = ±2, or V(odd·2^i) = 0 for some i < twos − 1.
func (m *Modulus) isLucasProbablePrime(j *job.Job) bool {
	p, found := m.lucasParameter(j)
	if !found {
		return false
	}
	half, two := m.value.Rsh(1).Inc(), New(2)
	doublings := half.TrailingZeroBits()
	v, next := m.lucas(j, p, half.Rsh(doublings))
	// (p² − 4)·U(k) = 2·V(k+1) − p·V(k), so U(k) = 0 if V(k+1) = ±p with the same sign.
	if v == two && next == m.reduce(j, p) || m.Add(v, two).IsZero() && m.Add(next, p).IsZero() {
		return true
	}
	for ; doublings > 1 && !v.IsZero(); doublings-- {
		v = m.Sub(m.mul(j, v, v), two)
	}
	return doublings > 0 && v.IsZero()
}

// lucasParameter returns Baillie's choice, the least p ≥ 3 with (p² − 4 | m) = −1,
// or false if the search shows m to be composite. Only a square has no such p.
func (m *Modulus) lucasParameter(j *job.Job) (Natural, bool) {
	for p := uint64(3); ; p++ {
		switch New(p*p-4).jacobi(j, m.value) {
		case -1:
			return New(p), true
		case 0: // a factor of (p − 2)(p + 2), which for a prime m must be m itself
			if !New(p*p-4).mod(j, m.value).IsZero() {
				return Natural{}, false
			}
		}
		if p == patience {
			if _, r := m.value.sqrtRem(j); r.IsZero() {
				return Natural{}, false
			}
		}
	}
}

// NextPrime returns the least number above x that passes ProbablyPrime(0). It is
// not constant-time, so it is not for secret keys.
func (x Natural) NextPrime() Natural { return x.nextPrime(nil) }

func (x Natural) nextPrime(j *job.Job) Natural {
	if x.BitLen() <= 1 {
		return New(2)
	}
	start := x.Add(New(1 + uint64(x.Head())))
	for ; start.isSmall(); start = start.Add(New(2)) {
		if start.probablyPrime(j, 0) {
			return start
		}
	}
	// The mean gap is 0.69 times the length, so one window in twenty has no prime.
	// One division serves the whole window, which makes more primes worth trying.
	composite := make([]bool, min(start.BitLen(), 1<<20))
	limit := min(trialLimit(start.BitLen())*uint64(len(composite))/16, uint64(trialBits)*uint64(trialBits)/4)
	for ; ; start = start.Add(New(2 * uint64(len(composite)))) {
		clear(composite)
		prime.Strike(j, composite, start.long(), limit)
		for i, struck := range composite {
			if struck {
				continue
			}
			if candidate := start.Add(New(2 * uint64(i))); candidate.passesTests(j, 0) {
				return candidate
			}
		}
	}
}
