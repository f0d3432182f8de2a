package flow

import (
	"go/types"
	"slices"
	"strings"
)

// satisfy links the methods of a value to those of an interface that it implements.
func (w *walker) satisfy(value, iface *Term, at Link) {
	base := w.pointee(value)
	if base == nil || iface == nil {
		return
	}
	if sameName(base, iface) {
		w.linkParts(base, iface, at, bothWays)
		return
	}
	// Two types need matching only once, unless they bring choices of their own.
	match := w.once
	if base.Choice != nil || len(base.Parts) > 0 || len(iface.Parts) > 0 {
		match = w.unlessUnderWay
	}
	match(pair{base.Type, iface.Type}, func() {
		for _, wanted := range methodsOf(iface) {
			if fn, path := lookUp(base, wanted); fn != nil {
				at := Link{Pos: at.Pos, Value: value, Method: fn.Name()}
				w.link(w.method(w.owner(base, path), fn), w.method(iface, wanted), at, oneWay)
			}
		}
	})
}

// lookUp returns the method of t that has the name of wanted, and the path of indices to it.
func lookUp(t *Term, wanted *types.Func) (*types.Func, []int) {
	found, path, _ := types.LookupFieldOrMethod(t.Type, true, wanted.Pkg(), wanted.Name())
	fn, _ := found.(*types.Func)
	return fn, path
}

func methodsOf(iface *Term) []*types.Func {
	if t, ok := iface.Type.Underlying().(*types.Interface); ok {
		return slices.Collect(t.Methods())
	}
	return nil
}

// numberInMethods returns a number that the methods of an interface mention, or nil.
func (w *walker) numberInMethods(t *Term) *Term {
	if !t.isDynamic() {
		return nil
	}
	for _, method := range methodsOf(t) {
		if w.fresh(method.Type()).firstNumber() != nil {
			return w.method(t, method).firstNumber()
		}
	}
	return nil
}

// matchInterfaces makes every type go on implementing each interface on numbers that it implements
// now. The program may find that out only when it runs, by a type assertion or by errors.As.
func (g *Graph) matchInterfaces() {
	for _, defined := range g.defined {
		w := g.walked[defined.Pkg().Path()]
		t := w.fresh(defined.Type())
		for _, iface := range g.interfaces {
			if implements(t, iface) {
				w.satisfy(t, iface, Link{Pos: defined.Pos()})
			}
		}
	}
}

// implements compares signatures as text, since the types of two variants of a package are never identical.
func implements(t, iface *Term) bool {
	if t == nil {
		return false
	}
	for _, wanted := range methodsOf(iface) {
		fn, _ := lookUp(t, wanted)
		if fn == nil || signatureText(fn) != signatureText(wanted) {
			return false
		}
	}
	return true
}

func signatureText(fn *types.Func) string {
	var text strings.Builder
	for _, tuple := range partsOf(fn.Type()) {
		for _, member := range partsOf(tuple) {
			text.WriteString(typeText(member, nil) + ",")
		}
		text.WriteString(";")
	}
	return text.String()
}
