package proof

import "example.com/bignum/natural"

// rewrite returns nil only if the claim holds modulo 2 to the word's width.
func (p *Prover) rewrite(c Claim) error {
	p.terms = append(p.terms, make([]terms, len(p.gates)-len(p.terms))...)
	f := &polynomial{terms: p.terms, mask: powerOfTwo(len(c.Word.Bits)).Dec(), stepsLeft: p.left.Steps}
	f.addDifference(natural.NewInt(1), c)

	lemmas := p.lemmas
	for n := node(len(p.gates) - 1); n > 0 && f.size > 0 && f.err == nil; n-- {
		for ; len(lemmas) > 0 && lemmas[len(lemmas)-1].after == n; lemmas = lemmas[:len(lemmas)-1] {
			f.use(lemmas[len(lemmas)-1])
		}
		if g := p.gates[n]; g.op != source {
			f.substitute(n, g)
		}
	}
	p.left.Steps = f.stepsLeft
	if f.err == nil && f.size > 0 {
		f.err = ErrNotShown
	}
	if f.err != nil {
		p.terms = nil // the next polynomial must start from zero
	}
	return f.err
}

// substitute replaces node n by its gate, in the terms that have no later node.
func (f *polynomial) substitute(n node, g gate) {
	group := f.terms[n]
	f.terms[n] = nil
	f.size -= len(group)
	for m, c := range group {
		var rest monomial
		copy(rest[:], m[1:])
		if g.op == xor {
			f.add(c, rest, g.x)
			f.add(c, rest, g.y)
			c = c.Lsh(1).Neg()
		}
		f.add(c, rest, g.x, g.y)
	}
}

// use adds the multiple of the lemma's difference that cancels the word's lowest
// bit, and so the whole word. Any multiple of an exact lemma is zero. A multiple of
// a congruence is zero if it takes the congruence's modulus to one of ours.
func (f *polynomial) use(l lemma) {
	if len(l.Word.Bits) == 0 {
		return
	}
	lowest := l.Word.Bits[0]
	scale := f.terms[lowest.node()][monomial{lowest.node()}]
	if !lowest.complement() {
		scale = scale.Neg()
	}
	if !scale.IsZero() && (l.exact || scale.Lsh(uint(len(l.Word.Bits))).And(f.mask).IsZero()) {
		f.addDifference(scale, l.Claim)
	}
}
