package residue

import (
	"slices"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mont"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/rawmem"
)

// A Form is a way to hold residues as elements, which are slices of one length. The element for x
// stands for x·R, where R is a power of two, and all zeros stand for 0.
//
// A Form never changes, so goroutines may share it. A result may be the same slice as an operand.
type Form interface {
	// Len returns the words of an element.
	Len() int
	// Shift returns the logarithm of R.
	Shift() int
	// Pack makes the element z of x, which is below the modulus and has its length.
	Pack(j *job.Job, z, x []uint64)
	// Unpack returns a number congruent to x/R. That is in scratch, or x itself.
	Unpack(j *job.Job, x []uint64) []uint64
	// Equal reports whether x and y stand for the same residue.
	Equal(x, y []uint64) bool

	// The other methods take only the start of each element. Three slices
	// would not fit the registers, and would slow a short sum by half.

	// Mul sets z = x·y/R, and is faster if x and y are the same. j may be nil.
	Mul(j *job.Job, z, x, y rawmem.Array)
	// Add sets z = x + y.
	Add(z, x, y rawmem.Array)
	// Sub sets z = x − y.
	Sub(z, x, y rawmem.Array)
}

// fastestForm depends only on keep and the value of m, so equal moduli on the heap have the same elements.
func (m *Modulus) fastestForm(j *job.Job, keep mul.Keep) Form {
	words := m.words
	switch {
	case limb.IsPowerOfTwo(words) && !limb.IsOne(words):
		return mul.Kept(j, keep, truncating{limb.TrailingZeros(words)})
	case words[0]%2 == 0 && repaysSplitting(words, keep):
		return mul.Kept(j, keep, newSplit(j, words, keep))
	case words[0]%2 == 0 || m.foldsFastest():
		return newPlain(j, *m, keep)
	case len(words) <= 2:
		return mul.Kept(j, keep, mont.NewShort(words))
	case len(words) >= vectorThreshold && mont.SuitsVector(words):
		return mul.Kept(j, keep, mont.NewVector(j, words, keep))
	case mont.SuitsFixed(words) && len(words) == 4:
		return mul.Kept(j, keep, mont.NewFour(words))
	case mont.SuitsFixed(words):
		return mul.Kept(j, keep, mont.Fixed{Scalar: mont.NewScalar(words)})
	case len(words) <= scalarLimit:
		return mul.Kept(j, keep, mont.NewScalar(words))
	}
	return newPlain(j, *m, keep)
}

// foldsFastest reports whether folding beats Montgomery's form.
func (m *Modulus) foldsFastest() bool {
	if m.folding.k == 1 {
		return len(m.words) >= shiftFormThreshold
	}
	return m.Folds() && len(m.words) >= divideFormThreshold
}

// plain is the Form whose elements are the least residues themselves, so that R is 1.
// It reduces each product as its Modulus does.
type plain struct{ m Modulus }

func newPlain(j *job.Job, m Modulus, keep mul.Keep) *plain {
	m.keepDivisor(j, keep)
	return mul.Kept(j, keep, plain{m})
}

func (p *plain) words(x rawmem.Array) []uint64 { return rawmem.Slice(x, p.Len()) }

func (p *plain) Len() int                             { return len(p.m.words) }
func (*plain) Shift() int                             { return 0 }
func (*plain) Pack(_ *job.Job, z, x []uint64)         { copy(z, x) }
func (*plain) Unpack(_ *job.Job, x []uint64) []uint64 { return x }
func (p *plain) Add(z, x, y rawmem.Array)             { limb.AddMod(p.words(z), p.words(x), p.words(y), p.m.words) }
func (p *plain) Sub(z, x, y rawmem.Array)             { limb.SubMod(p.words(z), p.words(x), p.words(y), p.m.words) }
func (*plain) Equal(x, y []uint64) bool               { return slices.Equal(x, y) }

func (p *plain) Mul(j *job.Job, z, x, y rawmem.Array) {
	if p.Len() <= MaxStackModulus {
		p.m.MulShort(p.words(z), p.words(x), p.words(y))
		return
	}
	j, loan := job.Borrow(j)
	defer loan.End()
	p.m.Mul(j, p.words(z), p.words(x), p.words(y))
}
