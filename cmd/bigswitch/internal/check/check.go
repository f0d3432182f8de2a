// Package check holds the analyzers that report what breaks, without a compile error, in a program
// that uses natural/big.
package check

import (
	"golang.org/x/tools/go/analysis"
)

// Analyzers lists the checks.
var Analyzers = []*analysis.Analyzer{Boxed, Asserted, Reflected, Embedded, Registered, Copied}

func packageName(ours bool) string {
	if ours {
		return "natural/big"
	}
	return "math/big"
}
