package rewrite

import (
	"fmt"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/report"
)

// isAPI reports whether other modules can use a feature. They can reach the exported members of an
// unexported type too, as when a function returns it.
func (p *program) isAPI(pkg *types.Package, feature flow.Feature) bool {
	return flow.Importable(pkg) && feature.Object.Exported() && !p.inTest(feature)
}

func (p *program) inTest(feature flow.Feature) bool {
	return strings.HasSuffix(p.fset.Position(feature.Object.Pos()).Filename, "_test.go")
}

// expose joins the interfaces that unseen code can use to the slots that stand for that code.
func (p *program) expose() {
	p.otherModules = &flow.Slot{Role: flow.Foreign}
	p.otherBuilds = &flow.Slot{Role: flow.Foreign}
	p.eachFeature(func(pkg *types.Package, feature flow.Feature) {
		if p.isAPI(pkg, feature) {
			feature.Term.Expose(p.otherModules)
		}
	})
	for _, use := range p.uses {
		use.Term.Expose(p.otherBuilds)
	}
}

// apiWarnings returns a line for each package whose exported API changes.
func (p *plan) apiWarnings() []report.Line {
	changed := map[string]map[string]token.Pos{}
	switches := func(choice *flow.Choice) bool { return !p.stays[choice] }
	p.eachFeature(func(pkg *types.Package, feature flow.Feature) {
		hasExportedOwner := feature.Owner == nil || feature.Owner.Exported()
		if p.isAPI(pkg, feature) && hasExportedOwner && slices.ContainsFunc(feature.Term.Choices(), switches) {
			if changed[pkg.Path()] == nil {
				changed[pkg.Path()] = map[string]token.Pos{}
			}
			changed[pkg.Path()][feature.Name()] = feature.Object.Pos()
		}
	})
	var lines []report.Line
	for path, features := range changed {
		const shown = 8
		names := sortedKeys(features)
		list := strings.Join(names[:min(len(names), shown)], ", ")
		if len(names) > shown {
			list += fmt.Sprintf(" and %d more", len(names)-shown)
		}
		lines = append(lines, report.Line{
			Position: p.fset.Position(features[names[0]]),
			Message:  fmt.Sprintf("warning: the exported API of %s changes, so callers in other modules must switch or convert: %s", path, list),
		})
	}
	return lines
}
