package rewrite

import (
	"fmt"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/hazard"
	"example.com/bignum/cmd/bigswitch/internal/report"
)

// aliases tells where the pointers to a number come from and go to.
type aliases struct {
	sources, targets map[*flow.Choice][]*flow.Choice
}

func (p *plan) aliases() aliases {
	a := aliases{map[*flow.Choice][]*flow.Choice{}, map[*flow.Choice][]*flow.Choice{}}
	for _, crossing := range p.crossings {
		if crossing.Purpose != flow.Reading {
			a.sources[crossing.To] = append(a.sources[crossing.To], crossing.From())
			a.targets[crossing.From()] = append(a.targets[crossing.From()], crossing.To)
		}
	}
	return a
}

// pinCopy deals with a copy by assignment. Whether a later write changes both numbers depends on
// how much room their slice has, and so on which package made it. To keep the outcome, every pointer
// that the number may come from or go to stays on math/big. That costs too much to do on suspicion,
// so a copy with no write in sight only gets a warning.
func (p *plan) pinCopy(f *file, c hazard.Copy, a aliases) {
	copied := p.graph.Copied(f.pkg.Types, c.At)
	problem := fmt.Sprintf("this copies a big.%s by assignment", c.Kind.Name)
	const remedy = "copy it with Set, or use a pointer"
	if !c.Changes && !p.computesIn(copied) {
		message := fmt.Sprintf("warning: %s, which is safe only if neither number changes while the other is in use: %s", problem, remedy)
		p.notes = append(p.notes, report.Line{Position: p.fset.Position(c.At.Pos()), Message: message})
		return
	}
	template := pin{reason: problem + " and may then change it, which works only by luck: " + remedy, pos: c.At.Pos()}
	p.pin(p.reach(copied, a.sources), template)
	p.pin(p.reach(copied, a.targets), template)
}

func (p *plan) computesIn(choices []*flow.Choice) bool {
	for _, choice := range p.reach(choices, nil) {
		if choice.Computed {
			return true
		}
	}
	return false
}

// reach returns the choices that ties and the given steps lead to from start, and start itself.
func (p *plan) reach(start []*flow.Choice, steps map[*flow.Choice][]*flow.Choice) []*flow.Choice {
	var reached []*flow.Choice
	seen := map[*flow.Choice]bool{}
	visit := func(choices ...*flow.Choice) {
		for _, choice := range choices {
			if !seen[choice] {
				seen[choice] = true
				reached = append(reached, choice)
			}
		}
	}
	visit(start...)
	for i := 0; i < len(reached); i++ {
		visit(steps[reached[i]]...)
		for _, t := range p.edges[reached[i]] {
			visit(t.to)
		}
	}
	return reached
}
