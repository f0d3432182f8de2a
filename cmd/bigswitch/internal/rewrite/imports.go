package rewrite

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// A reference is a use of a package-level name of an imported package.
type reference struct {
	start token.Pos // of the qualifier, or of the name if there is none
	name  *ast.Ident
}

func (e *editor) references(path string) []reference {
	var found []reference
	ast.PreorderStack(e.syntax, nil, func(n ast.Node, stack []ast.Node) bool {
		name, ok := n.(*ast.Ident)
		if !ok {
			return true
		}
		obj := e.info.Uses[name]
		if obj == nil || obj.Pkg() == nil || obj.Pkg().Path() != path || obj.Parent() != obj.Pkg().Scope() {
			return true
		}
		start := name.Pos()
		if selector, ok := stack[len(stack)-1].(*ast.SelectorExpr); ok && selector.Sel == name {
			start = selector.Pos()
		}
		found = append(found, reference{start, name})
		return true
	})
	return found
}

// rewriteImports edits the imports and the qualifiers, and sets e.ours. Our package must be visible
// at the places in needOurs, and the given number of references to it have been removed.
func (e *editor) rewriteImports(needOurs []token.Pos, removed int) {
	if specs := importsOf(e.syntax, number.Ours); len(specs) > 0 {
		e.ours = qualifier(localName(specs[0]))
		if removed > 0 && removed == len(e.references(number.Ours)) && len(needOurs) == 0 {
			e.removeImport(specs[0])
		}
		return
	}
	std := importsOf(e.syntax, number.Std)
	if len(std) == 1 && localName(std[0]) != "_" {
		e.switchImport(std[0], needOurs)
	} else if len(needOurs) > 0 {
		name := e.otherNameForOurs()
		e.ours = qualifier(name)
		e.addImport(importLine(name, number.Ours))
	}
}

// switchImport gives the name that math/big had to our package, unless every use stays on math/big.
func (e *editor) switchImport(spec *ast.ImportSpec, needOurs []token.Pos) {
	references := e.references(number.Std)
	// A reference that is no site names an alias or a constant, which both packages share.
	stays := func(r reference) bool { return e.plan.stays[e.plan.open[r.name]] }
	keeps := slices.ContainsFunc(references, stays)
	switches := slices.ContainsFunc(references, func(r reference) bool { return e.plan.open[r.name] != nil && !stays(r) })
	if keeps && !switches && len(needOurs) == 0 {
		return
	}
	oldName := localName(spec)
	oursName := oldName
	if slices.ContainsFunc(needOurs, func(pos token.Pos) bool { return e.isShadowed(oldName, pos) }) {
		oursName = e.otherNameForOurs()
	}
	e.ours = qualifier(oursName)
	stdName := e.freeName("stdbig")
	for _, r := range references {
		if stays(r) {
			e.replace(r.start, r.name.Pos(), qualifier(stdName))
		} else if oursName != oldName {
			e.replace(r.start, r.name.Pos(), e.ours)
		}
	}

	ours := importLine(oursName, number.Ours)
	switch {
	case keeps:
		e.replace(spec.Pos(), spec.End(), importLine(stdName, number.Std))
		e.addImport(ours)
	case len(e.declarationOf(spec).Specs) > 1 && spec.Doc == nil && e.hasLineToItself(spec.Pos(), spec.End()):
		e.removeImport(spec)
		e.addImport(ours)
	default:
		e.replace(spec.Pos(), spec.End(), ours) // It stays beside its comments.
	}
}

func (e *editor) otherNameForOurs() string {
	if e.taken["big"] {
		return e.freeName("fastbig")
	}
	return e.freeName("big")
}

func (e *editor) isShadowed(name string, pos token.Pos) bool {
	_, obj := e.info.Scopes[e.syntax].Innermost(pos).LookupParent(name, pos)
	_, isImport := obj.(*types.PkgName)
	return obj != nil && !isImport
}

// localName returns the name under which a file imports one of the two packages.
func localName(spec *ast.ImportSpec) string {
	if spec.Name != nil {
		return spec.Name.Name
	}
	return "big"
}

func qualifier(name string) string {
	if name == "." {
		return ""
	}
	return name + "."
}

func importLine(name, path string) string {
	if name == "big" {
		return strconv.Quote(path)
	}
	return name + " " + strconv.Quote(path)
}

func (e *editor) declarationOf(spec *ast.ImportSpec) *ast.GenDecl {
	i := slices.IndexFunc(e.syntax.Decls, func(decl ast.Decl) bool { return spec.Pos() < decl.End() })
	return e.syntax.Decls[i].(*ast.GenDecl)
}

func (e *editor) removeImport(spec *ast.ImportSpec) {
	var removed ast.Node = spec
	if decl := e.declarationOf(spec); len(decl.Specs) == 1 {
		removed = decl
	}
	if e.hasLineToItself(removed.Pos(), removed.End()) {
		e.replace(e.lineStart(removed.Pos()), e.nextLine(removed.End()), "")
	} else {
		e.replace(removed.Pos(), removed.End(), "")
	}
}

// addImport puts an import among those from outside the standard library, as goimports would.
func (e *editor) addImport(line string) {
	insertAt := func(pos token.Pos, s string) { e.wrap(pos, pos, s, "") }
	if len(e.syntax.Imports) == 0 {
		insertAt(e.nextLine(e.syntax.Name.End()), "\nimport "+line+"\n")
		return
	}
	for _, spec := range e.syntax.Imports {
		if !isStandard(spec) && spec.Doc == nil && e.startsLine(spec.Pos()) {
			insertAt(e.lineStart(spec.Pos()), e.indent(spec.Pos())+line+"\n")
			return
		}
	}
	last := e.syntax.Imports[len(e.syntax.Imports)-1]
	decl := e.declarationOf(last)
	switch {
	case decl.Rparen.IsValid() && e.startsLine(decl.Rparen):
		insertAt(e.lineStart(decl.Rparen), "\n\t"+line+"\n")
	case !decl.Rparen.IsValid() && last.Comment == nil && isStandard(last):
		e.wrap(last.Pos(), last.End(), "(\n\t", "\n\n\t"+line+"\n)")
	case !decl.Rparen.IsValid() && last.Comment == nil:
		e.wrap(last.Pos(), last.End(), "(\n\t"+line+"\n\t", "\n)")
	default:
		insertAt(e.nextLine(decl.End()), "import "+line+"\n")
	}
}

func isStandard(spec *ast.ImportSpec) bool {
	host, _, _ := strings.Cut(importPath(spec), "/")
	return !strings.Contains(host, ".")
}
