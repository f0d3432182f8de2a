// Package rewrite moves packages from math/big to natural/big.
//
// Every number becomes ours, unless something pins it to math/big or ties it to a number that is
// pinned. Where a pointer passes between the two sorts, a conversion goes in. The steps are:
//
//  1. Load the named packages, and the module's packages that import them (program.go, hidden.go).
//  2. Find the pins and the ties (plan.go, pins.go, copies.go, interfaces.go), and spread the pins (solve.go).
//  3. Edit the text of each file (edit.go, convert.go, hoist.go, imports.go).
//  4. Type-check the result. If a declaration fails, pin it and go back to step 2 (verify.go).
//  5. Write all the files (write.go), go.mod and go.sum among them (module.go).
package rewrite

import (
	"fmt"
	"os"
	"slices"

	"example.com/bignum/cmd/bigswitch/internal/load"
	"example.com/bignum/cmd/bigswitch/internal/report"
)

// A Result tells what [Run] did.
type Result struct {
	Notes     []report.Line // what stays on math/big and why, and which APIs change
	Files     int           // how many were changed
	Switched  int           // how many uses of a type or function of math/big are now ours
	Kept      int
	Completed bool // whether go.mod or go.sum was changed too
}

// Summary returns one line about the whole run.
func (r Result) Summary() string {
	if r.Files == 0 {
		return "changed no file"
	}
	summary := fmt.Sprintf("switched %s of math/big and kept %d, changing %s", count(r.Switched, "use"), r.Kept, count(r.Files, "file"))
	if r.Completed {
		summary += " and the module's requirements"
	}
	return summary
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// Run rewrites the packages that match the patterns. If it returns an error, no file has changed.
func Run(config load.Config, patterns []string) (Result, error) {
	scratch, err := os.MkdirTemp("", "bigswitch")
	if err != nil {
		return Result{}, err
	}
	defer os.RemoveAll(scratch)
	module, err := draftModule(&config, scratch)
	if err != nil {
		return Result{}, err
	}
	prog, err := loadProgram(config, patterns)
	if err != nil {
		return Result{}, err
	}
	plan, changes, err := planUntilItCompiles(prog)
	if err != nil {
		return Result{}, err
	}
	result := Result{Notes: slices.Concat(plan.notes, plan.apiWarnings(), prog.skippedFiles())}
	if len(changes) == 0 {
		return result, nil
	}
	completed, err := module.changes()
	if err != nil {
		return Result{}, err
	}
	result.Notes = append(result.Notes, module.warnings(completed)...)
	result.Files = len(changes)
	result.Switched, result.Kept = plan.countSites()
	result.Completed = len(completed) > 0
	return result, writeAll(append(changes, completed...))
}

func planUntilItCompiles(prog *program) (*plan, []change, error) {
	for {
		plan := newPlan(prog)
		changes, err := plan.changes()
		if err != nil {
			return nil, nil, err
		}
		compiles, err := prog.verify(changes)
		if compiles || err != nil {
			return plan, changes, err
		}
	}
}
