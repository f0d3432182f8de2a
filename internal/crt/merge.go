package crt

import (
	"example.com/bignum/internal/gcd"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/temp"
)

// join solves from one to maxLeaves reduced congruences. The result is in scratch, or is the only one.
//
// A tree needs one inverse modulo each modulus, but only coprime moduli have those. Merging
// needs a greatest common divisor at every level, and is the way for the others.
func (s System) join(j *job.Job, parts []Congruence) (z Congruence, outcome Outcome) {
	if len(parts) == 1 {
		return parts[0], Solved
	}
	var words int
	for _, part := range parts {
		words += len(part.Modulus)
	}
	kept := newRoom(j, words)
	defer j.Release(j.Mark())
	if len(parts) >= leastLeaves {
		mark := j.Mark()
		z, coprime := solveCoprime(j, parts)
		if coprime {
			return kept.set(z), Solved
		}
		j.Release(mark)
	}
	var halves [2]Congruence
	for i, half := range [2][]Congruence{parts[:len(parts)/2], parts[len(parts)/2:]} {
		halves[i], outcome = s.join(j, half)
		if outcome != Solved {
			return Congruence{}, outcome
		}
	}
	z, outcome = s.merge(j, halves[0], halves[1])
	return kept.set(z), outcome
}

// merge solves two reduced congruences, x ≡ a modulo m and x ≡ b modulo n. The result is in scratch, or is one of them.
//
// x is a + m·t, where m·t ≡ b − a modulo n. With g = gcd(m, n) = c·m modulo n, that
// has a solution if g divides b − a. It is t = c·(b − a)/g, modulo n/g.
func (s System) merge(j *job.Job, first, second Congruence) (z Congruence, outcome Outcome) {
	if limb.Cmp(first.Modulus, second.Modulus) < 0 { // t is then the shorter
		first, second = second, first
	}
	m, n := first.Modulus, second.Modulus
	if limb.IsOne(n) {
		return first, Solved
	}
	t, period := j.Words(len(n)), j.Words(len(n))
	mark := j.Mark()
	g, c, negative := gcd.Extended(j, m, n)
	if limb.BitLen(n)-limb.BitLen(g)-1 > s.MaxBits-limb.BitLen(m) { // m·n/g is surely too long
		return Congruence{}, TooLarge
	}
	a, b := temp.Mod(j, first.Remainder, n), second.Remainder
	if negative { // the sign of c moves to the difference
		a, b = b, a
	}
	steps, rest := temp.DivMod(j, temp.Sub(j, temp.Add(j, b, n), a), g)
	if len(rest) > 0 {
		return Congruence{}, Contradictory
	}
	period = append(period[:0], temp.Div(j, n, g)...)
	t = append(t[:0], mulMod(j, c, steps, period)...)
	j.Release(mark)
	return Congruence{temp.Add(j, first.Remainder, temp.Mul(j, m, t)), temp.Mul(j, m, period)}, Solved
}
