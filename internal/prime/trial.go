package prime

import (
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// residues yields each odd prime up to limit with x modulo it. One pass over x
// serves as many primes as have a product within a word.
func residues(j *job.Job, x []uint64, limit uint64, yield func(p, residue uint64) bool) {
	var room [16]uint64 // the first sixteen odd primes overflow a word
	group, product := room[:0], uint64(1)
	flush := func() bool {
		j.Tick(0)
		rest := limb.NewDivisor1(product).DivMod(nil, x)
		for _, p := range group {
			if !yield(p, rest%p) {
				return false
			}
		}
		group, product = room[:0], 1
		return true
	}
	for p := range Odd(j, limit) {
		if overflow, _ := bits.Mul64(product, p); overflow != 0 && !flush() {
			return
		}
		group, product = group[:len(group)+1], product*p
		group[len(group)-1] = p
	}
	flush()
}

// HasFactor reports whether an odd prime up to limit divides x.
func HasFactor(j *job.Job, x []uint64, limit uint64) (found bool) {
	residues(j, x, limit, func(_, residue uint64) bool {
		found = residue == 0
		return !found
	})
	return found
}

// Strike sets composite[i] for each x + 2i that an odd prime up to limit divides.
func Strike(j *job.Job, composite []bool, x []uint64, limit uint64) {
	residues(j, x, limit, func(p, residue uint64) bool {
		strike(composite, firstMultiple(residue, p), p)
		return true
	})
}
