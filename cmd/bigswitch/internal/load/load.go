// Package load reads and type-checks the packages that the command works on.
package load

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

// A Config says where and how to run the go command.
type Config struct {
	Dir     string
	Tags    string
	ModFile string            // a go.mod to use, and to update as needed, in place of the module's own
	Overlay map[string][]byte // contents to read in place of the files on disk
}

// The amounts of detail that Packages gives.
const (
	Names  = packages.NeedName | packages.NeedFiles | packages.NeedImports | packages.NeedDeps | packages.NeedModule | packages.NeedForTest
	Types  = Names | packages.NeedTypes | packages.NeedSyntax
	Source = packages.LoadAllSyntax | packages.NeedModule | packages.NeedForTest
)

func (c Config) forGo(mode packages.LoadMode, tests bool) *packages.Config {
	config := &packages.Config{Mode: mode, Dir: c.Dir, Tests: tests, Overlay: c.Overlay}
	if c.Tags != "" {
		config.BuildFlags = []string{"-tags=" + c.Tags}
	}
	if c.ModFile != "" {
		config.BuildFlags = append(config.BuildFlags, "-mod=mod", "-modfile="+c.ModFile)
	}
	return config
}

// CheckImport returns an error unless the module can import a package as it stands.
func (c Config) CheckImport(path string) error {
	loaded, err := packages.Load(c.forGo(Names, false), path)
	if err != nil {
		return err
	}
	return Describe(Errors(loaded))
}

// Packages loads the packages that match the patterns, with their tests.
func (c Config) Packages(mode packages.LoadMode, patterns ...string) ([]*packages.Package, error) {
	loaded, err := packages.Load(c.forGo(mode, true), patterns...)
	if err != nil {
		return nil, err
	}
	// The go command generates a main package for each test binary.
	loaded = slices.DeleteFunc(loaded, func(pkg *packages.Package) bool {
		return pkg.Name == "main" && strings.HasSuffix(pkg.ID, ".test")
	})
	if len(loaded) == 0 {
		return nil, fmt.Errorf("no package matches %s", strings.Join(patterns, " "))
	}
	return loaded, nil
}

// Errors returns the errors of some packages and their dependencies, each once.
func Errors(loaded []*packages.Package) []packages.Error {
	var all []packages.Error
	for pkg := range packages.Postorder(loaded) {
		for _, err := range pkg.Errors {
			if !slices.Contains(all, err) {
				all = append(all, err)
			}
		}
	}
	return all
}

// Describe turns the first few of a list of errors into one, and returns nil for an empty list.
func Describe(all []packages.Error) error {
	const shown = 10
	var first []error
	for _, err := range all[:min(len(all), shown)] {
		first = append(first, err)
	}
	if len(all) > shown {
		first = append(first, fmt.Errorf("and %d more errors", len(all)-shown))
	}
	return errors.Join(first...)
}
