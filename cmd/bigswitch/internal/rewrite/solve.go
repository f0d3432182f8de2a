package rewrite

import (
	"go/token"
	"path/filepath"
	"slices"
	"strconv"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/report"
)

// solve fills in stays and notes.
func (p *plan) solve() {
	sites := map[*flow.Choice]token.Pos{}
	for name, choice := range p.open {
		sites[choice] = name.Pos()
	}
	p.spread(p.pins, sites)
	p.avoidConversions(sites)
}

// spread follows the ties from the pins, breadth first so that each note names the nearest cause.
func (p *plan) spread(queue []pin, sites map[*flow.Choice]token.Pos) {
	for ; len(queue) > 0; queue = queue[1:] {
		current := queue[0]
		if p.stays[current.choice] {
			continue
		}
		p.stays[current.choice] = true
		if pos, isSite := sites[current.choice]; isSite && !current.noted {
			p.note(current, pos)
			current.noted = true
		}
		for _, t := range p.edges[current.choice] {
			if !p.stays[t.to] {
				queue = append(queue, p.across(current, t))
			}
		}
	}
}

// across returns the pin on the far side of a tie, with the best account so far of why it is there.
func (p *plan) across(current pin, t edge) pin {
	current.choice = t.to
	if t.Value == nil {
		return current
	}
	status := p.fileAt(t.Pos).status
	switch {
	case status == editable && current.reason == "":
		current.reason = explain(t.Link, current.holder)
		current.pos = t.Pos
	case status != editable && status != dependency:
		return pin{choice: t.to, holder: p.describe(t.Pos)}
	}
	return current
}

func (p *plan) note(cause pin, site token.Pos) {
	if cause.reason == "" {
		cause.reason = cause.holder + " needs this type"
	}
	if !cause.pos.IsValid() || p.fileAt(cause.pos).status == dependency {
		cause.pos = site
	}
	line := report.Line{Position: p.fset.Position(cause.pos), Message: "left on math/big: " + cause.reason}
	if !slices.ContainsFunc(p.notes, line.Repeats) {
		p.notes = append(p.notes, line)
	}
}

// avoidConversions lets a variable without a written type, or an interface, take math/big's type
// from its value. A conversion is worth having only for a variable that the program computes in.
func (p *plan) avoidConversions(sites map[*flow.Choice]token.Pos) {
	var named []*flow.Choice
	for choice := range sites {
		named = append(named, choice)
	}
	for _, crossing := range p.crossings {
		if crossing.To.Computed && !p.fileAt(crossing.Expr.Pos()).isDecided() {
			named = append(named, crossing.To)
		}
	}
	wanted := map[*flow.Choice]bool{}
	for _, choice := range p.reach(named, nil) {
		wanted[choice] = true
	}
	for changed := true; changed; {
		changed = false
		for _, crossing := range p.crossings {
			if crossing.Purpose == flow.Inferring && p.stays[crossing.From()] && !p.stays[crossing.To] && !wanted[crossing.To] {
				p.spread([]pin{{choice: crossing.To}}, nil)
				changed = true
			}
		}
	}
}

func (p *plan) shortPosition(pos token.Pos) string {
	position := p.fset.Position(pos)
	return filepath.Base(position.Filename) + ":" + strconv.Itoa(position.Line)
}
