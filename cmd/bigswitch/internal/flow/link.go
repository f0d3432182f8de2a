package flow

import (
	"go/ast"
	"go/token"
	"go/types"
)

// assign reads e, whose value goes to a place with the term to.
func (w *walker) assign(e ast.Expr, to *Term) {
	w.pass(Operand{e, Whole}, w.expr(e), to)
}

// pass relates the value of an operand to the place where it is stored.
func (w *walker) pass(operand Operand, from, to *Term) { w.passFor(Storing, operand, from, to) }

func (w *walker) passFor(purpose Purpose, operand Operand, from, to *Term) {
	at := Link{Pos: operand.Expr.Pos(), Value: from}
	switch {
	case !convertible(operand, from):
		w.link(from, to, at, oneWay)
	case to.IsNumberPointer():
		w.cross(Crossing{Operand: operand, Value: from, To: to.elem().Choice, Purpose: purpose})
	case to.isDynamic() && w.numberInMethods(to) == nil:
		w.enter(from, to.Slot, at, operand)
	default:
		w.link(from, to, at, oneWay)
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

// A direction says whether what is later stored in a place can be seen through the value that it was given.
type direction bool

const (
	oneWay   direction = false
	bothWays direction = true
)

func (w *walker) equate(a, b *Term, at Link) { w.link(a, b, at, bothWays) }

// link relates a value to a place where no conversion can go between them. It does nothing where the
// two differ in shape, as a type argument does from most of the types that its constraint lists.
func (w *walker) link(from, to *Term, at Link, d direction) {
	switch {
	case from == nil || to == nil || from == to:
	case to.isDynamic():
		w.enter(from, to.Slot, at, Operand{})
		if d == bothWays {
			to.Slot.flowTo(from.Slot)
		}
		w.satisfy(from, to, at)
	case sameName(from, to):
		w.linkShapes(from, to, at, d)
	default:
		w.unlessUnderWay(pair{from.Type, to.Type}, func() { w.linkShapes(w.underlying(from), w.underlying(to), at, d) })
	}
}

func (w *walker) linkShapes(from, to *Term, at Link, d direction) {
	if from == nil || to == nil || len(from.Parts) != len(to.Parts) {
		return
	}
	w.tie(from.Choice, to.Choice, at)
	switch to.Type.(type) {
	case *types.Signature:
		w.link(to.params(), from.params(), at, d)
		w.link(from.results(), to.results(), at, d)
	case *types.Tuple, *types.Struct, *types.Array:
		w.linkParts(from, to, at, d)
	default:
		w.linkParts(from, to, at, bothWays)
	}
}

func (w *walker) linkParts(from, to *Term, at Link, d direction) {
	for i, part := range from.Parts {
		w.link(part, to.part(i), at, d)
	}
}

type pair [2]types.Type

// unlessUnderWay ends the recursion through types that refer to themselves.
func (w *walker) unlessUnderWay(p pair, work func()) {
	if !w.underWay[p] {
		w.underWay[p] = true
		work()
		delete(w.underWay, p)
	}
}

func (w *walker) once(p pair, work func()) {
	if !w.done[p] {
		w.done[p] = true
		work()
	}
}

// sameName reports whether a and b are the same type parameter, or instances of the same defined type.
func sameName(a, b *Term) bool {
	type named interface{ Obj() *types.TypeName }
	x, xNamed := a.Type.(named)
	y, yNamed := b.Type.(named)
	return xNamed && yNamed && sameDeclaration(x.Obj(), y.Obj())
}

// compares records that the program compares values such as t, and so the interfaces inside them.
func (w *walker) compares(t *Term, pos token.Pos) {
	if t != nil && !is[*types.Pointer](t) {
		w.enter(t, w.comparison().Slot, Link{Pos: pos}, Operand{})
	}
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
	box := &Box{Pos: at.Pos, Value: value, Slot: slot, Operand: operand, walker: w}
	slot.boxes = append(slot.boxes, box)
	w.Boxes = append(w.Boxes, box)
}
