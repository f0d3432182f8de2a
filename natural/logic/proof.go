package logic

import (
	"fmt"
	"strings"
)

// A Proof is the argument that [Prove] has checked, in the notation of section 3
// of the paper. There UX is the value of the list X as a unary number.
type Proof struct {
	// Theorem is the equation that is proved, such as "U(Plus X Y) = UX + UY".
	Theorem string
	// Coverage has a step for each shape that the arguments can have, such as
	// (Plus nil [Y.1]). Its reason names the axioms that match.
	Coverage []ProofStep
	// Cases has a case for each axiom of the function.
	Cases []ProofCase
}

// A ProofCase shows that a theorem holds for the lists that one axiom matches.
type ProofCase struct {
	Axiom Axiom
	// Steps first say why each call on the axiom's right side has a value. They then
	// state the theorem for these lists, and rewrite it until both sides are the same.
	Steps []ProofStep
}

// A ProofStep is a line of a proof, and what justifies it.
type ProofStep struct {
	Claim, Reason string
}

// String lays out the proof case by case, with each reason after a colon.
func (p Proof) String() string {
	paragraphs := []string{
		"Theorem: " + p.Theorem,
		"The axioms cover all arguments:\n" + layOut(p.Coverage),
	}
	for _, c := range p.Cases {
		paragraphs = append(paragraphs, fmt.Sprintf("Case %v\n%s", c.Axiom, layOut(c.Steps)))
	}
	return strings.Join(paragraphs, "\n\n")
}

// layOut writes one step to a line, with the reasons in a column.
func layOut(steps []ProofStep) string {
	width := 0
	for _, step := range steps {
		width = max(width, len(step.Claim))
	}
	var lines []string
	for _, step := range steps {
		lines = append(lines, fmt.Sprintf("  %-*s  : %s", width, step.Claim, step.Reason))
	}
	return strings.Join(lines, "\n")
}
