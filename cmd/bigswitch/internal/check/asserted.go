package check

import (
	"slices"

	"golang.org/x/tools/go/analysis"

	"example.com/bignum/cmd/bigswitch/internal/flow"
)

// Asserted reports a type assertion for one package's number, on a value that another package
// fills with the other's. Where this package fills it, [Boxed] reports that place.
var Asserted = &analysis.Analyzer{
	Name:     "asserted",
	Doc:      "report a type assertion for one package's number on an any that holds the other's",
	Requires: []*analysis.Analyzer{flows},
	Run:      reportAssertions,
}

func reportAssertions(pass *analysis.Pass) (any, error) {
	for _, assertion := range graphOf(pass).Assertions {
		kind, _ := assertion.Type.Kind()
		i := slices.IndexFunc(assertion.Slot.Contents, func(content flow.Mark) bool {
			return content.Package != assertion.Package && content.Covers(assertion.Type) && content.Kind != kind
		})
		if i < 0 {
			continue
		}
		conversion := "its method Std"
		if kind.Ours {
			conversion = "big." + kind.FromStd()
		}
		pass.Reportf(assertion.Pos, "this %s of %s does not match the %s of %s that package %s puts in the any: assert that type, and convert with %s",
			assertion.Type, packageName(kind.Ours), kind.Name, packageName(!kind.Ours), assertion.Slot.Contents[i].Package, conversion)
	}
	return nil, nil
}
