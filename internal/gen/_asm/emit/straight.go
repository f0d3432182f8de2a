package emit

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// ClearedFlags returns a zero register, clearing CF and OF.
func ClearedFlags() reg.Register {
	zero := b.GP64()
	b.XORL(zero.As32(), zero.As32())
	return zero
}

// Product emits z[:2n] = x[:n]·y[:n] without a loop. The first row has nothing to add to.
func Product(z, x, y reg.Register, n int) {
	b.MOVQ(Word(x, 0), reg.RDX)
	row := FirstRow(WordsFrom(y, 0), n)
	b.MOVQ(row[0], Word(z, 0))
	window := row[1:]
	for i := 1; i < n; i++ {
		b.MOVQ(Word(x, i), reg.RDX)
		Slide(window, y, Word(z, i), false)
	}
	Store(z, n, window)
}

// Square emits z[:2n] = x[:n]² without a loop.
func Square(z, x reg.Register, n int) {
	Triangle(z, x, n, false)
	ClearedFlags()
	for i := range n {
		DoubleAddSquare(z, x, i)
	}
}

// Triangle emits Σ x[i]·x[j]·B^(i+j) over i < j < n. Row i reaches one word
// higher than the row before, and is the last to touch words 2i+1 and 2i+2.
func Triangle(z, x reg.Register, n int, accumulate bool) {
	sum := make([]reg.Register, 2*n)
	if accumulate {
		for i := 1; i < n; i++ {
			sum[i] = Copy(Word(z, i))
		}
	} else {
		b.MOVQ(operand.U32(0), Word(z, 0))
	}
	b.MOVQ(operand.U32(0), Word(z, 2*n-1))
	for i := range n - 1 {
		b.MOVQ(Word(x, i), reg.RDX)
		zero := ClearedFlags()
		for j := i + 1; j < n; j++ {
			lo, hi := b.GP64(), b.GP64()
			b.MULXQ(Word(x, j), lo, hi)
			addOrAdopt(&sum[i+j], lo, b.ADCXQ)
			addOrAdopt(&sum[i+j+1], hi, b.ADOXQ)
		}
		b.ADOXQ(zero, sum[i+n])
		b.ADCXQ(zero, sum[i+n])
		b.MOVQ(sum[2*i+1], Word(z, 2*i+1))
		b.MOVQ(sum[2*i+2], Word(z, 2*i+2))
	}
}

// addOrAdopt adds term to a word of a sum, or makes it that word if there is none yet.
func addOrAdopt(word *reg.Register, term reg.Register, add func(src, dst operand.Op)) {
	if *word == nil {
		*word = term
	} else {
		add(term, *word)
	}
}

// DoubleAddSquare doubles two words of z along CF and adds x[i]² along OF.
func DoubleAddSquare(z, x reg.Register, i int) {
	lo, hi := b.GP64(), b.GP64()
	b.MOVQ(Word(x, i), reg.RDX)
	b.MULXQ(reg.RDX, lo, hi)
	for k, half := range []reg.Register{lo, hi} {
		w := Copy(Word(z, 2*i+k))
		b.ADCXQ(w, w)
		b.ADOXQ(half, w)
		b.MOVQ(w, Word(z, 2*i+k))
	}
}
