package ecm

import (
	"iter"
	"slices"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/prime"
	"example.com/bignum/internal/sqrt"
)

// Stage 2 looks for a divisor modulo which q·p is the point at infinity, for one prime q.
//
// Each q is g ± b, for a giant step g that is an odd multiple of the reach, and a baby step b below
// the reach. Then q·p is at infinity if g·p and b·p have the same first coordinate. So each prime
// costs one product of such differences, and a pair of primes g + b and g − b shares it.

const (
	// maxReach bounds the memory, which is two elements for each of 240 baby steps.
	maxReach = 1050
	// giantBatch giant steps share one inverse.
	giantBatch = 64
)

// reachFor returns a number near √bound with many small factors, so that few numbers are coprime to it.
func reachFor(bound uint64) uint64 {
	root, unit := sqrt.Word(bound), uint64(30)
	if root > 180 {
		unit = 210
	}
	return min(max(root+unit/2, unit)/unit*unit, maxReach)
}

// stage2 tries the primes q with low < q ≤ high on the normalized p, which it overwrites.
func (c *curve) stage2(p point, low, high uint64) {
	reach := reachFor(high)
	babies, ok := c.babySteps(p, reach)
	if !ok {
		return
	}
	c.multiply(p, []uint64{reach})
	walk := c.oddMultiplesOf(p)
	giants := make([]point, min(giantBatch, high/(2*reach)+1))
	for i := range giants {
		giants[i] = c.point()
	}

	product := c.elementOf(1)
	var unused []point
	for g, wanted := range pairs(c.j, low, high, reach) {
		if len(unused) == 0 {
			unused = giants[:min(uint64(len(giants)), (high+reach-g)/(2*reach)+1)]
			if !walk.fill(unused) {
				return
			}
		}
		c.gather(product, unused[0].x, babies, wanted)
		unused = unused[1:]
	}
	c.findDivisor(product)
}

// gather multiplies product by giant − babies[i], for each wanted i.
func (c *curve) gather(product, giant element, babies []element, wanted []uint16) {
	const productsPerTick = 32
	for some := range slices.Chunk(wanted, productsPerTick) {
		c.j.Tick(0)
		for _, i := range some {
			c.sub(c.t, giant, babies[i])
			c.mul(product, product, c.t)
		}
	}
}

// pairs yields each giant step g in turn, up to the last that has a prime q with low < q ≤ high.
// With it comes b/2 for each baby step b such that g + b or g − b is one of those primes.
func pairs(j *job.Job, low, high, reach uint64) iter.Seq2[uint64, []uint16] {
	return func(yield func(g uint64, wanted []uint16) bool) {
		// Whether a prime has a partner cannot be predicted, so this loop counts where it might branch.
		wanted, isNew := make([]uint16, reach/2+1), slices.Repeat([]uint8{1}, int(reach/2))
		g, count := reach, 0
		for q := range prime.Between(j, low+1, high) {
			for ; q > g+reach; g += 2 * reach {
				if !yield(g, wanted[:count]) {
					return
				}
				for _, i := range wanted[:count] {
					isNew[i] = 1
				}
				count = 0
			}
			i := distance(q, g) / 2
			wanted[count] = uint16(i)
			count += int(isNew[i])
			isNew[i] = 0
		}
		yield(g, wanted[:count])
	}
}

// distance returns |x − y| without a branch, for x and y below 2^63.
func distance(x, y uint64) uint64 {
	negative := -((x - y) >> 63)
	return (x - y + negative) ^ negative
}

// babySteps returns, at b/2, the first coordinate of b·p for each odd b below reach. It leaves out
// those that share 3, 5 or 7 with reach, and so lead to no prime. It reports false if it finds a divisor.
func (c *curve) babySteps(p point, reach uint64) (babies []element, ok bool) {
	babies = make([]element, reach/2)
	points := make([]point, 0, reach/3)
	walk := c.oddMultiplesOf(point{p.x, c.one})
	for b := uint64(1); b < reach; b += 2 {
		if b%3 != 0 && b%5 != 0 && (b%7 != 0 || reach%7 != 0) {
			step := c.point()
			c.setPoint(step, walk.current)
			babies[b/2] = step.x
			points = append(points, step)
		}
		walk.advance()
	}
	return babies, c.normalize(points...)
}

// fill sets the points to the next multiples, normalized. It reports false if it finds a divisor.
func (m *oddMultiples) fill(points []point) bool {
	for _, p := range points {
		m.setPoint(p, m.current)
		m.advance()
	}
	return m.normalize(points...)
}
