// Bigswitch moves a program from math/big to example.com/bignum/natural/big, and reports what
// would break there without a compile error.
//
// Usage:
//
//	bigswitch [-w] [-tags list] [packages]
//	go vet -vettool=$(which bigswitch) [packages]
//
// Without -w, it checks code that already uses natural/big, and exits with status 1 if it reports
// anything. With -w, it changes the imports and inserts conversions, and says which code it left on
// math/big and why. It writes nothing unless the result compiles. An error gives status 2.
//
// docs/switching.md in the repository describes the reports and the limits.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/tools/go/analysis/unitchecker"

	"example.com/bignum/cmd/bigswitch/internal/check"
	"example.com/bignum/cmd/bigswitch/internal/load"
	"example.com/bignum/cmd/bigswitch/internal/report"
	"example.com/bignum/cmd/bigswitch/internal/rewrite"
)

const (
	statusOK = iota
	statusFound
	statusError
)

const usage = `usage: bigswitch [-w] [-tags list] [packages]

Without -w, bigswitch reports what breaks without a compile error in code that uses natural/big.
It also runs as: go vet -vettool=$(which bigswitch) [packages]

`

func main() {
	args := os.Args[1:]
	if calledByVet(args) {
		unitchecker.Main(check.Analyzers...)
	}
	dir, err := os.Getwd()
	if err != nil {
		os.Exit(fail(os.Stderr, err))
	}
	os.Exit(run(dir, args, os.Stderr))
}

// calledByVet recognises the three ways in which go vet calls a tool.
func calledByVet(args []string) bool {
	if len(args) == 0 {
		return false
	}
	return args[0] == "-V=full" || args[0] == "-flags" || strings.HasSuffix(args[len(args)-1], ".cfg")
}

// run carries out a command line in the folder dir, and returns the exit status.
func run(dir string, args []string, stderr io.Writer) int {
	flags := flag.NewFlagSet("bigswitch", flag.ContinueOnError)
	flags.SetOutput(stderr)
	write := flags.Bool("w", false, "rewrite the packages from math/big to natural/big")
	tags := flags.String("tags", "", "a comma-separated `list` of build tags")
	flags.Usage = func() {
		fmt.Fprint(stderr, usage)
		flags.PrintDefaults()
	}
	err := flags.Parse(args)
	if errors.Is(err, flag.ErrHelp) {
		return statusOK
	}
	if err != nil {
		return statusError
	}
	patterns := flags.Args()
	if len(patterns) == 0 {
		patterns = []string{"."}
	}
	for _, pattern := range patterns {
		if strings.HasPrefix(pattern, "-") {
			return fail(stderr, fmt.Errorf("put the flag %s before the packages", pattern))
		}
	}
	config := load.Config{Dir: dir, Tags: *tags}

	if *write {
		result, err := rewrite.Run(config, patterns)
		if err != nil {
			return fail(stderr, err)
		}
		report.Print(stderr, dir, result.Notes)
		fmt.Fprintln(stderr, "bigswitch:", result.Summary())
		return statusOK
	}
	lines, err := check.Run(config, patterns)
	if err != nil {
		return fail(stderr, err)
	}
	report.Print(stderr, dir, lines)
	if len(lines) > 0 {
		return statusFound
	}
	return statusOK
}

func fail(stderr io.Writer, err error) int {
	fmt.Fprintln(stderr, "bigswitch:", err)
	return statusError
}
