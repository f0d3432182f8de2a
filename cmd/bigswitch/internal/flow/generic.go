package flow

import (
	"go/ast"
	"go/types"
)

// instantiate returns the terms of the type arguments that the generic name has here, whether
// written or inferred, and relates them to their constraints.
func (w *walker) instantiate(name *ast.Ident) []*Term {
	if args, ok := w.typeArgs[name]; ok {
		return args
	}
	var args []*Term
	for arg := range w.info.Instances[name].TypeArgs.Types() {
		args = append(args, w.fresh(arg))
	}
	w.typeArgs[name] = args

	generic := w.info.Uses[name]
	params := typeParamsOf(generic)
	if params.Len() != len(args) {
		return args
	}
	w.object(generic) // A foreign object brings the summaries of its type parameters.
	for i, arg := range args {
		at := Link{Pos: name.Pos(), Value: arg}
		constrain := func(t types.Type) *Term {
			return substitute(w.build(t, sharing(w.constraint)), params, args)
		}
		w.enter(arg, w.typeParam(params.At(i)).Slot, at, Operand{})
		if types.Comparable(params.At(i)) {
			w.compares(arg, at.Pos)
		}
		if isError(generic) {
			w.enter(arg, w.hub("errors"), at, Operand{}) // errors.As tells its instances apart.
		}
		w.satisfy(arg, constrain(params.At(i).Constraint()), at)
		for _, listed := range listedTypes(params.At(i).Constraint()) {
			w.equate(arg, constrain(listed), at)
		}
	}
	return args
}

func isError(obj types.Object) bool {
	method, _, _ := types.LookupFieldOrMethod(obj.Type(), true, nil, "Error")
	return method != nil
}

// listedTypes returns the types that a constraint lists, such as []E in ~[]E.
func listedTypes(constraint types.Type) []types.Type {
	var listed []types.Type
	switch t := constraint.Underlying().(type) {
	case *types.Interface:
		for embedded := range t.EmbeddedTypes() {
			listed = append(listed, listedTypes(embedded)...)
		}
	case *types.Union:
		for term := range t.Terms() {
			listed = append(listed, listedTypes(term.Type())...)
		}
	default:
		listed = append(listed, constraint)
	}
	return listed
}

// spellTypeArgs relates the written type arguments of a generic name to its instance.
func (w *walker) spellTypeArgs(generic ast.Expr, written []ast.Expr) []*Term {
	args := w.instantiate(nameOf(generic))
	for i, e := range written[:min(len(written), len(args))] {
		w.spell(args[i], e)
	}
	return args
}

// spellConstraints reads a list of type parameters, or the types that an interface lists.
func (w *walker) spellConstraints(list *ast.FieldList) {
	if list == nil {
		return
	}
	for _, field := range list.List {
		w.spellConstraint(field.Type)
	}
}

func (w *walker) spellConstraint(e ast.Expr) {
	switch e := ast.Unparen(e).(type) {
	case *ast.BinaryExpr:
		w.spellConstraint(e.X)
		w.spellConstraint(e.Y)
	case *ast.UnaryExpr:
		w.spellConstraint(e.X)
	default:
		w.spell(w.build(w.info.TypeOf(e), sharing(w.constraint)), e)
	}
}

// nameOf returns the last name of x or of pkg.x, and nil for any other expression.
func nameOf(e ast.Expr) *ast.Ident {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		return e
	case *ast.SelectorExpr:
		return e.Sel
	}
	return nil
}
