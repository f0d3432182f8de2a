package ecm

import (
	"math/bits"

	"example.com/bignum/internal/gcd"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/mont"
	"example.com/bignum/internal/prime"
	"example.com/bignum/internal/residue"
)

// This is the method again, for a modulus of one word. A product in registers costs less than the
// calls and the bookkeeping of the general version. So no point is normalized, and stage 2 takes
// every pair of steps without asking whether it leads to a prime.

type wordPoint struct{ x, z uint64 }

type wordCurve struct {
	mont.Word
	n, a24 uint64
}

// runOnWord is run for a modulus of one word.
func runOnWord(j *job.Job, ring *residue.Ring, sigma, bound1, bound2 uint64) []uint64 {
	n := ring.Words()[0]
	c := wordCurve{Word: mont.NewWord(n), n: n}
	p, divisor := c.choose(sigma)
	if divisor == 1 {
		p = c.stage1(j, p, bound1)
		divisor = gcd.Word(p.z, n)
	}
	if divisor == 1 {
		divisor = gcd.Word(c.stage2(p, bound2), n)
	}
	if divisor == 1 {
		return nil
	}
	return []uint64{divisor}
}

func (c *wordCurve) add(x, y uint64) uint64 { return c.Sub(x, c.n-y) }
func (c *wordCurve) cube(x uint64) uint64   { return c.Mul(c.Mul(x, x), x) }

// choose returns the divisor 1 if it succeeds.
func (c *wordCurve) choose(sigma uint64) (p wordPoint, divisor uint64) {
	u, v := c.Enter(sigma*sigma-5), c.Enter(4*sigma)
	p = wordPoint{c.cube(u), c.cube(v)}
	divisor, inverse, _, negative := gcd.ExtendedWord(c.Leave(c.Mul(p.x, c.Enter(64*sigma))), c.n)
	if negative {
		inverse = c.n - inverse
	}
	c.a24 = c.Mul(c.Mul(c.cube(c.Sub(v, u)), c.add(c.add(u, u), c.add(u, v))), c.Enter(inverse))
	return p, divisor
}

func (c *wordCurve) double(p wordPoint) wordPoint {
	u, v := c.add(p.x, p.z), c.Sub(p.x, p.z)
	u, v = c.Mul(u, u), c.Mul(v, v)
	t := c.Sub(u, v)
	return wordPoint{c.Mul(u, v), c.Mul(t, c.add(v, c.Mul(t, c.a24)))}
}

func (c *wordCurve) sum(p, q, difference wordPoint) wordPoint {
	u := c.Mul(c.Sub(p.x, p.z), c.add(q.x, q.z))
	v := c.Mul(c.add(p.x, p.z), c.Sub(q.x, q.z))
	u, v = c.add(u, v), c.Sub(u, v)
	return wordPoint{c.Mul(c.Mul(u, u), difference.z), c.Mul(c.Mul(v, v), difference.x)}
}

func (c *wordCurve) multiply(p wordPoint, k uint64) wordPoint {
	rungs := [2]wordPoint{p, c.double(p)}
	for i := bits.Len64(k) - 2; i >= 0; i-- {
		bit := k >> i % 2
		rungs[1-bit], rungs[bit] = c.sum(rungs[0], rungs[1], p), c.double(rungs[bit])
	}
	return rungs[0]
}

func (c *wordCurve) stage1(j *job.Job, p wordPoint, bound uint64) wordPoint {
	k := uint64(1)
	for q := range prime.Between(j, 2, bound) {
		power := greatestPower(q, bound)
		if bits.Len64(k)+bits.Len64(power) > 64 {
			p, k = c.multiply(p, k), 1
		}
		k *= power
	}
	return c.multiply(p, k)
}

// stage2 returns the product of the differences between the giant steps and the baby steps.
func (c *wordCurve) stage2(p wordPoint, bound uint64) uint64 {
	const reach = 60
	babies := make([]wordPoint, 0, reach/3)
	previous, baby, step := p, p, c.double(p)
	for b := 1; b < reach; b += 2 {
		if b%3 != 0 && b%5 != 0 {
			babies = append(babies, baby)
		}
		previous, baby = baby, c.sum(baby, step, previous)
	}
	giant := c.multiply(p, reach)
	previous, step = giant, c.double(giant)
	product := uint64(1)
	for g := uint64(reach); g < bound+reach; g += 2 * reach {
		for _, baby := range babies {
			product = c.Mul(product, c.Sub(c.Mul(giant.x, baby.z), c.Mul(baby.x, giant.z)))
		}
		previous, giant = giant, c.sum(giant, step, previous)
	}
	return product
}
