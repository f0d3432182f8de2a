package mul

import (
	"example.com/bignum/internal/fft"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/ntt"
)

// A plan is one of either transform. The complex one is the faster wherever it has a plan at all.
//
// A plan that wraps gives products modulo B^wrap + 1 by the complex transform, and
// modulo B^wrap − 1 by the number-theoretic one.
type plan struct {
	complex fft.Plan
	modular ntt.Plan
	wrap    int // or 0
}

// Tests clear triesComplex, so that short operands reach the other transform.
var triesComplex = true

func (p *plan) isComplex() bool { return p.complex.Exists() }

// productPlan is for whole products of operands of up to these lengths.
func productPlan(xWords, yWords int) plan {
	if p := fft.ForProduct(xWords, yWords); p.Exists() && triesComplex {
		return plan{complex: p}
	}
	return plan{modular: ntt.ForProduct(xWords, yWords)}
}

// wrapPlan is for a modulus of at least so many words.
func wrapPlan(words, xWords, yWords int) plan {
	if p := fft.ForWrap(words, xWords, yWords); p.Exists() && triesComplex {
		return plan{complex: p, wrap: p.WrapWords()}
	}
	p := ntt.ForWrap(words, min(xWords, yWords))
	return plan{modular: p, wrap: p.WrapWords()}
}

// reach returns how far a modulus like that of p may fall short of n words. Beyond that,
// the side product that makes up for it costs more than the next length of transform.
func (p *plan) reach(n int) int {
	if p.isComplex() {
		return n / 12
	}
	return n / 4
}

func (p *plan) cost() int64 {
	if p.isComplex() {
		return p.complex.Cost()
	}
	return p.modular.Cost()
}

// residueWords returns the length of a wrapped product.
func (p *plan) residueWords() int {
	if p.isComplex() {
		return p.wrap + 1
	}
	return p.wrap
}

// needsFolding reports whether x is too long to be an operand. The complex transform folds its own.
func (p *plan) needsFolding(x []uint64) bool { return p.wrap > 0 && len(x) > p.wrap && !p.isComplex() }

// window limits p to the words from..to of its result, if that saves work. It returns the words that the result then has.
func (p *plan) window(from, to, productWords int) (first, end int) {
	switch {
	case !p.isComplex() && p.wrap > 0:
		p.modular, first, end = p.modular.Window(from, min(to, p.wrap))
	case !p.isComplex():
		p.modular, first, end = p.modular.Window(from, to)
	case p.wrap > 0:
		end = p.wrap
	default:
		end = max(to, productWords)
	}
	return first, end
}

func (p *plan) mul(j *job.Job, z, x, y []uint64) {
	if p.isComplex() {
		fft.Mul(j, p.complex, z, x, y)
	} else {
		ntt.Mul(j, p.modular, z, x, y)
	}
}

// A spectrum is an operand that a plan has transformed.
type spectrum struct {
	complex fft.Spectrum
	modular ntt.Spectrum
}

func (p *plan) keep(j *job.Job, where Keep, y []uint64) spectrum {
	if p.isComplex() {
		return spectrum{complex: fft.Keep(j, p.complex, where.Words(j, p.complex.SpectrumWords()), y)}
	}
	return spectrum{modular: ntt.Keep(j, p.modular, where.Words(j, p.modular.SpectrumWords()), y)}
}

// mulKept is mul for a y whose transform p has kept.
func (p *plan) mulKept(j *job.Job, z, x []uint64, y *spectrum) {
	if p.isComplex() {
		y.complex.Mul(j, p.complex, z, x)
	} else {
		y.modular.Mul(j, p.modular, z, x)
	}
}
