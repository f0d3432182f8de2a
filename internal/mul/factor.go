package mul

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/scratch"
)

// Keep says whether a prepared operand will be used again, and so where its
// transform is stored.
type Keep int

const (
	// KeepNothing is for an operand that is used once.
	KeepNothing Keep = iota
	// KeepInScratch lasts until the scratch is released.
	KeepInScratch
	// KeepOnHeap outlives the call.
	KeepOnHeap
)

// mostKeptWords is the length from which memory counts for more than time.
const mostKeptWords = 1 << 21

// KeepFor returns where the transform of an operand of so many words belongs, in a call that uses it so often.
func KeepFor(uses, words int) Keep {
	if uses < 2 || words >= mostKeptWords {
		return KeepNothing
	}
	return KeepInScratch
}

// Words returns n words that last as long as k asks.
func (k Keep) Words(j *job.Job, n int) []uint64 {
	if k == KeepOnHeap {
		return make([]uint64, n)
	}
	return j.Words(n)
}

// Kept is new(value) for something that lasts as long as k asks.
func Kept[T any](j *job.Job, k Keep, value T) *T {
	if k == KeepOnHeap {
		return new(value)
	}
	return scratch.New(&j.Stack, value)
}

// A Factor is an operand prepared for products. It refers to the operand's
// words and never changes, so goroutines may share it.
type Factor struct {
	words    []uint64
	method   method
	plan     plan
	spectrum spectrum
	// span is the longest operand that spectrum can take.
	span int
}

// NewFactor prepares y for products with operands of up to xWords words.
func NewFactor(j *job.Job, y []uint64, xWords int, keep Keep) Factor {
	if keep == KeepNothing || !transformsFor(xWords, len(y), keep, false) {
		return Factor{words: y, method: byAny}
	}
	return plannedFactor(j, productPlan(xWords, len(y)), y, xWords, keep)
}

func plannedFactor(j *job.Job, p plan, y []uint64, xWords int, keep Keep) Factor {
	if p.needsFolding(y) {
		y = fold(j, keep.Words(j, p.wrap), y)
	}
	f := Factor{words: y, method: byAny, plan: p}
	if keep != KeepNothing {
		f.spectrum, f.span = p.keep(j, keep, y), xWords
	}
	return f
}

// Mul sets z = x·f.
func (f *Factor) Mul(j *job.Job, z, x []uint64) {
	if len(x) > f.span || 2*len(x) < f.span {
		f.method.mul(j, z, x, f.words)
	} else {
		f.transform(j, z, x)
	}
}

// scratchProduct returns x·f in scratch words, wrapped around if f wraps.
func (f *Factor) scratchProduct(j *job.Job, x []uint64) []uint64 {
	if f.plan.wrap == 0 {
		z := j.Words(len(x) + len(f.words))
		f.Mul(j, z, x)
		return z
	}
	z := j.Words(f.plan.residueWords())
	if f.plan.needsFolding(x) {
		x = fold(j, j.Words(f.plan.wrap), x)
	}
	f.transform(j, z, x)
	return z
}

// transform multiplies by the plan of f.
func (f *Factor) transform(j *job.Job, z, x []uint64) {
	if f.span > 0 {
		f.plan.mulKept(j, z, x, &f.spectrum)
	} else {
		f.plan.mul(j, z, x, f.words)
	}
}
