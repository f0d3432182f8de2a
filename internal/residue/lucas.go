package residue

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/temp"
	"example.com/bignum/power"
)

// Lucas sets v = V(k) and next = V(k+1), for a trimmed k. The sequence V begins
// with 2 and p, and goes on by V(i+1) = p·V(i) − V(i−1).
func (m *Modulus) Lucas(j *job.Job, v, next, p, k []uint64) {
	defer j.Release(j.Mark())
	r := m.Ring(j)
	two, p := r.element(j, temp.Word(j, 2)), r.element(j, p)
	terms := [2][]uint64{j.Copy(two), j.Copy(p)}
	// V(2i) = V(i)² − 2 and V(2i+1) = V(i)·V(i+1) − p.
	for i := limb.BitLen(k) - 1; i >= 0; i-- {
		j.Step(2)
		bit := power.Words(k).Bit(i)
		doubled, other := terms[bit], terms[1-bit]
		r.Mul(j, other, other, doubled)
		r.Mul(j, doubled, doubled, doubled)
		r.Sub(other, other, p)
		r.Sub(doubled, doubled, two)
	}
	r.Leave(j, v, terms[0])
	r.Leave(j, next, terms[1])
}
