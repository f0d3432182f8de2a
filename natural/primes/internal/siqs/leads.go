package siqs

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"example.com/bignum/natural"
)

// A lead is the leading coefficient A of a family of polynomials: a product of distinct primes in the base.
type lead struct {
	a       natural.Natural
	factors []index
}

// leads hands out leads, never the same one twice. Workers may share it.
type leads struct {
	base *factorBase
	// ideal is the A for which the values are smallest: Q is then as far above 0 at the
	// ends of the interval as it is below 0 in the middle.
	ideal   float64
	factors int

	mu        sync.Mutex
	random    *rand.Rand
	low, high int // factors are drawn from these places in the base
	used      map[natural.Natural]bool
}

func newLeads(base *factorBase) *leads {
	kn, _ := base.kn.Float64()
	l := &leads{base: base, ideal: math.Sqrt(2*kn) / float64(base.length)}
	// Smaller factors give more polynomials for each lead, but they are lost to the sieve.
	const smallEnough = 2000
	largest := min(smallEnough, float64(base.primes[len(base.primes)/2].p))
	l.factors = max(3, int(math.Ceil(math.Log(l.ideal)/math.Log(largest))))
	typical := math.Pow(l.ideal, 1/float64(l.factors))
	l.low, l.high = base.placeOf(typical/1.5), base.placeOf(typical*1.5)+1
	l.random = rand.New(rand.NewPCG(1, 1))
	l.used = map[natural.Natural]bool{}
	return l
}

// next returns a new lead near the ideal. A run of failed draws widens the choice, so leads do not run out.
func (l *leads) next() lead {
	l.mu.Lock()
	defer l.mu.Unlock()
	for failures := 1; ; failures++ {
		drawn, ok := l.draw()
		if ok && !l.used[drawn.a] {
			l.used[drawn.a] = true
			return drawn
		}
		if failures%(4*l.factors) == 0 {
			l.low, l.high = max(l.low-1, firstOdd), min(l.high+1, len(l.base.primes))
		}
	}
}

// draw takes random factors, and a last one that brings the product nearest to the ideal.
// It reports false if one of them repeats or divides k.
func (l *leads) draw() (drawn lead, ok bool) {
	drawn = lead{natural.New(1), make([]index, 0, l.factors)}
	missing := l.ideal
	for len(drawn.factors) < l.factors {
		i := l.low + l.random.IntN(l.high-l.low)
		if len(drawn.factors) == l.factors-1 {
			i = l.base.placeOf(missing)
		}
		q := l.base.primes[i]
		if q.root == 0 || slices.Contains(drawn.factors, index(i)) {
			return drawn, false
		}
		drawn.a = drawn.a.Mul(natural.New(uint64(q.p)))
		drawn.factors = append(drawn.factors, index(i))
		missing /= float64(q.p)
	}
	return drawn, true
}
