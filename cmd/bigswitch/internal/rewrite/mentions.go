package rewrite

import (
	"go/ast"
	"path"
)

// mentions is what the syntax of a file tells about the things that it uses.
type mentions struct {
	names    map[string]bool // all its identifiers
	members  map[string]bool // those that may name a field or a method
	declared map[string]bool // those that it declares at package level
	unkeyed  bool            // It has a composite literal that may set fields by position.
}

func mentionsOf(syntax *ast.File) mentions {
	m := mentions{names: map[string]bool{}, members: map[string]bool{}, declared: map[string]bool{}}
	qualifiers := qualifiersOf(syntax)
	ast.PreorderStack(syntax, nil, func(n ast.Node, stack []ast.Node) bool {
		const specDepth = 2 // below the file and a declaration
		switch n := n.(type) {
		case *ast.Ident:
			m.names[n.Name] = true
		case *ast.SelectorExpr:
			if x, ok := n.X.(*ast.Ident); !ok || !qualifiers[x.Name] {
				m.members[n.Sel.Name] = true
			}
		case *ast.FuncDecl:
			if n.Recv != nil {
				m.members[n.Name.Name] = true
			} else {
				m.declared[n.Name.Name] = true
			}
		case *ast.TypeSpec:
			if len(stack) == specDepth {
				m.declared[n.Name.Name] = true
			}
		case *ast.ValueSpec:
			if len(stack) == specDepth {
				addNames(m.declared, n.Names)
			}
		case *ast.StructType:
			m.addMembers(n.Fields)
		case *ast.InterfaceType:
			m.addMembers(n.Methods)
		case *ast.CompositeLit:
			m.addKeys(n)
		}
		return true
	})
	return m
}

// qualifiersOf guesses the names of a file's imports. It leaves out a name that also occurs without
// a selector after it, since that may be a variable.
func qualifiersOf(syntax *ast.File) map[string]bool {
	qualifiers := map[string]bool{}
	for _, spec := range syntax.Imports {
		if spec.Name != nil {
			qualifiers[spec.Name.Name] = true
		} else {
			qualifiers[path.Base(importPath(spec))] = true
		}
	}
	for _, decl := range withoutImports(syntax) {
		ast.PreorderStack(decl, nil, func(n ast.Node, stack []ast.Node) bool {
			if name, ok := n.(*ast.Ident); ok {
				if _, selects := stack[len(stack)-1].(*ast.SelectorExpr); !selects {
					delete(qualifiers, name.Name)
				}
			}
			return true
		})
	}
	return qualifiers
}

func addNames(set map[string]bool, names []*ast.Ident) {
	for _, name := range names {
		set[name.Name] = true
	}
}

func (m *mentions) addMembers(list *ast.FieldList) {
	for _, field := range list.List {
		addNames(m.members, field.Names)
	}
}

func (m *mentions) addKeys(literal *ast.CompositeLit) {
	for _, element := range literal.Elts {
		pair, keyed := element.(*ast.KeyValueExpr)
		if !keyed {
			m.unkeyed = true
		} else if key, ok := pair.Key.(*ast.Ident); ok {
			m.members[key.Name] = true
		}
	}
}
