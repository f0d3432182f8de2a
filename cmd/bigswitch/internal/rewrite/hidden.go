package rewrite

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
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
	pkgPath  string          // of the package in its folder, or empty if all of that is hidden
	imports  map[string]bool // The value tells a direct import, or its own package, from an indirect one.
	names    map[string]bool // all its identifiers
	members  map[string]bool // those that may name a field or a method
	unkeyed  bool            // It has a composite literal that may set fields by position.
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
		if byPath[pkg.PkgPath] == nil || pkg.ForTest != "" {
			byPath[pkg.PkgPath] = pkg
		}
		for _, name := range pkg.GoFiles {
			visible[name] = true
		}
	}
	var hidden []hiddenFile
	for _, root := range sortedKeys(modules) {
		names, err := goFiles(root)
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			if !visible[name] {
				hidden = append(hidden, readHidden(name, pathOfDir[filepath.Dir(name)], byPath))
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
			_, noModule := os.Stat(filepath.Join(name, "go.mod"))
			if ignored || entry.Name() == "testdata" || entry.Name() == "vendor" || noModule == nil {
				return fs.SkipDir
			}
		} else if !ignored && filepath.Ext(name) == ".go" {
			names = append(names, name)
		}
		return nil
	})
	return names, err
}

func readHidden(name, pkgPath string, byPath map[string]*packages.Package) hiddenFile {
	h := hiddenFile{
		position: token.Position{Filename: name},
		pkgPath:  pkgPath,
		imports:  map[string]bool{},
		names:    map[string]bool{},
		members:  map[string]bool{},
	}
	// A file that does not parse compiles in no build, but may be a template that is worth reading as far as it goes.
	fset := token.NewFileSet()
	syntax, _ := parser.ParseFile(fset, name, nil, parser.SkipObjectResolution)
	if syntax == nil {
		return h
	}
	var direct []string
	if own := byPath[pkgPath]; own != nil && own.Name == syntax.Name.Name {
		direct = append(direct, pkgPath)
	}
	for _, spec := range syntax.Imports {
		direct = append(direct, importPath(spec))
		if importPath(spec) == number.Std && len(importsOf(syntax, number.Ours)) == 0 {
			h.usesStd = true
			h.position = fset.Position(spec.Pos())
		}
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
	for n := range ast.Preorder(syntax) {
		h.note(n)
	}
	return h
}

func (h *hiddenFile) note(n ast.Node) {
	switch n := n.(type) {
	case *ast.Ident:
		h.names[n.Name] = true
	case *ast.SelectorExpr:
		h.members[n.Sel.Name] = true
	case *ast.FuncDecl:
		h.members[n.Name.Name] = h.members[n.Name.Name] || n.Recv != nil
	case *ast.StructType:
		h.noteFields(n.Fields)
	case *ast.InterfaceType:
		h.noteFields(n.Methods)
	case *ast.CompositeLit:
		for _, element := range n.Elts {
			pair, keyed := element.(*ast.KeyValueExpr)
			if !keyed {
				h.unkeyed = true
			} else if key, ok := pair.Key.(*ast.Ident); ok {
				h.members[key.Name] = true
			}
		}
	}
}

func (h *hiddenFile) noteFields(list *ast.FieldList) {
	for _, field := range list.List {
		for _, name := range field.Names {
			h.members[name.Name] = true
		}
	}
}

// mayUse reports whether the file may depend on the type of a feature of the package at path.
func (h *hiddenFile) mayUse(path string, feature flow.Feature) bool {
	direct, reachable := h.imports[path]
	if !reachable || path != h.pkgPath && !feature.Object.Exported() {
		return false
	}
	if feature.Owner == nil {
		return direct && h.names[feature.Object.Name()]
	}
	// With a type's name, the file can set its fields by position, or put it in an interface that needs its methods.
	byOwner := direct && h.names[feature.Owner.Name()] && (h.unkeyed || !feature.IsField())
	return byOwner || h.members[feature.Object.Name()]
}
