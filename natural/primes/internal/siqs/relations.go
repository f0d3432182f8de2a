package siqs

import (
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"example.com/bignum/natural"
)

// A relation says that y² is congruent modulo n to the product of the factors and the large prime, which may be 1.
// In a complete relation the large prime counts twice, so it does not matter to the matrix.
type relation struct {
	y       natural.Natural
	factors []index // with repeats
	large   uint32
}

// maxPartial bounds the memory for relations that wait for a partner. Later ones can still be partners.
var maxPartial = 1 << 19

// relations collects what the workers find.
type relations struct {
	enough atomic.Bool

	mu       sync.Mutex
	complete []relation
	seen     map[natural.Natural]bool // the y of each complete relation, since two polynomials can share one
	partial  map[uint32]relation      // the first relation with each large prime
	pairs    int                      // how many complete relations are made of two
	occurs   []bool                   // for each prime, whether a complete relation has it
	columns  int                      // how many primes occur
	surplus  int                      // how many more relations than columns are wanted
	steps    int                      // how many have been reported
}

func newRelations(base *factorBase) *relations {
	return &relations{
		seen:    make(map[natural.Natural]bool, len(base.primes)),
		partial: make(map[uint32]relation, 4*len(base.primes)),
		occurs:  make([]bool, len(base.primes)),
	}
}

// wantMore asks for so many further relations, beyond one for each prime that occurs.
func (r *relations) wantMore(surplus int) {
	r.surplus = max(r.surplus, len(r.complete)-r.columns) + surplus
	r.enough.Store(false)
}

// add takes the relations of one polynomial, and returns how many of the Steps they are worth.
func (r *relations) add(found []relation) (steps int) {
	if len(found) == 0 {
		return 0
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, rel := range found {
		if rel.large == 1 {
			r.addComplete(rel)
		} else {
			r.addPartial(rel)
		}
	}
	if len(r.complete) >= r.columns+r.surplus {
		r.enough.Store(true)
	}
	steps = max(int(Steps*r.shareOfTime())-r.steps, 0)
	r.steps += steps
	return steps
}

func (r *relations) addPartial(rel relation) {
	first, exists := r.partial[rel.large]
	switch {
	case !exists && len(r.partial) < maxPartial:
		r.partial[rel.large] = rel
	case exists && first.y != rel.y:
		r.addComplete(relation{first.y.Mul(rel.y), slices.Concat(first.factors, rel.factors), rel.large})
	}
}

func (r *relations) addComplete(rel relation) {
	if r.seen[rel.y] {
		return
	}
	r.seen[rel.y] = true
	r.complete = append(r.complete, rel)
	if rel.large != 1 {
		r.pairs++
	}
	for _, i := range rel.factors {
		if !r.occurs[i] {
			r.occurs[i] = true
			r.columns++
		}
	}
}

// shareOfTime estimates how much of the sieving is done. Single relations come at a steady rate, and pairs
// with the square of the time. So the share s solves singles/s + pairs/s² = the size of the base.
func (r *relations) shareOfTime() float64 {
	singles, pairs, wanted := float64(len(r.complete)-r.pairs), float64(r.pairs), float64(len(r.occurs))
	return min(1, (singles+math.Sqrt(singles*singles+4*wanted*pairs))/(2*wanted))
}
