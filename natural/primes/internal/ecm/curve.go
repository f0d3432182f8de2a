package ecm

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/residue"
	"example.com/bignum/power"
)

// A point is known by its first coordinate, the fraction x/z. So it is the same as its negative.
type point struct{ x, z element }

// A curve is by² = x³ + ax² + x.
type curve struct {
	field
	one, a24 element // a24 is (a + 2)/4
	t, u, v  element // temporaries
}

func newCurve(j *job.Job, ring *residue.Ring) *curve {
	c := &curve{field: field{j: j, ring: ring, form: ring.Form}}
	c.one, c.a24 = c.elementOf(1), c.element()
	c.t, c.u, c.v = c.element(), c.element(), c.element()
	return c
}

func (c *curve) point() point { return point{c.element(), c.element()} }

// choose makes c Suyama's curve for sigma, whose order is always a multiple of 12, and p a normalized
// point on it. With u = σ² − 5 and v = 4σ, the point is u³/v³, and a24 is (v − u)³(3u + v)/(16u³v).
// It reports false if it finds a divisor.
func (c *curve) choose(sigma uint64, p point) bool {
	u, v := sigma*sigma-5, 4*sigma
	cube := func(z, x element) {
		c.mul(z, x, x)
		c.mul(z, z, x)
	}
	cube(p.x, c.elementOf(u))
	cube(p.z, c.elementOf(v))
	a24 := point{c.a24, c.element()}
	c.sub(c.t, c.elementOf(v), c.elementOf(u))
	cube(a24.x, c.t)
	c.mul(a24.x, a24.x, c.elementOf(3*u+v))
	c.mul(a24.z, p.x, c.elementOf(16*v))
	return c.normalize(p, a24)
}

// double sets r = 2p. r may be p.
func (c *curve) double(r, p point) {
	c.add(c.u, p.x, p.z)
	c.sub(c.v, p.x, p.z)
	c.mul(c.u, c.u, c.u)
	c.mul(c.v, c.v, c.v)
	c.sub(c.t, c.u, c.v) // 4xz
	c.mul(r.x, c.u, c.v)
	c.mul(c.u, c.t, c.a24)
	c.add(c.u, c.u, c.v)
	c.mul(r.z, c.u, c.t)
}

// sum sets r = p + q, given the first coordinate of p − q. r may be p or q.
func (c *curve) sum(r, p, q point, difference element) {
	c.sub(c.u, p.x, p.z)
	c.add(c.t, q.x, q.z)
	c.mul(c.u, c.u, c.t)
	c.add(c.v, p.x, p.z)
	c.sub(c.t, q.x, q.z)
	c.mul(c.v, c.v, c.t)
	c.add(r.x, c.u, c.v)
	c.sub(r.z, c.u, c.v)
	c.mul(r.x, r.x, r.x)
	c.mul(r.z, r.z, r.z)
	c.mul(r.z, r.z, difference)
}

// multiply sets the normalized p to k·p, for a trimmed k > 0. The result is not normalized.
// This is Montgomery's ladder: for the leading bits m of k it holds m·p and (m + 1)·p, which differ by p.
func (c *curve) multiply(p point, k []uint64) {
	defer c.j.Release(c.j.Mark())
	start := c.element()
	c.set(start, p.x)
	c.set(p.z, c.one)
	rungs := [2]point{p, c.point()}
	c.double(rungs[1], p)
	for i := limb.BitLen(k) - 2; i >= 0; i-- {
		c.j.Tick(0)
		bit := power.Words(k).Bit(i)
		c.sum(rungs[1-bit], rungs[0], rungs[1], start)
		c.double(rungs[bit], rungs[bit])
	}
}

// oddMultiples walks through p, 3p, 5p and so on.
type oddMultiples struct {
	*curve
	previous, current, spare, step point
}

func (c *curve) oddMultiplesOf(p point) oddMultiples {
	m := oddMultiples{c, c.point(), c.point(), c.point(), c.point()}
	c.setPoint(m.previous, p) // −p
	c.setPoint(m.current, p)
	c.double(m.step, p)
	return m
}

func (m *oddMultiples) advance() {
	m.j.Tick(0)
	next := m.spare
	m.sum(next, m.current, m.step, m.previous.x)
	m.mul(next.x, next.x, m.previous.z) // since the difference is not normalized
	m.previous, m.current, m.spare = m.current, next, m.previous
}

func (c *curve) setPoint(r, p point) {
	c.set(r.x, p.x)
	c.set(r.z, p.z)
}
