package rewrite

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"path/filepath"
	"slices"
	"strconv"

	"golang.org/x/tools/go/packages"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/load"
	"example.com/bignum/cmd/bigswitch/internal/number"
	"example.com/bignum/cmd/bigswitch/internal/report"
)

// A program is the packages to rewrite, with those that they import and those of the module that import them.
type program struct {
	config   load.Config
	roots    []string // the import paths that must compile afterwards
	fset     *token.FileSet
	graph    *flow.Graph
	packages []*packages.Package // those of the user's modules, in all their variants
	named    map[string]bool     // the import paths that the patterns match
	files    []*file
	fileOf   map[*token.File]*file
	open     map[*ast.Ident]*flow.Choice // the sites that the user has not yet decided on
	hidden   []hiddenFile
	uses     []use               // what the hidden files may depend on
	failed   map[ast.Decl]string // the declarations that did not compile when rewritten, and the errors

	otherModules, otherBuilds *flow.Slot // They stand for the code that the analysis cannot see.
}

// A file is a source file that was analysed.
type file struct {
	syntax *ast.File
	name   string
	pkg    *packages.Package
	status status
}

type status int

const (
	editable status = iota
	generated
	usesCgo
	notNamed // It is in the user's module, but no pattern matches its package.
	dependency
)

const importAdvice = `%s cannot be imported here, so nothing was changed. A workspace must use or require its module.
A module that vendors its dependencies needs GOFLAGS=-mod=mod for this run, and "go mod vendor" after it.
%w`

func loadProgram(config load.Config, patterns []string) (*program, error) {
	p := &program{config: config, named: map[string]bool{}, fileOf: map[*token.File]*file{}, failed: map[ast.Decl]string{}}
	matched, err := config.Packages(load.Names, patterns...)
	if err != nil {
		return nil, err
	}
	if err := load.Describe(load.Errors(matched)); err != nil {
		return nil, err
	}
	for _, pkg := range matched {
		if !isUsers(pkg) {
			return nil, fmt.Errorf("cannot rewrite %s, which is not a package of your module", pkg.PkgPath)
		}
		p.named[testedPath(pkg)] = true
	}
	if err := config.CheckImport(number.Ours); err != nil {
		return nil, fmt.Errorf(importAdvice, number.Ours, err)
	}

	workspace, err := config.Packages(load.Names, "work")
	if err != nil {
		return nil, err
	}
	affected := importers(workspace, func(pkg *packages.Package) bool { return p.named[pkg.PkgPath] })
	roots := maps.Clone(p.named)
	for _, pkg := range workspace {
		if affected[pkg] {
			roots[testedPath(pkg)] = true
		}
	}
	p.roots = slices.Sorted(maps.Keys(roots))
	if p.hidden, err = findHidden(workspace); err != nil {
		return nil, err
	}

	loaded, err := config.Packages(load.Source, p.roots...)
	if err != nil {
		return nil, err
	}
	if err := load.Describe(load.Errors(loaded)); err != nil {
		return nil, fmt.Errorf("the packages do not compile as they are, so nothing was changed:\n%w", err)
	}
	p.analyse(loaded)
	return p, nil
}

// isUsers reports whether pkg is in one of the modules being worked on. A workspace may hold the library too.
func isUsers(pkg *packages.Package) bool {
	return pkg.Module != nil && pkg.Module.Main && pkg.Module.Path != number.Module
}

func isStd(pkg *packages.Package) bool { return pkg.PkgPath == number.Std }

// testedPath returns the import path of pkg, or of the package that it tests.
func testedPath(pkg *packages.Package) string {
	if pkg.PkgPath == pkg.ForTest+"_test" {
		return pkg.ForTest
	}
	return pkg.PkgPath
}

// importers returns the packages that are wanted, or import one that is, directly or not.
func importers(roots []*packages.Package, wanted func(*packages.Package) bool) map[*packages.Package]bool {
	found := map[*packages.Package]bool{}
	for pkg := range packages.Postorder(roots) {
		found[pkg] = wanted(pkg)
		for _, imported := range pkg.Imports {
			found[pkg] = found[pkg] || found[imported]
		}
	}
	return found
}

func (p *program) analyse(loaded []*packages.Package) {
	p.fset = loaded[0].Fset
	usesNumbers := importers(loaded, isStd)
	var analysed []flow.Package
	for pkg := range packages.Postorder(loaded) {
		if isUsers(pkg) {
			p.packages = append(p.packages, pkg)
		} else if !usesNumbers[pkg] || flow.OnlyCallsMethods(pkg.PkgPath) {
			continue
		}
		analysed = append(analysed, flow.Package{Types: pkg.Types, Info: pkg.TypesInfo, Files: pkg.Syntax})
		for _, syntax := range pkg.Syntax {
			p.addFile(pkg, syntax)
		}
	}
	p.graph = flow.Build(analysed, func(types.Object) []flow.Summary { return nil })
	p.open = p.openSites()
	p.uses = p.hiddenUses()
	p.expose()
}

func (p *program) addFile(pkg *packages.Package, syntax *ast.File) {
	source := p.fset.File(syntax.Package)
	if p.fileOf[source] != nil {
		return
	}
	f := &file{syntax: syntax, name: source.Name(), pkg: pkg}
	switch {
	case !isUsers(pkg):
		f.status = dependency
	case !p.named[testedPath(pkg)]:
		f.status = notNamed
	case !slices.Contains(pkg.GoFiles, f.name):
		f.status = usesCgo
	case ast.IsGenerated(syntax):
		f.status = generated
	}
	p.files = append(p.files, f)
	p.fileOf[source] = f
}

func (p *program) openSites() map[*ast.Ident]*flow.Choice {
	sites := map[*ast.Ident]*flow.Choice{}
	for _, site := range p.graph.Sites {
		if f := p.fileAt(site.Name.Pos()); f.status == editable && !f.isDecided() {
			sites[site.Name] = site.Choice
		}
	}
	return sites
}

func (p *program) fileAt(pos token.Pos) *file { return p.fileOf[p.fset.File(pos)] }

// canEdit reports whether the code at pos may be switched.
func (p *program) canEdit(pos token.Pos) bool {
	for decl := range p.failed {
		if decl.Pos() <= pos && pos < decl.End() {
			return false
		}
	}
	f := p.fileAt(pos)
	return f != nil && f.status == editable
}

// describe names the code at pos for a note.
func (p *program) describe(pos token.Pos) string {
	f := p.fileAt(pos)
	name := filepath.Base(p.fset.Position(pos).Filename)
	switch f.status {
	case generated:
		return "the generated file " + name
	case usesCgo:
		return "the cgo file " + name
	case notNamed:
		return "package " + f.pkg.PkgPath + " (not named in this run)"
	case dependency:
		return "package " + f.pkg.PkgPath
	}
	return "code in " + name + " that stays on math/big"
}

// skippedFiles reports the files that import math/big and could not be looked at.
func (p *program) skippedFiles() []report.Line {
	var lines []report.Line
	for _, f := range p.files {
		if specs := importsOf(f.syntax, number.Std); f.status == usesCgo && len(specs) > 0 {
			lines = append(lines, report.Line{Position: p.fset.Position(specs[0].Pos()), Message: "this file uses cgo, so it stays on math/big"})
		}
	}
	for _, h := range p.hidden {
		if h.usesStd && (h.pkgPath == "" || p.named[h.pkgPath]) {
			lines = append(lines, report.Line{Position: h.position, Message: "build constraints hide this file, so it stays on math/big: to switch it, run again with its -tags, GOOS or GOARCH"})
		}
	}
	return lines
}

func importPath(spec *ast.ImportSpec) string {
	path, _ := strconv.Unquote(spec.Path.Value)
	return path
}

func importsOf(syntax *ast.File, path string) []*ast.ImportSpec {
	return slices.DeleteFunc(slices.Clone(syntax.Imports), func(spec *ast.ImportSpec) bool { return importPath(spec) != path })
}

// isDecided reports whether the file's remaining uses of math/big are deliberate: it imports
// natural/big already, or math/big under two names.
func (f *file) isDecided() bool {
	return len(importsOf(f.syntax, number.Ours)) > 0 || len(importsOf(f.syntax, number.Std)) > 1
}
