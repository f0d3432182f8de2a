package residue

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/temp"
)

// A Ring is the residues modulo one number, held as the elements of a [Form]. It never changes,
// so goroutines may share it.
type Ring struct {
	Form
	modulus Modulus
}

// Ring returns the residues modulo m. If m keeps nothing, their Form is prepared in scratch.
func (m *Modulus) Ring(j *job.Job) Ring {
	if m.form == nil {
		return Ring{m.fastestForm(j, mul.KeepInScratch), *m}
	}
	return Ring{m.form, *m}
}

// Words returns the modulus.
func (r *Ring) Words() []uint64 { return r.modulus.words }

// Mul sets the element z = x·y. j may be nil.
func (r *Ring) Mul(j *job.Job, z, x, y []uint64) { mulIn(j, r.Form, z, x, y) }

// Add sets the element z = x + y.
func (r *Ring) Add(z, x, y []uint64) {
	r.Form.Add(rawmem.ArrayOf(z), rawmem.ArrayOf(x), rawmem.ArrayOf(y))
}

// Sub sets the element z = x − y.
func (r *Ring) Sub(z, x, y []uint64) {
	r.Form.Sub(rawmem.ArrayOf(z), rawmem.ArrayOf(x), rawmem.ArrayOf(y))
}

func mulIn(j *job.Job, f Form, z, x, y []uint64) {
	f.Mul(j, rawmem.ArrayOf(z), rawmem.ArrayOf(x), rawmem.ArrayOf(y))
}

// Enter sets the element z to the residue of the number x.
func (r *Ring) Enter(j *job.Job, z, x []uint64) {
	mark := j.Mark()
	if shift := r.Shift(); shift > 0 {
		x = temp.Lsh(j, x, uint(shift))
	}
	reduced := j.Words(len(r.Words()))
	r.modulus.Reduce(j, reduced, x)
	r.Pack(j, z, reduced)
	j.Release(mark)
}

// Leave sets z, which is as long as the modulus, to the least residue of the element x.
func (r *Ring) Leave(j *job.Job, z, x []uint64) {
	mark := j.Mark()
	r.modulus.Reduce(j, z, r.Unpack(j, x))
	j.Release(mark)
}

// Number returns the least residue of the element x, trimmed and in scratch.
func (r *Ring) Number(j *job.Job, x []uint64) []uint64 {
	z := j.Words(len(r.Words()))
	r.Leave(j, z, x)
	return limb.Trim(z)
}

// element returns the residue of the number x, in scratch.
func (r *Ring) element(j *job.Job, x []uint64) []uint64 {
	z := j.Words(r.Len())
	r.Enter(j, z, x)
	return z
}

// Stride returns the words to set aside for an element, so that the vectors of the next one lie within cache lines.
func (r *Ring) Stride() int {
	const lineWords = 8
	if r.Len() <= lineWords {
		return r.Len()
	}
	return (r.Len() + lineWords - 1) / lineWords * lineWords
}
