package natural

import (
	"slices"

	"example.com/bignum/internal/job"
)

// Product returns the product of xs, which is 1 if there are none. It multiplies
// them in a tree balanced by length, far faster than one after another.
func Product(xs ...Natural) Natural {
	total, nonzero := measureFactors(nil, xs, MaxBits)
	switch {
	case !nonzero:
		return Natural{}
	case total < parallelProductBits:
		return productTree(nil, xs, total)
	}
	// Workers get a copy, so that the arguments of a short product stay on the stack.
	return parallelProductTree(nil, slices.Clone(xs), total)
}

func product(j *job.Job, xs []Natural, limit int) Natural {
	total, nonzero := measureFactors(j, xs, limit)
	if !nonzero {
		return Natural{}
	}
	return parallelProductTree(j, xs, total)
}

// measureFactors returns the sum of their lengths, unless one is zero. It refuses
// a product past the limit.
func measureFactors(j *job.Job, xs []Natural, limit int) (total int64, nonzero bool) {
	for i, x := range xs {
		if tickSometimes(j, uint64(i)); x.IsZero() {
			return 0, false
		}
		total += int64(x.BitLen())
	}
	if total <= int64(limit) {
		return total, true
	}
	// The whole parts of the logarithms are summed apart, so that no rounding touches them.
	room := int64(limit) - (total - int64(len(xs)))
	if room <= 0 {
		panic(ErrTooLarge)
	}
	var fractions float64
	for i, x := range xs {
		tickSometimes(j, uint64(i))
		fractions += max(x.log2()-float64(x.BitLen()-1), 0)
	}
	checkLog2(fractions*(1-0x1p-20), int(room))
	return total, true
}

const parallelProductBits = 1 << 16

// halve cuts two or more factors, of total bits together, into two parts of about equal length.
func halve(j *job.Job, xs []Natural, total int64) (cut int, before int64) {
	cut, before = 1, int64(xs[0].BitLen())
	for ; cut < len(xs)-1 && 2*before+int64(xs[cut].BitLen()) <= total; cut++ {
		tickSometimes(j, uint64(cut))
		before += int64(xs[cut].BitLen())
	}
	return cut, before
}

func productTree(j *job.Job, xs []Natural, total int64) Natural {
	switch len(xs) {
	case 0:
		return New(1)
	case 1:
		return xs[0]
	}
	cut, before := halve(j, xs, total)
	return productTree(j, xs[:cut], before).mul(j, productTree(j, xs[cut:], total-before))
}

func parallelProductTree(j *job.Job, xs []Natural, total int64) Natural {
	if total < parallelProductBits || len(xs) == 1 {
		j.Tick(0)
		return productTree(j, xs, total)
	}
	j, scratch := borrow(j)
	defer scratch.end()
	cut, before := halve(j, xs, total)
	var left, right Natural
	j.Both(
		func(j *job.Job) { left = parallelProductTree(j, xs[:cut], before) },
		func(j *job.Job) { right = parallelProductTree(j, xs[cut:], total-before) })
	return left.mul(j, right)
}
