package natural

import (
	"fmt"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/residue"
)

// PowProduct returns the product of bases[i] to the power exponents[i], modulo m. The powers share
// their squarings, so two take little longer than one. For empty slices it returns 1 modulo m.
//
// It panics with [ErrArgument] if the slices differ in length.
func (m *Modulus) PowProduct(bases, exponents []Natural) Natural {
	return m.powProduct(nil, bases, exponents)
}

func (m *Modulus) powProduct(j *job.Job, bases, exponents []Natural) Natural {
	checkDivisor(m.value)
	if len(bases) != len(exponents) {
		panic(fmt.Errorf("%w: %d bases for %d exponents", ErrArgument, len(bases), len(exponents)))
	}
	return m.compute(j, func(j *job.Job, z []uint64) {
		m.ring.PowProduct(j, z, len(bases), func(i int) (base, exponent []uint64) {
			return bases[i].scratchWords(j), exponents[i].scratchWords(j)
		})
	})
}

// A FixedBase is a table of powers of one base, from which any other power modulo the same number
// takes about a seventh as many products as [Modulus.Pow]. It is immutable, so goroutines may share it.
// The zero FixedBase has the modulus 0, and panics with [ErrDivisionByZero].
//
// It is not constant-time, so it is not for secret keys.
type FixedBase struct {
	modulus Modulus
	comb    residue.Comb
}

// FixedBase prepares the powers of g modulo m, for exponents of up to exponentBits bits. That takes
// about as long as one such power and a thousand products.
//
// The table holds at most 1,024 residues. It also takes at most 4 MiB, unless 8 residues take more.
// FixedBase panics with [ErrNegative] if exponentBits is negative, and with [ErrTooLarge] if it is above [MaxBits].
func (m *Modulus) FixedBase(g Natural, exponentBits int) *FixedBase {
	return m.fixedBase(nil, g, exponentBits, MaxBits)
}

func (m *Modulus) fixedBase(j *job.Job, g Natural, exponentBits, limit int) *FixedBase {
	checkDivisor(m.value)
	if exponentBits < 0 {
		panic(fmt.Errorf("%w: an exponent of %d bits", ErrNegative, exponentBits))
	}
	if exponentBits > limit {
		panic(fmt.Errorf("%w: an exponent of %d bits, and the limit is %d", ErrTooLarge, exponentBits, limit))
	}
	j, loan := job.Borrow(j)
	defer loan.End()
	return &FixedBase{*m, residue.NewComb(j, m.ring.Ring, g.scratchWords(j), exponentBits)}
}

// Pow returns the base to the power e, modulo the modulus. An e that is longer than
// the table was prepared for gives the right result too, in the time of [Modulus.Pow].
func (f *FixedBase) Pow(e Natural) Natural { return f.pow(nil, e) }

func (f *FixedBase) pow(j *job.Job, e Natural) Natural {
	checkDivisor(f.modulus.value)
	return f.modulus.compute(j, func(j *job.Job, z []uint64) { f.comb.Pow(j, z, e.scratchWords(j)) })
}
