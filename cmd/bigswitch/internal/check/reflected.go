package check

import (
	"slices"

	"golang.org/x/tools/go/analysis"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/number"
)

// Reflected reports a library, such as an encoder, whose reflection knows our number and not
// math/big's. Its callers may be in other modules, where [Boxed] does not see them.
var Reflected = &analysis.Analyzer{
	Name:     "reflected",
	Doc:      "report a library whose reflection knows the numbers of natural/big and not those of math/big",
	Requires: []*analysis.Analyzer{flows},
	Run:      reportReflection,
}

func reportReflection(pass *analysis.Pass) (any, error) {
	if !flow.Importable(pass.Pkg) {
		return nil, nil
	}
	graph := graphOf(pass)
	for _, box := range graph.Boxes {
		kind, _ := box.Value.Kind()
		if !kind.Ours || box.Slot.Role != flow.Typed {
			continue
		}
		ours := flow.Mark{Package: pass.Pkg.Path(), Kind: kind}
		theirs := flow.Mark{Package: pass.Pkg.Path(), Kind: number.Kind{Name: kind.Name}}
		knowsOnlyOurs := func(slot flow.Summary) bool {
			return slices.Contains(slot.Observers, ours) && !slices.Contains(slot.Observers, theirs)
		}
		for _, obj := range flow.Declared(pass.Pkg) {
			if obj.Exported() && slices.ContainsFunc(graph.Summarize(obj), knowsOnlyOurs) {
				pass.Reportf(box.Pos, "%s takes any value, but reflection here knows only the %s of natural/big, and sees math/big's as an empty struct: test for both types",
					obj.Name(), kind.Name)
				break
			}
		}
	}
	return nil, nil
}
