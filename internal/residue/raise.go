package residue

import (
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/scratch"
	"example.com/bignum/internal/temp"
	"example.com/bignum/power"
)

// Pow sets the element z to the element x to the power e, for a trimmed e.
func (r *Ring) Pow(j *job.Job, z, x, e []uint64) {
	defer j.Release(j.Mark())
	if len(e) == 0 {
		r.Enter(j, z, temp.Word(j, 1))
		return
	}
	if len(e) > 1 { // beside so many products, a look at the number costs next to nothing
		number := r.Number(j, x)
		if limb.BitLen(number) <= 1 || len(r.Words()) <= 2 { // a Modulus needs no products for 0 and 1, and no memory for two words
			power := j.Words(len(r.Words()))
			r.modulus.Pow(j, power, number, e)
			r.Enter(j, z, power)
			return
		}
	}
	r.powInForm(j, z, x, e)
}

// powInForm is [Ring.Pow] for e > 0, without leaving the Form. The caller releases its scratch.
func (r *Ring) powInForm(j *job.Job, z, x, e []uint64) {
	switch f := r.Form.(type) {
	case *truncating:
		f.pow(j, z, x, e)
	case *split:
		f.odd.powInForm(j, z[:f.at], x[:f.at], e)
		f.low.pow(j, z[f.at:], x[f.at:], e)
	default:
		raise(j, f, z, x, e)
	}
}

// Setting up windows costs more than they save on an exponent of one word with up to sparseOnes.
const sparseOnes = 8

// tableWords bounds a table of more than two powers. Tests lower it.
var tableWords = 1 << 17

// raise sets the element z = x^e by squaring and multiplying, for e > 0.
func raise(j *job.Job, f Form, z, x []uint64, e power.Words) {
	defer j.Release(j.Mark())
	if len(e) == 1 && bits.OnesCount64(e[0]) <= sparseOnes {
		raiseBitByBit(j, f, z, j.Copy(x), e[0])
		return
	}
	width := power.WindowWidth(e.BitLen())
	for width > 2 && len(x) > tableWords>>(width-1) {
		width--
	}
	monoid := scratch.New(&j.Stack, elements{job: j, form: f, fresh: 1<<(width-1) + 1})
	result, _ := power.WindowUpTo(monoid, x, scratch.New(&j.Stack, e), width)
	copy(z, result)
}

// raiseBitByBit is the binary method. z and x are different slices.
func raiseBitByBit(j *job.Job, f Form, z, x []uint64, e uint64) {
	copy(z, x)
	for i := bits.Len64(e) - 2; i >= 0; i-- {
		j.Step(1)
		mulIn(j, f, z, z, z)
		if e>>i%2 == 1 {
			mulIn(j, f, z, z, x)
		}
	}
}

// elements is the monoid of a Form. It relies on the order in which
// [power.Window] works: after the table, every product can replace the one before.
type elements struct {
	job     *job.Job
	form    Form
	fresh   int // products that still need storage of their own
	current []uint64
}

func (*elements) One() []uint64 { panic("residue: zero exponent") }

func (s *elements) Mul(x, y []uint64) []uint64 {
	if s.fresh > 0 {
		s.fresh--
		s.current = s.job.Words(len(x))
	}
	s.job.Step(1)
	mulIn(s.job, s.form, s.current, x, y)
	return s.current
}

func (s *elements) SquareRun(x []uint64, n int) []uint64 {
	for ; n > 0 && s.fresh > 0; n-- {
		x = s.Mul(x, x)
	}
	for range n {
		s.job.Step(1)
		mulIn(s.job, s.form, x, x, x)
	}
	return x
}
