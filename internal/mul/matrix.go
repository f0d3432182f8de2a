package mul

import (
	"example.com/bignum/internal/fft"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// A Matrix is two rows of two numbers, prepared for products with pairs of numbers. Each result is a sum of
// two products. The complex transform adds those before it goes back, and so transforms every number only once.
type Matrix struct {
	entries [2][2][]uint64
	words   int // of the longest entry
	// If there is a plan, it has kept the entries for pairs of up to span words.
	plan    fft.Plan
	spectra [2][2]fft.Spectrum
	span    int
}

// NewMatrix returns the matrix of these entries, which it refers to. None is empty.
func NewMatrix(entries [2][2][]uint64) Matrix {
	return Matrix{entries: entries, words: max(len(entries[0][0]), len(entries[0][1]), len(entries[1][0]), len(entries[1][1]))}
}

// Prepare readies m for pairs of about so many words. What it takes from scratch must last as long as m.
func (m *Matrix) Prepare(j *job.Job, words int) {
	p := fft.ForSum(words + m.words)
	if !p.Exists() || !triesComplex || !transformsForSums(words, m.words) {
		m.span = 0
		return
	}
	if words <= m.span && 2*m.plan.Cost() <= 3*p.Cost() { // longer transforms that are at hand cost less than new ones
		return
	}
	m.plan, m.span = p, p.SumWords()-m.words
	for row := range 2 {
		for column := range 2 {
			m.spectra[row][column] = m.keep(j, m.entries[row][column])
		}
	}
}

func (m *Matrix) keep(j *job.Job, x []uint64) fft.Spectrum {
	return fft.Keep(j, m.plan, j.Words(m.plan.SpectrumWords()), x)
}

// A place is a row and a column.
type place struct{ row, column int }

// Row returns the row (x, y) times m, in scratch and not trimmed.
func (m *Matrix) Row(j *job.Job, x, y []uint64) (first, second []uint64) {
	return m.mix(j, x, y, 1, [2]place{{0, 0}, {0, 1}}, [2]place{{1, 0}, {1, 1}})
}

// Solve returns the adjugate of m, which is its inverse if the determinant is 1, times the column (x, y).
// The results are in scratch, in two's complement, and longer than x and y.
func (m *Matrix) Solve(j *job.Job, x, y []uint64) (first, second []uint64) {
	return m.mix(j, x, y, -1, [2]place{{1, 1}, {1, 0}}, [2]place{{0, 1}, {0, 0}})
}

// mix returns x·forX[0] + sign·y·forY[0] and y·forY[1] + sign·x·forX[1].
func (m *Matrix) mix(j *job.Job, x, y []uint64, sign int, forX, forY [2]place) (first, second []uint64) {
	words := max(len(x), len(y))
	first, second = j.Words(words+m.words+1), j.Words(words+m.words+1)
	defer j.Release(j.Mark())
	if words <= m.span {
		xKept, yKept := m.keep(j, x), m.keep(j, y)
		kept := func(at place) fft.Spectrum { return m.spectra[at.row][at.column] }
		fft.Combine(j, m.plan, first, xKept, kept(forX[0]), sign, yKept, kept(forY[0]))
		fft.Combine(j, m.plan, second, yKept, kept(forY[1]), sign, xKept, kept(forX[1]))
		return first, second
	}
	xSecond, yFirst := j.Words(len(first)), j.Words(len(first))
	m.twoProducts(j, first, xSecond, x, forX)
	m.twoProducts(j, yFirst, second, y, forY)
	if sign > 0 {
		limb.AddTo(first, yFirst)
		limb.AddTo(second, xSecond)
	} else {
		limb.SubFrom(first, yFirst)
		limb.SubFrom(second, xSecond)
	}
	return first, second
}

// twoProducts multiplies x by two entries, and transforms it only once.
func (m *Matrix) twoProducts(j *job.Job, first, second, x []uint64, by [2]place) {
	defer j.Release(j.Mark())
	x = x[:max(len(limb.Trim(x)), 1)]
	f := NewFactor(j, x, m.words, KeepInScratch)
	for i, z := range [2][]uint64{first, second} {
		entry := m.entries[by[i].row][by[i].column]
		f.Mul(j, z[:len(x)+len(entry)], entry)
		clear(z[len(x)+len(entry):])
	}
}
