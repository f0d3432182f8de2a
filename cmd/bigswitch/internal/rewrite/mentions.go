package rewrite

import (
	"go/ast"
	"go/token"
	"go/types"
	"path"
	"strings"

	"example.com/bignum/cmd/bigswitch/internal/flow"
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

// A use is a feature that a hidden file may depend on.
type use struct {
	by  *hiddenFile
	pkg *types.Package
	flow.Feature
}

// hiddenUses returns the features that must keep their types for the sake of hidden files.
func (p *program) hiddenUses() []use {
	var uses []use
	twins := map[token.Pos]*hiddenFile{}
	p.eachFeature(func(pkg *types.Package, feature flow.Feature) {
		for i := range p.hidden {
			h := &p.hidden[i]
			// In the other build, visible code works with the hidden declaration of this name, which
			// may have other types. It stays, so the members of the types that it replaces stay too.
			if h.pkgPath == pkg.Path() && feature.Owner == nil && h.declared[feature.Object.Name()] {
				for leaf := range feature.Term.All() {
					if named, ok := leaf.Type.(*types.Named); ok {
						twins[named.Obj().Pos()] = h
					}
				}
			}
			if h.mayUse(pkg.Path(), feature, p.inTest(feature)) {
				uses = append(uses, use{h, pkg, feature})
			}
		}
	})
	p.eachFeature(func(pkg *types.Package, feature flow.Feature) {
		if feature.Owner != nil && feature.Object.Exported() && twins[feature.Owner.Pos()] != nil {
			uses = append(uses, use{twins[feature.Owner.Pos()], pkg, feature})
		}
	})
	return uses
}

// mayUse reports whether the file may depend on the type of a feature of the package at pkgPath.
func (h *hiddenFile) mayUse(pkgPath string, feature flow.Feature, inTest bool) bool {
	direct, reachable := h.imports[pkgPath]
	isNeighbour := strings.TrimSuffix(pkgPath, "_test") == h.pkgPath
	if !isNeighbour && (!reachable || inTest || !feature.Object.Exported()) {
		return false
	}
	direct = direct || isNeighbour
	if feature.Owner == nil {
		return direct && h.names[feature.Object.Name()]
	}
	// With a type's name, the file can set its fields by position, or put it in an interface that needs its methods.
	throughOwner := direct && h.names[feature.Owner.Name()] && (h.unkeyed || !feature.IsField())
	return throughOwner || h.members[feature.Object.Name()]
}
