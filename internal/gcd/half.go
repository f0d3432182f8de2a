package gcd

import (
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
)

// half takes every step that leaves both numbers at least B^floor, where floor
// is just over half their length n, and reports whether there was any. The
// entries of the matrix are then below B^(n−floor), which is at most B^(floor−1).
func (p *pair) half() (moved bool) {
	n := len(p.a)
	floor := n/2 + 1
	if n <= floor || limb.IsZero(p.a[floor:]) || limb.IsZero(p.b[floor:]) {
		return false
	}
	if n >= halfThreshold {
		// The top half removes a quarter of the words, but for a long quotient.
		moved = p.reduceTop(n / 2)
		for len(p.a) > 3*n/4+1 {
			if !p.step(floor) {
				return moved
			}
			moved = true
		}
		// Halving twice the words that are left ends at the floor.
		if left := len(p.a) - floor; left > 2 {
			moved = p.reduceTop(floor-left) || moved
		}
	}
	for p.step(floor) {
		moved = true
	}
	return moved
}

// step takes Lehmer's steps, or a division step if there are none, and reports whether it took any.
func (p *pair) step(floor int) bool { return p.lehmerStep(floor) || p.divisionStep(floor) }

// reduceTop takes the steps of a half-GCD of all but the low words, and reports
// whether there was any. If t words are on top, both numbers stay at least B^(low + t/2).
func (p *pair) reduceTop(low int) bool {
	j := p.job
	defer j.Release(j.Mark())
	top := pair{job: j, a: p.a[low:], b: p.b[low:], symbol: p.symbol}
	top.track(newRow(j, len(top.a)/2, 1, 0))
	top.track(newRow(j, len(top.a)/2, 0, 1))
	moved := top.half()
	if !moved {
		return false
	}
	p.symbol = top.symbol
	m := matrixOf(&top.rows)
	m.Prepare(j, low)
	p.reduceLow(low, &m)
	for i := range p.tracked {
		m.Prepare(j, len(p.rows[i].u))
		p.rows[i].mul(j, &m)
	}
	return true
}

// reduceLow applies to the low words the matrix that has reduced the others.
func (p *pair) reduceLow(low int, m *mul.Matrix) {
	j := p.job
	defer j.Release(j.Mark())
	a, b := m.Solve(j, p.a[:low], p.b[:low])
	replaceLow(p.a, low, a)
	replaceLow(p.b, low, b)
	p.trim()
}

// replaceLow puts a longer value, in two's complement, in the place of the low words of z. The result fits z.
func replaceLow(z []uint64, low int, value []uint64) {
	n, sign := min(len(value), len(z)), value[len(value)-1]>>63
	copy(z[:low], value)
	limb.AddTo(z[low:], value[low:n])
	limb.Decrease(z[n:], sign)
}
