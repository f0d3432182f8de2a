package gcd

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
)

// A row is a row (u, v) of a matrix of steps. The two have one length, and
// their capacity beyond it is zero.
type row struct{ u, v []uint64 }

// newRow returns a row whose entries may grow to so many words.
func newRow(j *job.Job, words int, u, v uint64) row {
	r := row{j.Zeros(words + 1)[:1], j.Zeros(words + 1)[:1]}
	r.u[0], r.v[0] = u, v
	return r
}

// resize makes the length n, or the capacity if that is less.
func (r *row) resize(n int) {
	n = min(n, cap(r.u))
	r.u, r.v = r.u[:n], r.v[:n]
}

// step records that q times the other number was taken from the reduced one.
func (r *row) step(j *job.Job, reduced side, q []uint64) {
	source, target := &r.u, &r.v
	if reduced == second {
		source, target = target, source
	}
	product := limb.Trim(mul.Temp(j, limb.Trim(*source), q))
	r.resize(max(len(r.u), len(product)) + 1)
	limb.AddTo(*target, product)
	r.u, r.v = trimBoth(r.u, r.v)
}

// mulWords multiplies r by m.
func (r *row) mulWords(j *job.Job, m *wordMatrix) {
	n := len(r.u)
	u, v := mix(j, r.u, r.v, &[4]uint64{m.m00, m.m10, m.m01, m.m11}, 0, 0, 0)
	if u|v != 0 {
		r.u, r.v = r.u[:n+1], r.v[:n+1]
		r.u[n], r.v[n] = u, v
	}
}

func matrixOf(rows *[2]row) mul.Matrix {
	return mul.NewMatrix([2][2][]uint64{{rows[0].u, rows[0].v}, {rows[1].u, rows[1].v}})
}

// mul multiplies r by m.
func (r *row) mul(j *job.Job, m *mul.Matrix) {
	defer j.Release(j.Mark())
	u, v := m.Row(j, r.u, r.v)
	r.resize(len(u))
	copy(r.u, u)
	copy(r.v, v)
	r.u, r.v = trimBoth(r.u, r.v)
}
