package natural

import (
	"fmt"

	"example.com/bignum/internal/div"
	"example.com/bignum/internal/gcd"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
)

// GCD returns the greatest common divisor of x and y. If one is 0, that is the
// other. It is not constant-time.
func (x Natural) GCD(y Natural) Natural { return x.gcd(nil, y) }

// GCD is like [Natural.GCD] for the absolute values of x and y.
func (x Int) GCD(y Int) Natural { return x.abs.GCD(y.abs) }

func (x Natural) gcd(j *job.Job, y Natural) Natural {
	if len(x.limbs) < len(y.limbs) {
		x, y = y, x
	}
	switch {
	case y.IsZero():
		return x
	case x.isSmall():
		return New(gcd.Word(x.small, y.small))
	case y.isSmall():
		return New(gcd.Word(x.mod(j, y).small, y.small))
	}
	j, scratch := borrow(j)
	defer scratch.end()
	return copyOf(gcd.GCD(j, x.long(), y.long()))
}

// LCM returns the least common multiple of x and y, which is 0 if either is.
func (x Natural) LCM(y Natural) Natural { return x.lcm(nil, y, MaxBits) }

func (x Natural) lcm(j *job.Job, y Natural, limit int) Natural {
	if x.IsZero() || y.IsZero() {
		return Natural{}
	}
	if len(x.limbs) < len(y.limbs) {
		x, y = y, x
	}
	y = y.div(j, x.gcd(j, y))
	if x.BitLen() > limit-y.BitLen() {
		checkProduct(x, y, limit)
	}
	return x.mul(j, y)
}

// ExtendedGCD returns g = x.GCD(y) and the cofactors for which g = a·x + b·y.
// They are the ones from Euclid's algorithm, as in math/big: each is 0, 1, or at
// most half of the other number over g. It is not constant-time.
func (x Natural) ExtendedGCD(y Natural) (g Natural, a, b Int) { return x.extendedGCD(nil, y) }

func (x Natural) extendedGCD(j *job.Job, y Natural) (g Natural, a, b Int) {
	switch {
	case bothSmall(x, y):
		g, a, b, negative := gcd.ExtendedWord(x.small, y.small)
		return New(g), signed(New(a), negative), signed(New(b), !negative)
	case len(x.limbs) < len(y.limbs): // the shorter cofactor is the cheaper one to follow
		g, b, a = y.extendedGCD(j, x)
		return g, a, b
	case y.IsZero():
		return x, NewInt(1), Int{}
	}
	g, a = x.cofactor(j, y)
	return g, a, otherCofactor(j, a, x, y, g)
}

// otherCofactor returns (g − a·x)/y. It works in scratch, where a·x may pass MaxBits.
func otherCofactor(j *job.Job, a Int, x, y, g Natural) Int {
	if a.IsZero() {
		return NewInt(1)
	}
	j, scratch := borrow(j)
	defer scratch.end()
	gcd.Expect(j, x.long(), y.long())
	product, d := mul.Scratch(j, a.abs.scratchWords(j), x.long()), y.scratchWords(j)
	if a.negative { // otherwise the floor drops g, which is below y
		limb.AddTo(product, g.scratchWords(j))
	}
	b := j.Words(len(product) - len(d) + 1)
	div.DivMod(j, b, nil, product, d)
	return signed(copyOf(b), !a.negative)
}

// cofactor returns g and a of ExtendedGCD, for nonzero x and y.
func (x Natural) cofactor(j *job.Job, y Natural) (g Natural, a Int) {
	if y.isSmall() {
		g, a, _, negative := gcd.ExtendedWord(x.mod(j, y).small, y.small)
		return New(g), signed(New(a), negative)
	}
	j, scratch := borrow(j)
	defer scratch.end()
	gWords, aWords, negative := gcd.Extended(j, x.scratchWords(j), y.long())
	return copyOf(gWords), Int{copyOf(aWords), negative}
}

// ModInverse returns the z below m with x·z ≡ 1 modulo m, or zero and false if x
// and m have a common factor. Modulo 1 every number has the inverse 0. It panics
// with [ErrDivisionByZero] if m is 0.
//
// It is not constant-time, so it is not for secret keys.
func (x Natural) ModInverse(m Natural) (Natural, bool) { return x.modInverse(nil, m) }

func (x Natural) modInverse(j *job.Job, m Natural) (Natural, bool) {
	checkModulus(m)
	if x.IsZero() {
		return x, m == New(1)
	}
	switch g, a := x.cofactor(j, m); {
	case g != New(1):
		return Natural{}, false
	case a.negative:
		return m.minus(a.abs), true
	default:
		return a.abs, true
	}
}

// Jacobi returns the Jacobi symbol (x | y): 0 if x and y have a common factor,
// and otherwise +1 or −1. For a prime y, +1 means that x is a square modulo y.
// It panics with [ErrArgument] if y is even; for 0 the error is also [ErrDivisionByZero].
func Jacobi(x Int, y Natural) int { return jacobi(nil, x, y) }

var errEvenJacobi = fmt.Errorf("%w: the Jacobi symbol needs an odd modulus", ErrArgument)

func jacobi(j *job.Job, x Int, y Natural) int {
	if y.IsZero() {
		panic(fmt.Errorf("%w: %w", ErrDivisionByZero, errEvenJacobi))
	}
	if y.Head() == 0 {
		panic(errEvenJacobi)
	}
	if x.negative && y.lowWord()%4 == 3 {
		return -x.abs.jacobi(j, y)
	}
	return x.abs.jacobi(j, y)
}

func (x Natural) jacobi(j *job.Job, y Natural) int {
	switch {
	case y.isSmall():
		return gcd.JacobiWord(x.mod(j, y).small, y.small)
	case x.IsZero():
		return 0
	}
	j, scratch := borrow(j)
	defer scratch.end()
	return gcd.Jacobi(j, x.scratchWords(j), y.long())
}
