package siqs

import (
	"math/bits"

	"example.com/bignum/natural"
)

// A family is the polynomials Q(x) = Ax² + Bx + C with one lead A and B² − 4AC = kn.
//
// For each prime q of A there is a term that is a root of kn modulo q and a multiple of A's other
// primes. Any sum B = ±term₀ ± term₁ ± … is then a root of kn modulo A. The polynomials are taken
// in the order of a Gray code, so each changes the sign of one term, and the roots of Q modulo a
// prime move by a shift that is known in advance. That is the "self-initialising" in the name.
type family struct {
	*factorBase
	lead    lead
	b, c    natural.Int
	terms   []natural.Int
	shifts  [][]uint32 // shifts[t][i] is terms[t]/A modulo prime i
	strides []stride   // one for each prime
	taken   uint       // how many polynomials have been taken
}

// A stride says where a prime divides the current polynomial: at two places in the interval, and
// every p places after them. Place 0 is x = −length/2.
type stride struct {
	p, first, second uint32
	rounds           uint16 // how many times p fits into the interval
	log              uint8  // of p to base 2, or 0 if p divides A and so has no stride
}

func (s *stride) startsAt(place uint32) bool { return place == s.first || place == s.second }

func logOf(p uint32) uint8 { return uint8(bits.Len64(uint64(p)*uint64(p)) / 2) }

// startFamily prepares the polynomials of a new lead.
func (f *family) startFamily(l lead) {
	f.lead, f.taken = l, 0
	f.b, f.terms = natural.Int{}, f.terms[:0]
	for len(f.shifts) < len(l.factors) {
		f.shifts = append(f.shifts, make([]uint32, len(f.primes)))
	}
	var factors, weights [maxLeadFactors]uint64 // a term is its weight times the other factors
	for t, i := range l.factors {
		q := f.primes[i]
		factors[t] = uint64(q.p)
		others := l.a.Div(natural.New(factors[t]))
		weights[t] = q.reduce(uint64(q.root) * q.inverse(others.Mod(natural.New(factors[t])).Word(0)))
		f.terms = append(f.terms, others.Mul(natural.New(weights[t])).Int())
		f.b = f.b.Add(f.terms[t])
	}
	// B must be odd to be a root modulo 4A. A change of sign keeps it so.
	added := uint64(1 - f.b.Bit(0))
	if added == 1 {
		f.b = f.b.Add(l.a.Int())
	}
	for i := firstOdd; i < len(f.primes); i++ {
		f.startPrime(i, factors[:len(l.factors)], weights[:len(l.factors)], added)
	}
}

// maxLeadFactors is more than a lead has at MaxBits.
const maxLeadFactors = 20

// startPrime finds the shifts of prime i, and its stride for B = added·A + term₀ + term₁ + ….
// A shift is a weight divided by its factor, and one inverse serves all the factors.
func (f *family) startPrime(i int, factors, weights []uint64, added uint64) {
	prime := f.primes[i]
	p := uint64(prime.p)
	var before [maxLeadFactors]uint64 // the product of the factors before each
	a := uint64(1)
	for t, q := range factors {
		before[t] = a
		a = prime.reduce(a * q)
	}
	inverseOfA := prime.inverse(a)
	inverse, bOverA := inverseOfA, added
	for t := len(factors) - 1; t >= 0; t-- {
		shift := prime.reduce(inverse * before[t] * weights[t])
		f.shifts[t][i] = uint32(shift)
		bOverA += shift
		inverse = prime.reduce(inverse * factors[t])
	}

	// The roots are x = (−B ± root)/2A.
	half := (p + 1) / 2
	middle := prime.reduce(uint64(f.length/2) + (p-half)*bOverA)
	offset := prime.reduce(uint64(prime.root) * inverseOfA * half)
	s := &f.strides[i]
	s.first, s.second = uint32(prime.reduce(middle+offset)), uint32(prime.reduce(middle+p-offset))
	s.log = logOf(prime.p)
	if a == 0 {
		s.log = 0
	}
}

// nextPolynomial moves to the next polynomial, or the first, and reports false if there is none left.
// The last term keeps its sign, since −B gives the same values as B.
func (f *family) nextPolynomial() bool {
	if f.taken == 1<<(len(f.terms)-1) {
		return false
	}
	if f.taken > 0 {
		t := bits.TrailingZeros(f.taken)
		if f.taken>>(t+1)%2 == 0 {
			f.b = f.b.Sub(f.terms[t].Lsh(1))
			advance(f.strides, f.shifts[t])
		} else {
			f.b = f.b.Add(f.terms[t].Lsh(1))
			retreat(f.strides, f.shifts[t])
		}
	}
	f.taken++
	f.c = f.b.Square().Sub(f.kn.Int()).Quo(f.lead.a.Lsh(2).Int())
	return true
}

// advance adds a shift to the places of each stride. Of two candidates the wrong one wraps round, and so is greater.
func advance(strides []stride, shifts []uint32) {
	for i, shift := range shifts[:len(strides)] {
		s := &strides[i]
		s.first = min(s.first+shift, s.first+shift-s.p)
		s.second = min(s.second+shift, s.second+shift-s.p)
	}
}

// retreat undoes advance.
func retreat(strides []stride, shifts []uint32) {
	for i, shift := range shifts[:len(strides)] {
		s := &strides[i]
		s.first = min(s.first-shift, s.first-shift+s.p)
		s.second = min(s.second-shift, s.second-shift+s.p)
	}
}
