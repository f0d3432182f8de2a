package check

import (
	"golang.org/x/tools/go/analysis"

	"example.com/bignum/cmd/bigswitch/internal/hazard"
)

// Copied reports one of our numbers that is copied by assignment.
var Copied = &analysis.Analyzer{
	Name: "copied",
	Doc:  "report a number of natural/big that is copied by assignment and may then change",
	Run:  reportCopies,
}

func reportCopies(pass *analysis.Pass) (any, error) {
	for _, file := range pass.Files {
		for _, c := range hazard.Copies(pass.TypesInfo, file) {
			if c.Kind.Ours {
				pass.ReportRangef(c.At, "this copies a big.%s by assignment, so changing the copy or the original may change both: copy it with Set, or use a pointer", c.Kind.Name)
			}
		}
	}
	return nil, nil
}
