// Package residue computes products, powers and Lucas sequences modulo a number. A [Modulus] works
// on ordinary numbers, and reduces them by division or by folding. A [Ring] holds residues in the
// [Form] that is fastest for a run of products.
//
// The result of a Modulus has as many words as the modulus. Its operands may have any length,
// zero included, and need not be reduced. Throughout, B is 2^64.
package residue

import (
	"example.com/bignum/internal/div"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/scratch"
)

// A Modulus is a number prepared for reductions. It refers to the number's
// words and never changes, so goroutines may share it.
type Modulus struct {
	words   []uint64
	folding folding
	divisor *div.Divisor // nil if the Modulus is short, folds or keeps nothing
	form    Form         // nil if the Modulus keeps nothing
}

// New prepares the trimmed, nonzero m. It needs j only to keep something.
func New(j *job.Job, m []uint64, keep mul.Keep) Modulus {
	prepared := Modulus{words: m, folding: foldingFor(m)}
	if keep == mul.KeepNothing {
		return prepared
	}
	if keep == mul.KeepInScratch {
		Expect(j, m)
	}
	prepared.keepDivisor(j, keep)
	prepared.form = prepared.fastestForm(j, keep)
	return prepared
}

// keepDivisor prepares the divisor, if m needs one and has none yet.
func (m *Modulus) keepDivisor(j *job.Job, keep mul.Keep) {
	if m.divisor == nil && len(m.words) > MaxStackModulus && !m.Folds() {
		m.divisor = div.NewDivisor(j, m.words, keep)
	}
}

// Words returns the modulus.
func (m *Modulus) Words() []uint64 { return m.words }

// Expect prepares the scratch of j for a power modulo m.
func Expect(j *job.Job, m []uint64) { j.Expect(25, len(m)) }

// Reduce sets z = x.
func (m *Modulus) Reduce(j *job.Job, z, x []uint64) {
	x = limb.Trim(x)
	if limb.Cmp(x, m.words) < 0 {
		limb.Set(z, x)
		return
	}
	if m.Folds() {
		m.foldInPieces(j, z, x)
		return
	}
	if m.divisor == nil || len(x) <= limb.MaxStackDividend {
		div.DivMod(j, nil, z, x, m.words)
		return
	}
	defer j.Release(j.Mark())
	m.divisor.DivMod(j, j.Words(len(x)-len(m.words)+1), z, x)
}

// MaxStackModulus is the longest modulus, and the longest operand, that [Modulus.MulShort] takes.
const MaxStackModulus = min(mul.MaxStackFactor, limb.MaxStackDividend/2)

// MulShort is Mul for operands of at least one word. It needs no Job, and its arguments do not escape.
func (m *Modulus) MulShort(z, x, y []uint64) {
	product := scratch.OnStack(len(x) + len(y))
	mul.OnStack(product, x, y)
	if m.Folds() {
		m.fold(nil, z, product)
	} else {
		div.OnStack(nil, z, product, m.words)
	}
}

// Sub sets z = x − y. Here the operands must be reduced, and z may not be y.
func (m *Modulus) Sub(z, x, y []uint64) {
	if len(x) < len(z) {
		limb.Set(z, x)
		x = z
	}
	limb.SubMod(z, x, y, m.words)
}

// Add sets z = x + y, as Sub does.
func (m *Modulus) Add(z, x, y []uint64) {
	if len(x) < len(z) {
		limb.Set(z, x)
		x = z
	}
	limb.AddMod(z, x, y, m.words)
}

// Mul sets z = x·y.
func (m *Modulus) Mul(j *job.Job, z, x, y []uint64) {
	mark := j.Mark()
	product := mul.Temp(j, limb.Trim(x), limb.Trim(y))
	if m.Folds() && len(product) <= 2*len(z) {
		m.fold(j, z, product)
	} else {
		m.Reduce(j, z, product)
	}
	j.Release(mark)
}
