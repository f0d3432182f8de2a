package check

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/analysis"

	"example.com/bignum/cmd/bigswitch/internal/flow"
)

// Registered reports a program that registers the same type of both packages with gob, which names them alike.
var Registered = &analysis.Analyzer{
	Name:      "registered",
	Doc:       "report calls of gob.Register for a number of both natural/big and math/big",
	Requires:  []*analysis.Analyzer{flows},
	Run:       reportRegistrations,
	FactTypes: []analysis.Fact{new(registrationsFact)},
}

// A registrationsFact lists the numbers that a package and its dependencies register.
type registrationsFact struct{ Types []flow.Mark }

func (*registrationsFact) AFact() {}

func (f *registrationsFact) String() string { return fmt.Sprint(f.Types) }

func reportRegistrations(pass *analysis.Pass) (any, error) {
	var all []flow.Mark
	// A clash among the marks of one import was reported in that package.
	register := func(pos token.Pos, marks []flow.Mark) {
		for _, mark := range marks {
			clash := slices.IndexFunc(all, func(earlier flow.Mark) bool {
				return earlier.Type == mark.Type && earlier.Kind != mark.Kind && !slices.Contains(marks, earlier)
			})
			if clash >= 0 && !slices.Contains(all, mark) {
				reportClash(pass, pos, mark, all[clash])
			}
		}
		for _, mark := range marks {
			if !slices.Contains(all, mark) {
				all = append(all, mark)
			}
		}
	}
	for _, file := range pass.Files {
		for _, spec := range file.Imports {
			register(spec.Pos(), registeredBy(pass, spec))
		}
	}
	for _, box := range registeredBoxes(graphOf(pass)) {
		mark, isNumber := flow.MarkOf(pass.Pkg.Path(), box.Value)
		// Only for a defined type does gob put the whole import path in the name.
		_, isDefined := box.Value.Type.(*types.Named)
		if isNumber && !isDefined {
			register(box.Pos, []flow.Mark{mark})
		}
	}
	if all != nil {
		pass.ExportPackageFact(&registrationsFact{all})
	}
	return nil, nil
}

func registeredBoxes(graph *flow.Graph) []*flow.Box {
	var boxes []*flow.Box
	for _, slot := range graph.Slots {
		if slot.Role == flow.Registered {
			boxes = append(boxes, slot.ReachingBoxes()...)
		}
	}
	return boxes
}

func registeredBy(pass *analysis.Pass, spec *ast.ImportSpec) []flow.Mark {
	var fact registrationsFact
	if name := pass.TypesInfo.PkgNameOf(spec); name != nil {
		pass.ImportPackageFact(name.Imported(), &fact)
	}
	return fact.Types
}

func reportClash(pass *analysis.Pass, pos token.Pos, later, earlier flow.Mark) {
	pass.Reportf(pos, "gob.Register panics, because package %s registers the %s of %s and package %s that of %s, and gob gives both one name: register only math/big's, and convert with Std",
		later.Package, later.Type, packageName(later.Kind.Ours), earlier.Package, packageName(earlier.Kind.Ours))
}
