package siqs

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/natural"
)

// divisorFrom multiplies a set of relations whose exponents are all even, which gives X² ≡ Y².
// It returns the greatest common divisor of X − Y and n.
func (b *factorBase) divisorFrom(j *job.Job, set []*relation) natural.Natural {
	x, y := natural.New(1), natural.New(1)
	unpaired := make([]bool, len(b.primes))
	for _, rel := range set {
		j.Tick(0)
		x = x.ModMul(rel.y, b.n)
		word := uint64(rel.large) // gathers factors of Y, to save long products
		for _, i := range rel.factors {
			unpaired[i] = !unpaired[i]
			if unpaired[i] {
				continue
			}
			if word >= 1<<(64-maxPrimeBits) {
				y, word = y.ModMul(natural.New(word), b.n), 1
			}
			word *= uint64(b.primes[i].p)
		}
		y = y.ModMul(natural.New(word), b.n)
	}
	return x.Sub(y).Abs().GCD(b.n)
}
