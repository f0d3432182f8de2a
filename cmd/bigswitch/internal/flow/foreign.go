package flow

import (
	"go/types"
	"slices"
)

// A summarized slot belongs to an object of a package that was analysed earlier.
type summarized struct {
	slot *Slot
	Summary
}

// Summarize returns what other packages must know about an object, or nil if there is nothing.
func (g *Graph) Summarize(obj types.Object) []Summary {
	w := g.walked[obj.Pkg().Path()]
	var summaries []Summary
	empty := true
	for _, slot := range w.slotsOf(obj, w.object(obj)) {
		summaries = append(summaries, slot.Summary)
		empty = empty && len(slot.Observers)+len(slot.Contents) == 0
	}
	if empty {
		return nil
	}
	return summaries
}

// slotsOf lists the slots of an object in the order of its summaries.
func (w *walker) slotsOf(obj types.Object, t *Term) []*Slot {
	var params []*Slot
	for param := range typeParamsOf(obj).TypeParams() {
		params = append(params, w.typeParam(param).Slot)
	}
	return slices.Concat(params, t.slots())
}

// foreignObject builds the term of an object whose package is not being analysed.
func (w *walker) foreignObject(obj types.Object, typ types.Type) *Term {
	marks := freshLeaves
	summaries := w.summaryOf(obj)
	if summaries == nil {
		marks.slot = func() *Slot { return w.entrance(obj) }
	}
	t := w.build(typ, marks)
	w.Fixed = append(w.Fixed, t.Choices()...)
	slots := w.slotsOf(obj, t)
	for i := range min(len(summaries), len(slots)) {
		w.summarized = append(w.summarized, summarized{slots[i], summaries[i]})
	}
	// A generic function that cannot name a number treats all type arguments alike, except in package reflect.
	if obj.Pkg().Path() == "reflect" {
		for param := range typeParamsOf(obj).TypeParams() {
			w.typeParam(param).Slot = w.entrance(obj)
		}
	}
	return t
}

// entrance returns the slot for the interfaces of an object about which nothing is known.
func (w *walker) entrance(obj types.Object) *Slot {
	pkg := obj.Pkg().Path()
	switch {
	case OnlyCallsMethods(pkg):
		return nil
	case pkg == "encoding/gob" && (obj.Name() == "Encode" || obj.Name() == "Decode"):
		return w.newSlot(Gob, pkg)
	case pkg == "encoding/gob" && obj.Name() == "Register":
		return w.newSlot(Registered, pkg)
	case pkg == "reflect" && (obj.Name() == "TypeOf" || obj.Name() == "TypeFor"):
		typed := w.newSlot(Typed, w.path)
		typed.flowTo(w.hub(pkg))
		return typed
	}
	hub := w.hub(pkg)
	if hub.Role == Foreign {
		hub.Powers = powersOf(obj.Pkg())
	}
	return hub
}

// hub returns the slot for all that this package gives to another, and takes from it. What goes
// into a sync.Pool or a context may come out again.
func (w *walker) hub(pkg string) *Slot {
	if w.hubs[pkg] == nil {
		if pkg == "reflect" {
			w.hubs[pkg] = w.newSlot(Reflected, w.path)
		} else {
			w.hubs[pkg] = w.newSlot(Foreign, pkg)
		}
	}
	return w.hubs[pkg]
}
