package flow

import (
	"go/ast"
	"go/types"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// typeExpr returns a term for a type in the source.
func (w *walker) typeExpr(e ast.Expr) *Term {
	t := w.fresh(w.info.TypeOf(e))
	w.spell(t, e)
	return t
}

// spell ties the numbers of t to the sites in e, which is how the source writes that type.
func (w *walker) spell(t *Term, e ast.Expr) {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident, *ast.SelectorExpr:
		w.spellName(t, nameOf(e), nil)
	case *ast.IndexExpr:
		w.spellName(t, nameOf(e.X), w.spellTypeArgs(e.X, []ast.Expr{e.Index}))
	case *ast.IndexListExpr:
		w.spellName(t, nameOf(e.X), w.spellTypeArgs(e.X, e.Indices))
	case *ast.StarExpr:
		w.spell(t.elem(), e.X)
	case *ast.ArrayType:
		w.expr(e.Len)
		w.spell(t.elem(), e.Elt)
	case *ast.Ellipsis:
		w.spell(t.elem(), e.Elt)
	case *ast.ChanType:
		w.spell(t.elem(), e.Value)
	case *ast.MapType:
		w.spell(t.part(0), e.Key)
		w.spell(t.elem(), e.Value)
	case *ast.StructType:
		w.spellFields(t, e.Fields)
	case *ast.FuncType:
		w.spellConstraints(e.TypeParams)
		w.spellFields(t.params(), e.Params)
		w.spellFields(t.results(), e.Results)
	case *ast.InterfaceType:
		for _, field := range e.Methods.List {
			if len(field.Names) == 0 {
				w.spellConstraint(field.Type)
			} else {
				w.spell(w.object(w.info.Defs[field.Names[0]]), field.Type)
			}
		}
		if w.numberInMethods(t) != nil {
			w.interfaces = append(w.interfaces, t)
		}
	}
}

func (w *walker) spellName(t *Term, name *ast.Ident, typeArgs []*Term) {
	obj, ok := w.info.Uses[name].(*types.TypeName)
	if !ok || t == nil {
		return
	}
	at := Link{Pos: name.Pos()}
	switch {
	case obj.IsAlias():
		w.tieNumbers(t, substitute(w.object(obj), typeParamsOf(obj), typeArgs), at)
	case number.Is(obj.Type()) && obj.Pkg().Path() == number.Std:
		w.tie(t.Choice, w.site(name), at)
	default:
		for i, arg := range typeArgs {
			w.equate(t.part(i), arg, at)
		}
	}
}

// tieNumbers ties the numbers of two identical types, and leaves their slots apart.
func (w *walker) tieNumbers(a, b *Term, at Link) {
	as, bs := a.Choices(), b.Choices()
	for i := range min(len(as), len(bs)) {
		w.tie(as[i], bs[i], at)
	}
}

// spellFields reads the fields of a struct or the members of a tuple, and gives each parameter its term.
func (w *walker) spellFields(t *Term, list *ast.FieldList) {
	if list == nil {
		return
	}
	i := 0
	for _, field := range list.List {
		for n := range max(len(field.Names), 1) {
			w.spell(t.part(i), field.Type)
			if n < len(field.Names) && is[*types.Tuple](t) {
				w.locals[w.info.Defs[field.Names[n]]] = t.part(i)
				w.noteCopyable(field.Names[n], t.part(i))
			}
			i++
		}
	}
}

func (w *walker) noteCopyable(e ast.Expr, t *Term) {
	if t == nil {
		return
	}
	_, holds := number.HeldBy(t.Type)
	if holds || !is[*types.Pointer](t) && t.elem() != nil && number.Is(t.elem().Type) {
		w.copyable[e] = t
	}
}
