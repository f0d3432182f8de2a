package flow

import (
	"go/ast"
	"go/token"
	"go/types"
)

// Object returns the term of an object, or nil if its package was not analysed. The term of a
// defined type is that of its underlying type.
func (g *Graph) Object(obj types.Object) *Term {
	if obj.Pkg() == nil || g.walked[obj.Pkg().Path()] == nil {
		return nil
	}
	return g.walked[obj.Pkg().Path()].object(obj)
}

// Copied returns the choices of the numbers that are copied with the value of e, or with its elements.
func (g *Graph) Copied(pkg *types.Package, e ast.Expr) []*Choice {
	var choices []*Choice
	var visit func(*Term)
	visit = func(t *Term) {
		t = g.walked[pkg.Path()].underlying(t)
		if t == nil {
			return
		}
		switch t.Type.(type) {
		case *types.Struct, *types.Array:
			for _, part := range t.Parts {
				visit(part)
			}
		default:
			if t.Choice != nil {
				choices = append(choices, t.Choice)
			}
		}
	}
	t := g.copyable[e]
	if is[*types.Slice](t) || is[*types.Map](t) {
		t = t.elem()
	}
	visit(t)
	return choices
}

// SiteAt returns the choice of the site at pos, if there is one.
func (g *Graph) SiteAt(pos token.Pos) []*Choice {
	for _, site := range g.Sites {
		if site.Name.Pos() == pos {
			return []*Choice{site.Choice}
		}
	}
	return nil
}

// Unfolded returns the choices that code can reach from t without naming a field or a method. That
// includes the elements of a defined slice type, and the parameters of a defined function type.
func (g *Graph) Unfolded(pkg *types.Package, t *Term) []*Choice {
	var choices []*Choice
	seen := map[declaration]bool{}
	for queue := []*Term{t}; len(queue) > 0; queue = queue[1:] {
		choices = append(choices, queue[0].Choices()...)
		for leaf := range queue[0].All() {
			named, ok := leaf.Type.(*types.Named)
			if !ok || seen[declarationOf(named.Obj())] {
				continue
			}
			seen[declarationOf(named.Obj())] = true
			if shape := g.walked[pkg.Path()].underlying(leaf); shape != leaf && !is[*types.Struct](shape) {
				queue = append(queue, shape)
			}
		}
	}
	return choices
}
