package check

import (
	"fmt"
	"go/types"
	"reflect"
	"slices"

	"golang.org/x/tools/go/analysis"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/number"
)

// flows builds the graph of a package for the other analyzers, and summarizes it for the packages
// that import it. So no list says which libraries know math/big by type: their own code does.
var flows = &analysis.Analyzer{
	Name:       "flows",
	Doc:        "find where numbers travel in interfaces",
	Run:        buildGraph,
	ResultType: reflect.TypeFor[*flow.Graph](),
	FactTypes:  []analysis.Fact{new(summaryFact), new(usesNumbersFact)},
}

// A summaryFact describes the interfaces in the type of an object.
type summaryFact struct{ Slots []flow.Summary }

func (*summaryFact) AFact() {}

func (f *summaryFact) String() string { return fmt.Sprint(f.Slots) }

// usesNumbersFact marks a package that imports math/big, directly or not.
type usesNumbersFact struct{}

func (*usesNumbersFact) AFact() {}

func (*usesNumbersFact) String() string { return "uses numbers" }

func buildGraph(pass *analysis.Pass) (any, error) {
	usesNumbers := func(pkg *types.Package) bool {
		return number.Declares(pkg) || pass.ImportPackageFact(pkg, new(usesNumbersFact))
	}
	if flow.OnlyCallsMethods(pass.Pkg.Path()) || !slices.ContainsFunc(pass.Pkg.Imports(), usesNumbers) {
		return new(flow.Graph), nil
	}
	pass.ExportPackageFact(new(usesNumbersFact))

	summaryOf := func(obj types.Object) []flow.Summary {
		var fact summaryFact
		pass.ImportObjectFact(obj, &fact)
		return fact.Slots
	}
	graph := flow.Build([]flow.Package{{Types: pass.Pkg, Info: pass.TypesInfo, Files: pass.Files}}, summaryOf)
	for _, obj := range flow.Declared(pass.Pkg) {
		if slots := graph.Summarize(obj); slots != nil {
			pass.ExportObjectFact(obj, &summaryFact{slots})
		}
	}
	return graph, nil
}

func graphOf(pass *analysis.Pass) *flow.Graph { return pass.ResultOf[flows].(*flow.Graph) }
