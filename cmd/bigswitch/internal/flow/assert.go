package flow

import (
	"go/ast"
	"go/types"
)

// asserted returns the slot that a type assertion on x reads. The result of a call gets a slot of
// its own, so that what one caller asserts says nothing about another.
func (w *walker) asserted(x ast.Expr) *Slot {
	t := w.expr(x)
	if t == nil {
		return nil
	}
	if _, isCall := ast.Unparen(x).(*ast.CallExpr); !isCall {
		return t.Slot
	}
	result := new(Slot)
	t.Slot.flowTo(result)
	return result
}

// assert records that the values of a slot are tested for a type, and returns its term.
func (w *walker) assert(slot *Slot, typ ast.Expr) *Term {
	if w.info.Types[typ].IsNil() {
		return nil
	}
	t := w.typeExpr(typ)
	if slot == nil {
		return t
	}
	assertion := Assertion{Pos: typ.Pos(), Type: t, Slot: slot, Package: w.path}
	for leaf := range t.All() {
		if is[*types.TypeParam](leaf) {
			both := w.comparison().Slot
			slot.flowTo(both)
			leaf.Slot.flowTo(both)
		} else {
			slot.flowTo(leaf.Slot)
		}
	}
	// An interface such as interface{ Cmp(*big.Int) int } matches only one package's number.
	if n := w.numberInMethods(t); n != nil && implements(n, t) {
		assertion.Type = pointerTo(n)
	}
	if is[*types.TypeParam](t) {
		w.generic = append(w.generic, assertion)
	} else if assertion.Type.firstNumber() != nil {
		w.addAssertion(assertion)
	}
	return t
}

func (g *Graph) addAssertion(a Assertion) {
	g.Assertions = append(g.Assertions, a)
	a.Slot.asserted = append(a.Slot.asserted, a.Type)
}

// instantiateAssertions makes v.(T) an assertion at each place that gives T a number.
func (g *Graph) instantiateAssertions() {
	for _, a := range g.generic {
		for _, box := range a.Type.Slot.ReachingBoxes() {
			if box.Value.firstNumber() != nil {
				g.addAssertion(Assertion{Pos: box.Pos, Type: box.Value, Slot: a.Slot, Package: a.Package})
			}
		}
	}
}
