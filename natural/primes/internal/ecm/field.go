package ecm

import (
	"slices"

	"example.com/bignum/internal/gcd"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/residue"
)

// An element is a residue in scratch, in the form that natural.Residue uses. Unlike the
// methods of that type, products of elements keep to the workers of a Job and can be cancelled.
type element = rawmem.Array

// A field is the residues modulo n, used as if n were prime. A division that fails gives a divisor of n.
type field struct {
	j       *job.Job
	ring    *residue.Ring
	form    residue.Form
	divisor []uint64 // above 1, once a division has failed
}

func (f *field) mul(z, x, y element) { f.form.Mul(f.j, z, x, y) }
func (f *field) add(z, x, y element) { f.form.Add(z, x, y) }
func (f *field) sub(z, x, y element) { f.form.Sub(z, x, y) }
func (f *field) set(z, x element)    { copy(f.words(z), f.words(x)) }

func (f *field) words(x element) []uint64 { return rawmem.Slice(x, f.form.Len()) }

// element returns a new element with no value yet.
func (f *field) element() element { return rawmem.ArrayOf(f.j.Words(f.form.Len())) }

// elementOf returns a new element with the value w > 0.
func (f *field) elementOf(w uint64) element {
	z, number := f.element(), f.j.Words(1)
	number[0] = w
	f.ring.Enter(f.j, f.words(z), number)
	return z
}

// invert sets x to 1/x. If it cannot, it sets f.divisor and reports false.
func (f *field) invert(x element) bool {
	defer f.j.Release(f.j.Mark())
	inverse, exists := gcd.Inverse(f.j, f.ring.Number(f.j, f.words(x)), f.ring.Words())
	if exists {
		f.ring.Enter(f.j, f.words(x), inverse)
	} else {
		f.findDivisor(x)
	}
	return exists
}

// findDivisor sets f.divisor to the greatest common divisor of x and n, unless that is 1.
func (f *field) findDivisor(x element) {
	defer f.j.Release(f.j.Mark())
	common := gcd.GCD(f.j, f.ring.Number(f.j, f.words(x)), f.ring.Words())
	if !limb.IsOne(common) {
		f.divisor = slices.Clone(common)
	}
}

// normalize divides the x of each point by its z, which is then taken to be 1 and must not be read.
// It needs only one inverse, that of the product of all the z. It reports false if there is none.
func (f *field) normalize(points ...point) bool {
	defer f.j.Release(f.j.Mark())
	product := f.element()
	f.set(product, points[0].z)
	for _, p := range points[1:] {
		f.j.Tick(0)
		f.mul(p.x, p.x, product)
		f.mul(product, product, p.z)
	}
	if !f.invert(product) {
		return false
	}
	// Each x has been multiplied by the z before it. product is the inverse of those and its own.
	for _, p := range slices.Backward(points) {
		f.j.Tick(0)
		f.mul(p.x, p.x, product)
		f.mul(product, product, p.z)
	}
	return true
}
