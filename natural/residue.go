package natural

import (
	"fmt"
	"math/rand/v2"

	"example.com/bignum/internal/gcd"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/residue"
)

// A Residue is a number modulo a [Modulus] that changes in place, for loops of modular arithmetic.
// It stays in the form in which that modulus multiplies fastest, and once it has a modulus its
// operations allocate nothing. [Modulus.Residue] makes one.
//
// As in math/big, a method sets its receiver and returns it, and an operand may be the receiver:
//
//	x.Square(x).Add(x, c) // x = x² + c
//
// The zero value is 0 with no modulus. As an operand it suits any modulus, and as a receiver it takes
// the modulus of its operands, for good. A call on residues of different moduli panics with
// [ErrArgument], and changes nothing. Two Modulus values for the same number are the same modulus.
//
// A Residue prints and marshals as its [Residue.Natural], so it should not be embedded in a struct.
// The modulus is not stored, and so decoding into a Residue gives [ErrArgument]. Decode into a
// Natural, and call [Residue.SetNatural].
//
// A copy by assignment would share its memory, so using the copy panics with [ErrArgument], and go
// vet reports it: call [Residue.Set] instead. Until the original changes, a copy can still be printed
// and marshalled. While one goroutine changes a Residue, no other may use it.
//
// No method can be cancelled. For a long power or inverse, use [Budget.ModPow] or [Budget.ModInverse].
//
// Nothing here is constant-time, so it is not for secret keys.
type Residue struct {
	_ noCopy
	residueIdentity
	ring  *residueRing // nil in the zero value
	first *uint64      // the start of an element of the ring. fmt would show the words of a slice.
}

// A residueRing is what the residues of one Modulus share.
type residueRing struct {
	residue.Ring
	modulus Natural
	zero    []uint64 // the element that stands in for a Residue with no modulus
}

func newResidueRing(r residue.Ring, modulus Natural) *residueRing {
	return &residueRing{r, modulus, make([]uint64, r.Len())}
}

// element returns the words of x, which suits r.
func (r *residueRing) element(x *Residue) []uint64 {
	if x.ring == nil {
		return r.zero
	}
	return rawmem.Slice(x.array(), r.Len())
}

var (
	errResidueCopied = fmt.Errorf("%w: use of a Residue that was copied by value", ErrArgument)
	errMixedModuli   = fmt.Errorf("%w: residues of different moduli", ErrArgument)
	errNoModulus     = fmt.Errorf("%w: the Residue has no modulus; make it with Modulus.Residue", ErrArgument)
)

// commonRing returns the ring of the first residue that has one, or nil.
// It panics if one of them is a copy, or if their moduli differ.
func commonRing(residues ...*Residue) (r *residueRing) {
	for _, x := range residues {
		switch {
		case x.ring == nil:
		case x.self != x:
			panic(errResidueCopied)
		case r == nil:
			r = x.ring
		case r != x.ring && r.modulus != x.ring.modulus:
			panic(errMixedModuli)
		}
	}
	return r
}

// requireRing is commonRing for an operation whose result would depend on the modulus.
func requireRing(residues ...*Residue) *residueRing {
	r := commonRing(residues...)
	if r == nil {
		panic(errNoModulus)
	}
	return r
}

// change returns the words of z for writing. If z has no modulus, it becomes the 0 of r.
func (z *Residue) change(r *residueRing) []uint64 {
	if z.ring == nil {
		z.self, z.version = z, rand.Uint64()
		z.ring, z.first = r, &make([]uint64, r.Stride())[0]
	}
	z.version++
	return r.element(z)
}

// matches reports whether z, x and y are originals with the very same ring, as they are in a loop.
func (z *Residue) matches(x, y *Residue) bool {
	return z.self == z && x.self == x && y.self == y && x.ring == z.ring && y.ring == z.ring
}

func (x *Residue) array() rawmem.Array { return rawmem.ArrayAt(x.first) }

// apply does an operation in all the cases that matches leaves out.
func (z *Residue) apply(operation func(r *residue.Ring, z, x, y []uint64), x, y *Residue) *Residue {
	if r := commonRing(z, x, y); r != nil {
		operation(&r.Ring, z.change(r), r.element(x), r.element(y))
	}
	return z
}

// Residue returns a new Residue with the value x modulo m.
func (m *Modulus) Residue(x Natural) *Residue {
	checkDivisor(m.value)
	z := new(Residue)
	z.change(m.ring)
	return z.SetNatural(x)
}

// SetNatural sets z to x modulo its modulus, and returns z. It panics with [ErrArgument] if z has no modulus.
func (z *Residue) SetNatural(x Natural) *Residue {
	r := requireRing(z)
	j := job.Start()
	defer j.Finish()
	r.Enter(j, z.change(r), x.scratchWords(j))
	return z
}

// Natural returns the value of x, which is below its modulus. Later changes to x do not affect it.
func (x *Residue) Natural() Natural {
	r := commonRing(x)
	if r == nil {
		return Natural{}
	}
	j := job.Start()
	defer j.Finish()
	return copyOf(r.Number(j, r.element(x)))
}

// Equal reports whether x and y have the same value.
func (x *Residue) Equal(y *Residue) bool {
	r := commonRing(x, y)
	return r == nil || r.Equal(r.element(x), r.element(y))
}

// Set sets z to x, and returns z.
func (z *Residue) Set(x *Residue) *Residue {
	if r := commonRing(z, x); r != nil {
		copy(z.change(r), r.element(x))
	}
	return z
}

// Add sets z to x + y, and returns z.
func (z *Residue) Add(x, y *Residue) *Residue {
	if !z.matches(x, y) {
		return z.apply((*residue.Ring).Add, x, y)
	}
	z.version++
	z.ring.Form.Add(z.array(), x.array(), y.array())
	return z
}

// Sub sets z to x − y, and returns z.
func (z *Residue) Sub(x, y *Residue) *Residue {
	if !z.matches(x, y) {
		return z.apply((*residue.Ring).Sub, x, y)
	}
	z.version++
	z.ring.Form.Sub(z.array(), x.array(), y.array())
	return z
}

// Neg sets z to −x, and returns z.
func (z *Residue) Neg(x *Residue) *Residue {
	if r := commonRing(z, x); r != nil {
		r.Sub(z.change(r), r.zero, r.element(x))
	}
	return z
}

// Mul sets z to x·y, and returns z.
func (z *Residue) Mul(x, y *Residue) *Residue {
	if !z.matches(x, y) {
		return z.apply(mulElements, x, y)
	}
	z.version++
	z.ring.Form.Mul(nil, z.array(), x.array(), y.array())
	return z
}

func mulElements(r *residue.Ring, z, x, y []uint64) { r.Mul(nil, z, x, y) }

// Square sets z to x², and returns z.
func (z *Residue) Square(x *Residue) *Residue { return z.Mul(x, x) }

// Pow sets z to x to the power e, and returns z. With e = 0 that is 1, for x = 0 too.
// It panics with [ErrArgument] if neither z nor x has a modulus.
func (z *Residue) Pow(x *Residue, e Natural) *Residue {
	r := requireRing(z, x)
	j := job.Start()
	defer j.Finish()
	r.Pow(j, z.change(r), r.element(x), e.scratchWords(j))
	return z
}

// Inverse sets z to the inverse of x, as [Natural.ModInverse] defines it. If there is
// none, it reports false and leaves z unchanged.
func (z *Residue) Inverse(x *Residue) bool {
	r := commonRing(z, x)
	if r == nil {
		return false
	}
	j := job.Start()
	defer j.Finish()
	inverse, exists := gcd.Inverse(j, r.Number(j, r.element(x)), r.Words())
	if exists {
		r.Enter(j, z.change(r), inverse)
	}
	return exists
}
