package rewrite

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/packages"

	"example.com/bignum/cmd/bigswitch/internal/load"
)

// verify type-checks the program as the changes would leave it. If that fails, it adds the
// declarations with errors to p.failed, or returns an error if they were all there already.
func (p *program) verify(changes []change) (compiles bool, err error) {
	if len(changes) == 0 {
		return true, nil
	}
	config := p.config
	config.Overlay = map[string][]byte{}
	for _, c := range changes {
		config.Overlay[c.name] = c.new
	}
	loaded, err := config.Packages(load.Types, p.roots...)
	if err != nil {
		return false, err
	}
	problems := load.Describe(load.Errors(loaded))
	if problems == nil {
		return true, nil
	}
	before := len(p.failed)
	for pkg := range packages.Postorder(loaded) {
		for _, problem := range pkg.TypeErrors {
			if decl := p.originalOf(pkg, problem); decl != nil && p.failed[decl] == "" {
				p.failed[decl] = problem.Msg
			}
		}
	}
	if len(p.failed) == before {
		return false, fmt.Errorf("the rewritten packages would not compile, so nothing was changed:\n%w", problems)
	}
	return false, nil
}

// originalOf returns the declaration, before the changes, that has an error after them. The changes
// add and remove no declaration but imports.
func (p *program) originalOf(pkg *packages.Package, problem types.Error) ast.Decl {
	contains := func(n ast.Node) bool { return n.Pos() <= problem.Pos && problem.Pos < n.End() }
	for _, rewritten := range pkg.Syntax {
		name := pkg.Fset.File(rewritten.Package).Name()
		f := slices.IndexFunc(p.files, func(f *file) bool { return f.name == name })
		i := slices.IndexFunc(withoutImports(rewritten), func(decl ast.Decl) bool { return contains(decl) })
		if f >= 0 && i >= 0 {
			return withoutImports(p.files[f].syntax)[i]
		}
	}
	return nil
}

func withoutImports(syntax *ast.File) []ast.Decl {
	return slices.DeleteFunc(slices.Clone(syntax.Decls), func(decl ast.Decl) bool {
		general, ok := decl.(*ast.GenDecl)
		return ok && general.Tok == token.IMPORT
	})
}
