package prime

import (
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// Residues yields each odd prime from low to high with x modulo it. One pass over x
// serves as many primes as have a product within a word.
func Residues(j *job.Job, x []uint64, low, high uint64, yield func(p, residue uint64) bool) {
	var room [16]uint64 // the first sixteen odd primes overflow a word
	group, product := room[:0], uint64(1)
	flush := func() bool {
		j.Tick(0)
		rest := limb.NewDivisor1(product).Mod(x)
		for _, p := range group {
			if !yield(p, rest%p) {
				return false
			}
		}
		group, product = room[:0], 1
		return true
	}
	for p := range Between(j, max(low, 3), high) {
		if overflow, _ := bits.Mul64(product, p); overflow != 0 {
			goesOn := flush()
			if !goesOn {
				return
			}
		}
		group, product = group[:len(group)+1], product*p
		group[len(group)-1] = p
	}
	flush()
}

// IsSmallPrime reports whether the odd x > 1 is prime, if it is below 2^14 and so known.
func IsSmallPrime(x uint64) (isPrime, known bool) {
	if x >= tableLimit {
		return false, false
	}
	return !small().composite.has(x / 2), true
}

// WordHasFactor is [HasFactor] for one word and the primes up to 53, which
// a compiler can divide by with one product each.
func WordHasFactor(x uint64) bool {
	return x%3 == 0 || x%5 == 0 || x%7 == 0 || x%11 == 0 || x%13 == 0 || x%17 == 0 || x%19 == 0 || x%23 == 0 ||
		x%29 == 0 || x%31 == 0 || x%37 == 0 || x%41 == 0 || x%43 == 0 || x%47 == 0 || x%53 == 0
}

var firstPrimes = limb.NewDivisor1(3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 47 * 53)

// HasFactor reports whether an odd prime up to limit ≥ 53 divides x.
func HasFactor(j *job.Job, x []uint64, limit uint64) (found bool) {
	if WordHasFactor(firstPrimes.Mod(x)) { // nearly three numbers in four
		return true
	}
	Residues(j, x, 0, limit, func(_, residue uint64) bool {
		found = residue == 0
		return !found
	})
	return found
}

// Strike sets composite[i] for each x + 2i, or x − 2i if downward, that an odd prime up to limit divides.
func Strike(j *job.Job, composite []bool, x []uint64, limit uint64, downward bool) {
	Residues(j, x, 0, limit, func(p, residue uint64) bool {
		if downward && residue != 0 {
			residue = p - residue
		}
		for i := firstMultiple(residue, p); i < uint64(len(composite)); i += p {
			composite[i] = true
		}
		return true
	})
}
