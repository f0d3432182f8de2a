package rewrite

import (
	"cmp"
	"fmt"
	"go/token"
	"maps"
	"slices"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/report"
)

// A plan decides which numbers of a program stay on math/big.
type plan struct {
	*program
	pins      []pin
	edges     map[*flow.Choice][]edge
	crossings []flow.Crossing // those that can take a conversion
	stays     map[*flow.Choice]bool
	notes     []report.Line
}

// A pin keeps a choice on math/big. A note is made from it if it holds back code that could be edited.
type pin struct {
	choice *flow.Choice
	holder string    // the code that needs math/big's type, such as "package crypto/rsa"
	reason string    // If it is empty, the first tie in editable code gives the reason.
	pos    token.Pos // where the note goes. If it is not valid, the note goes to the first use that is held back.
	noted  bool
}

// An edge is one end's view of a tie.
type edge struct {
	to *flow.Choice
	flow.Link
}

func newPlan(prog *program) *plan {
	p := &plan{program: prog, edges: map[*flow.Choice][]edge{}, stays: map[*flow.Choice]bool{}}
	for _, t := range p.graph.Ties {
		p.tie(t.A, t.B, t.Link)
	}
	for _, crossing := range p.graph.Crossings {
		p.cross(crossing, flow.Link{Pos: crossing.Expr.Pos(), Value: crossing.Value})
	}
	p.pinHazards()
	p.pinFailed()
	p.pinUneditable()
	p.pinInterfaces()
	p.pinHidden()
	p.solve()
	return p
}

func (p *plan) tie(a, b *flow.Choice, at flow.Link) {
	p.edges[a] = append(p.edges[a], edge{b, at})
	p.edges[b] = append(p.edges[b], edge{a, at})
}

// cross records a crossing, as a tie if no conversion can be written there.
func (p *plan) cross(c flow.Crossing, at flow.Link) {
	if p.canEdit(at.Pos) && canConvert(p.fileAt(at.Pos).syntax, c.Operand) {
		p.crossings = append(p.crossings, c)
	} else {
		p.tie(c.From(), c.To, at)
	}
}

func (p *plan) pin(choices []*flow.Choice, template pin) {
	for _, choice := range choices {
		template.choice = choice
		p.pins = append(p.pins, template)
	}
}

// explain says why a pin holds back the code on the other side of a tie.
func explain(t flow.Link, holder string) string {
	switch {
	case t.Boxed:
		return fmt.Sprintf("the interface that holds this %s is shared with %s, which may depend on its type", t.Value, holder)
	case t.Method != "":
		return fmt.Sprintf("method %s of %s must match an interface, and %s fixes its types", t.Method, t.Value, holder)
	case t.Value.IsNumberPointer():
		return fmt.Sprintf("this %s is shared with %s, at a place where no conversion can be written", t.Value, holder)
	}
	return fmt.Sprintf("this %s is shared with %s, and only a plain pointer can be converted", t.Value, holder)
}

func (p *plan) countSites() (switched, kept int) {
	for _, choice := range p.open {
		if p.stays[choice] {
			kept++
		} else {
			switched++
		}
	}
	return switched, kept
}

func sortedKeys[K cmp.Ordered, V any](m map[K]V) []K { return slices.Sorted(maps.Keys(m)) }
