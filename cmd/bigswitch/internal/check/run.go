package check

import (
	"fmt"

	"golang.org/x/tools/go/analysis/checker"

	"example.com/bignum/cmd/bigswitch/internal/load"
	"example.com/bignum/cmd/bigswitch/internal/report"
)

// Run runs every check on the packages that match the patterns, and on their tests.
func Run(config load.Config, patterns []string) ([]report.Line, error) {
	loaded, err := config.Packages(load.Source, patterns...)
	if err != nil {
		return nil, err
	}
	if err := load.Describe(load.Errors(loaded)); err != nil {
		return nil, fmt.Errorf("the packages do not compile:\n%w", err)
	}
	results, err := checker.Analyze(Analyzers, loaded, nil)
	if err != nil {
		return nil, err
	}
	var lines []report.Line
	for _, action := range results.Roots {
		if action.Err != nil {
			return nil, fmt.Errorf("%s: %w", action, action.Err)
		}
		for _, diagnostic := range action.Diagnostics {
			lines = append(lines, report.Line{Position: action.Package.Fset.Position(diagnostic.Pos), Message: diagnostic.Message})
		}
	}
	return lines, nil
}
