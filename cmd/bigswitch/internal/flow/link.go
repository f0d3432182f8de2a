package flow

import (
	"go/ast"
	"go/types"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// assign reads e, whose value goes to a place with the term to.
func (w *walker) assign(e ast.Expr, to *Term) {
	w.pass(Operand{e, Whole}, w.expr(e), to)
}

// pass relates the value of an operand to the place where it goes.
func (w *walker) pass(operand Operand, from, to *Term) {
	at := Link{Pos: operand.Expr.Pos(), Value: from}
	switch {
	case !convertible(operand, from):
		w.link(from, to, at, false)
	case to.IsNumberPointer():
		w.cross(Crossing{Operand: operand, Value: from, To: to.elem().Choice, Reads: w.reading})
	case to.isDynamic() && !w.methodsMentionNumbers(to):
		w.enter(from, to.Slot, at, operand)
	default:
		w.link(from, to, at, false)
	}
}

// infer is pass for a new variable without a written type.
func (w *walker) infer(operand Operand, from, to *Term) {
	if convertible(operand, from) && to.IsNumberPointer() {
		w.cross(Crossing{Operand: operand, Value: from, To: to.elem().Choice, Infers: true})
	} else {
		w.pass(operand, from, to)
	}
}

func convertible(operand Operand, t *Term) bool {
	if literal, ok := operand.Expr.(*ast.CompositeLit); ok && literal.Type == nil {
		return false
	}
	return t.IsNumberPointer()
}

func (w *walker) cross(c Crossing) {
	if c.From() != nil && c.To != nil {
		w.Crossings = append(w.Crossings, c)
	}
}

func (w *walker) tie(a, b *Choice, at Link) {
	if a != nil && b != nil && a != b {
		w.Ties = append(w.Ties, Tie{a, b, at})
	}
}

func (w *walker) equate(a, b *Term, at Link) { w.link(a, b, at, true) }

// link relates a value to a place where no conversion can go between them. If shared is set,
// what is later stored in the place can be seen through the value too.
func (w *walker) link(from, to *Term, at Link, shared bool) {
	if from == nil || to == nil || from == to {
		return
	}
	if to.isDynamic() {
		w.enter(from, to.Slot, at, Operand{})
		if shared {
			to.Slot.flowTo(from.Slot)
		}
		w.satisfy(from, to, at)
		return
	}
	if !sameName(from, to) {
		from, to = w.underlying(from), w.underlying(to)
	}
	if from == nil || to == nil || len(from.Parts) != len(to.Parts) {
		return
	}
	w.tie(from.Choice, to.Choice, at)
	switch to.Type.(type) {
	case *types.Signature:
		w.link(to.params(), from.params(), at, shared)
		w.link(from.results(), to.results(), at, shared)
	case *types.Tuple, *types.Struct, *types.Array:
		w.linkParts(from, to, at, shared)
	default:
		w.linkParts(from, to, at, true)
	}
}

func (w *walker) linkParts(from, to *Term, at Link, shared bool) {
	for i, part := range from.Parts {
		w.link(part, to.part(i), at, shared)
	}
}

// sameName reports whether a and b are the same type parameter, or instances of the same defined type.
func sameName(a, b *Term) bool {
	type named interface{ Obj() *types.TypeName }
	x, xNamed := a.Type.(named)
	y, yNamed := b.Type.(named)
	return xNamed && yNamed && sameDeclaration(x.Obj(), y.Obj())
}

// enter puts a value in a slot.
func (w *walker) enter(value *Term, slot *Slot, at Link, operand Operand) {
	if value == nil || slot == nil {
		return
	}
	for _, inner := range value.slots() {
		inner.flowTo(slot)
	}
	if value.isDynamic() || is[*types.TypeParam](value) {
		return
	}
	box := &Box{Pos: at.Pos, Value: value, Slot: slot, Operand: operand, Callee: w.callee, walker: w}
	slot.boxes = append(slot.boxes, box)
	w.Boxes = append(w.Boxes, box)
}

// satisfy links the methods of a value to those of an interface that it implements.
func (w *walker) satisfy(value, iface *Term, at Link) {
	base := w.pointee(value)
	if base == nil || iface == nil {
		return
	}
	if sameName(base, iface) {
		w.linkParts(base, iface, at, true)
		return
	}
	pair := [2]types.Type{base.Type, iface.Type}
	if w.satisfied[pair] {
		return
	}
	w.satisfied[pair] = true
	for _, wanted := range methodsOf(iface) {
		found, path, _ := types.LookupFieldOrMethod(base.Type, true, wanted.Pkg(), wanted.Name())
		if fn, ok := found.(*types.Func); ok {
			at := Link{Pos: at.Pos, Value: value, Method: fn.Name()}
			w.link(w.method(w.owner(base, path), fn), w.method(iface, wanted), at, false)
		}
	}
	// The same two types can meet again with other choices, in their type arguments or as a number.
	if len(base.Parts)+len(iface.Parts) > 0 || number.Is(base.Type) {
		delete(w.satisfied, pair)
	}
}

func methodsOf(iface *Term) []*types.Func {
	var methods []*types.Func
	if t, ok := iface.Type.Underlying().(*types.Interface); ok {
		for method := range t.Methods() {
			methods = append(methods, method)
		}
	}
	return methods
}

func (w *walker) methodsMentionNumbers(t *Term) bool {
	if !t.isDynamic() {
		return false
	}
	for _, method := range methodsOf(t) {
		if _, ok := w.fresh(method.Type()).Kind(); ok {
			return true
		}
	}
	return false
}

// matchAssertedInterfaces keeps an assertion to an interface true. The compiler does not check it,
// so any value in any interface that has the right methods must go on matching them.
func (g *Graph) matchAssertedInterfaces() {
	for _, asserted := range g.interfaces {
		methods := methodsOf(asserted.Value)
		for _, box := range g.Boxes {
			if box.walker.hasMethods(box.Value, methods) {
				box.walker.satisfy(box.Value, asserted.Value, Link{Pos: box.Pos})
			}
		}
	}
}

// hasMethods compares only names, since the types of two variants of a package are never identical.
func (w *walker) hasMethods(value *Term, methods []*types.Func) bool {
	base := w.pointee(value)
	if base == nil {
		return false
	}
	for _, method := range methods {
		if found, _, _ := types.LookupFieldOrMethod(base.Type, true, method.Pkg(), method.Name()); found == nil {
			return false
		}
	}
	return true
}
