package proof

import "fmt"

// Ripple adds a ripple adder for the low bits of x + y, and returns its bits only if
// each equals the bit of sum on every input. A bit of sum that is [False] is taken
// as unused, and stays as it is.
func (p *Prover) Ripple(sum, x, y []Literal) ([]Literal, error) {
	// The addends' nodes are free variables, so what holds for them holds for any
	// values that the gates before can give them. With the higher columns nearer
	// the root, a carry's diagram contains the one before.
	d := newDiagrams(p.left.DiagramSteps)
	ripple := make([]Literal, len(sum))
	carry := False
	for i, bit := range sum {
		a, b := bitAt(x, i), bitAt(y, i)
		d.free(a.node())
		d.free(b.node())
		differ := p.Xor(a, b)
		if bit != False {
			ripple[i] = p.Xor(differ, carry)
		}
		carry = p.Or(p.And(a, b), p.And(differ, carry))
	}

	d.gates = p.gates
	defer func() { p.left.DiagramSteps = d.stepsLeft }()
	for i := range sum {
		equal := d.of(sum[i]) == d.of(ripple[i])
		switch {
		case d.stepsLeft < 0:
			return nil, fmt.Errorf("%w of steps in decision diagrams", ErrOutgrown)
		case !equal:
			return nil, ErrNotShown
		}
	}
	return ripple, nil
}

func bitAt(bits []Literal, i int) Literal {
	if i < len(bits) {
		return bits[i]
	}
	return False
}
