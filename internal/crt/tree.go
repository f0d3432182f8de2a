package crt

import (
	"example.com/bignum/internal/gcd"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/temp"
)

// Each level of a tree is as long as all its moduli together, so maxLeaves bounds the memory.
// With fewer than leastLeaves, a tree takes more inverses than merging does.
const leastLeaves, maxLeaves = 4, 64

// A tree holds products of moduli. Node 1 has the product of all, and
// nodes 2i and 2i+1 have those of the two halves of node i's moduli.
type tree [2 * maxLeaves][]uint64

// solveCoprime returns the solution in scratch, or false if two moduli have a common factor.
//
// With P the product of the moduli, the solution is the sum of the terms s·P/m. Such a term
// vanishes modulo every modulus but m, and s is chosen to make it right modulo m.
func solveCoprime(j *job.Job, parts []Congruence) (z Congruence, coprime bool) {
	var t tree
	t.build(j, 1, parts)
	sum, coprime := t.sum(j, 1, parts, temp.Word(j, 1))
	if !coprime {
		return Congruence{}, false
	}
	return Congruence{temp.Mod(j, sum, t[1]), t[1]}, true
}

func (t *tree) build(j *job.Job, node int, parts []Congruence) {
	if len(parts) == 1 {
		t[node] = parts[0].Modulus
		return
	}
	t.build(j, 2*node, parts[:len(parts)/2])
	t.build(j, 2*node+1, parts[len(parts)/2:])
	t[node] = temp.Mul(j, t[2*node], t[2*node+1])
}

// sum returns the sum of s·t[node]/m over the moduli m of a node, in scratch. others is
// congruent to the product of all other moduli, modulo t[node].
func (t *tree) sum(j *job.Job, node int, parts []Congruence, others []uint64) (z []uint64, coprime bool) {
	z = j.Words(len(t[node]) + 1)[:0] // each of the terms is below t[node]
	defer j.Release(j.Mark())
	if len(parts) == 1 {
		inverse, exists := gcd.Inverse(j, others, t[node])
		return append(z, mulMod(j, parts[0].Remainder, inverse, t[node])...), exists
	}
	for side, half := range [2][]Congruence{parts[:len(parts)/2], parts[len(parts)/2:]} {
		mark := j.Mark()
		child, sibling := 2*node+side, t[2*node+1-side]
		part, coprime := t.sum(j, child, half, mulMod(j, others, sibling, t[child]))
		if !coprime {
			return nil, false
		}
		z = append(z[:0], temp.Add(j, z, temp.Mul(j, part, sibling))...)
		j.Release(mark)
	}
	return z, true
}

// mulMod returns x·y modulo m, and keeps no other scratch.
func mulMod(j *job.Job, x, y, m []uint64) []uint64 {
	z := j.Words(len(m))[:0]
	defer j.Release(j.Mark())
	return append(z, temp.Mod(j, temp.Mul(j, x, y), m)...)
}
