package siqs

import (
	"math"
	"slices"
	"sort"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/gcd"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/prime"
	"example.com/bignum/natural"
)

// An index is a place in the factor base. It is also a column of the matrix.
type index = uint16

// The first two places are for the sign and for 2.
const (
	minusOne = iota
	two
	firstOdd
)

// A factorBase is what all workers share and none changes.
type factorBase struct {
	sizes
	n, kn       natural.Natural
	primes      []basePrime
	firstSieved int    // the place of the first prime from leastSieved on
	largeBound  uint64 // a large prime is below this
}

// newBase returns the factor base for n, or nil and a prime of n that it has come across.
func newBase(j *job.Job, n natural.Natural) (base *factorBase, divisor natural.Natural) {
	k := multiplier(j, n.Words())
	base = &factorBase{sizes: sizesFor(n.BitLen()), n: n, kn: n.Mul(natural.New(k))}
	base.primes = append(make([]basePrime, 0, base.baseSize), basePrime{p: 1}, basePrime{p: 2})
	prime.Residues(j, n.Words(), 0, 1<<maxPrimeBits, func(p, residue uint64) bool {
		if residue == 0 {
			divisor = natural.New(p)
			return false
		}
		root, isSquare := prime.ModSqrtDouble(double.Word{Lo: k * residue}, double.Word{Lo: p})
		if isSquare {
			base.primes = append(base.primes, newBasePrime(p, root.Lo))
		}
		return len(base.primes) < base.baseSize
	})
	if !divisor.IsZero() {
		return nil, divisor
	}
	base.firstSieved = base.placeOf(float64(base.leastSieved))
	base.largeBound = uint64(base.primes[len(base.primes)-1].p) * base.largeRatio
	return base, divisor
}

// placeOf returns the place of the first odd prime that is at least x, or of the last prime.
func (b *factorBase) placeOf(x float64) int {
	return firstOdd + sort.Search(len(b.primes)-1-firstOdd, func(i int) bool { return float64(b.primes[firstOdd+i].p) >= x })
}

// multiplier returns the k for which small primes are expected to divide the values most, less
// the growth of the values by √k. This is Knuth and Schroeppel's score. It takes only the k with
// kn ≡ 1 modulo 8, for which Q has whole coefficients and even values.
func multiplier(j *job.Job, n []uint64) uint64 {
	const candidates = 20
	var scores [candidates]float64
	k := func(i int) uint64 { return n[0]%8 + 8*uint64(i) }
	for i := range scores {
		scores[i] = -math.Log(float64(k(i))) / 2
	}
	prime.Residues(j, n, 0, uint64(limb.BitLen(n)), func(p, residue uint64) bool {
		weight := math.Log(float64(p)) / float64(p-1)
		for i := range scores {
			roots := 1 + gcd.JacobiWord(k(i)*residue%p, p)
			if k(i)%(p*p) == 0 { // the square would only make the values larger
				scores[i] = math.Inf(-1)
			}
			scores[i] += float64(roots) * weight
		}
		return true
	})
	return k(slices.Index(scores[:], slices.Max(scores[:])))
}
