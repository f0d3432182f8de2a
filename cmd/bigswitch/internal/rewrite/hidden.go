package rewrite

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/number"
)

// A hiddenFile is left out of this build by its name or its build constraints. It cannot be
// type-checked, yet it must go on compiling, so whatever it might refer to stays as it is.
type hiddenFile struct {
	position token.Position // of its import of math/big, if any
	usesStd  bool
	pkgPath  string          // of the package that it belongs to or tests, or empty if all of that is hidden
	imports  map[string]bool // The value tells a direct import, or its own package, from an indirect one.
	// handsOver tells whether it imports a package that may care which numbers are inside a value.
	handsOver bool
	mentions
}

// findHidden reads the Go files of the user's modules that belong to none of the packages.
func findHidden(workspace []*packages.Package) ([]hiddenFile, error) {
	visible := map[string]bool{}
	byPath := map[string]*packages.Package{}
	pathOfDir := map[string]string{}
	modules := map[string]bool{}
	for _, pkg := range workspace {
		if !isUsers(pkg) {
			continue
		}
		modules[pkg.Module.Dir] = true
		pathOfDir[pkg.Dir] = testedPath(pkg)
		if byPath[pkg.PkgPath] == nil || pkg.ForTest == pkg.PkgPath {
			byPath[pkg.PkgPath] = pkg
		}
		for _, name := range pkg.GoFiles {
			visible[name] = true
		}
	}
	indifferent := map[string]bool{}
	for pkg, usesNumbers := range importers(workspace, isStd) {
		indifferent[pkg.PkgPath] = pkg.ForTest == "" && !usesNumbers || indifferent[pkg.PkgPath]
	}
	mayCare := func(spec *ast.ImportSpec) bool {
		return !indifferent[importPath(spec)] && !flow.OnlyCallsMethods(importPath(spec))
	}
	var hidden []hiddenFile
	for _, root := range sortedKeys(modules) {
		names, err := goFiles(root)
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			if visible[name] {
				continue
			}
			// A file that does not parse compiles in no build.
			fset := token.NewFileSet()
			if syntax, err := parser.ParseFile(fset, name, nil, parser.SkipObjectResolution); err == nil {
				h := newHiddenFile(fset, syntax, pathOfDir[filepath.Dir(name)], byPath)
				h.handsOver = slices.ContainsFunc(syntax.Imports, mayCare)
				hidden = append(hidden, h)
			}
		}
	}
	return hidden, nil
}

// goFiles lists the Go files of the module at root that the go command would consider.
func goFiles(root string) ([]string, error) {
	var names []string
	err := fs.WalkDir(os.DirFS(root), ".", func(path string, entry fs.DirEntry, err error) error {
		if os.IsPermission(err) {
			return nil // The go command cannot build it either.
		}
		if err != nil || path == "." {
			return err
		}
		name := filepath.Join(root, path)
		ignored := strings.HasPrefix(entry.Name(), ".") || strings.HasPrefix(entry.Name(), "_")
		if entry.IsDir() {
			if ignored || entry.Name() == "testdata" || entry.Name() == "vendor" || exists(filepath.Join(name, "go.mod")) {
				return fs.SkipDir
			}
		} else if !ignored && filepath.Ext(name) == ".go" {
			names = append(names, name)
		}
		return nil
	})
	return names, err
}

func exists(name string) bool {
	_, err := os.Stat(name)
	return err == nil
}

func newHiddenFile(fset *token.FileSet, syntax *ast.File, pkgPath string, byPath map[string]*packages.Package) hiddenFile {
	if own := byPath[pkgPath]; own != nil && own.Name != strings.TrimSuffix(syntax.Name.Name, "_test") {
		pkgPath = "" // It is a program of its own, such as a generator.
	}
	h := hiddenFile{position: fset.Position(syntax.Package), pkgPath: pkgPath, imports: map[string]bool{}, mentions: mentionsOf(syntax)}
	if specs := importsOf(syntax, number.Std); len(specs) > 0 && len(importsOf(syntax, number.Ours)) == 0 {
		h.usesStd = true
		h.position = fset.Position(specs[0].Pos())
	}
	var direct []string
	if pkgPath != "" {
		direct = append(direct, pkgPath)
	}
	for _, spec := range syntax.Imports {
		direct = append(direct, importPath(spec))
	}
	var roots []*packages.Package
	for _, path := range direct {
		if byPath[path] != nil {
			roots = append(roots, byPath[path])
		}
	}
	for pkg := range packages.Postorder(roots) {
		h.imports[pkg.PkgPath] = false
	}
	for _, path := range direct {
		h.imports[path] = true
	}
	return h
}
