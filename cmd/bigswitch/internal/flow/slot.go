package flow

import (
	"go/types"
)

// A Slot stands for the values that one interface, type parameter or reflect.Value may hold.
type Slot struct {
	// Choice decides which package's numbers the slot holds, where anything can tell.
	Choice Choice
	Role   Role
	// Package is the package that a Foreign slot stands for, or the one that uses reflection.
	Package string
	Powers  Powers
	Summary

	in, out  []*Slot
	boxes    []*Box
	asserted []*Term
}

// Powers says what a package can do by reflection with the values that it is given.
type Powers struct {
	Combines     bool // It can store one in another, or call one with another.
	CallsMethods bool
}

// A Role says what happens to the values of a slot in code that the analysis does not read.
type Role int

// The roles.
const (
	Plain      Role = iota
	Foreign         // They enter a package that may do anything, such as return them later.
	Reflected       // They enter package reflect.
	Compared        // They are compared with each other, types included.
	Gob             // They are encoded by their methods, but an interface inside them needs a registered type.
	Registered      // They are given to gob.Register.
	Typed           // They are given to reflect.TypeOf or reflect.TypeFor.
)

func (s *Slot) flowTo(next *Slot) {
	if s != nil && next != nil && s != next {
		s.out = append(s.out, next)
		next.in = append(next.in, s)
	}
}

// Sources returns the slots whose values flow directly into s.
func (s *Slot) Sources() []*Slot { return s.in }

// Reaching returns the slots whose values may reach s, and s itself. It leaves out the ways through
// code that was not read, since those join nearly everything in a large program.
func (s *Slot) Reaching() []*Slot {
	var slots []*Slot
	seen := map[*Slot]bool{}
	s.Search((*Slot).Sources, func(slot *Slot) bool {
		if seen[slot] || slot != s && (slot.Role == Foreign || slot.Role == Reflected) {
			return false
		}
		seen[slot] = true
		slots = append(slots, slot)
		return true
	})
	return slots
}

// ReachingBoxes returns the concrete values that may reach s.
func (s *Slot) ReachingBoxes() []*Box {
	var boxes []*Box
	for _, slot := range s.Reaching() {
		boxes = append(boxes, slot.boxes...)
	}
	return boxes
}

// Inner returns the slots that an encoder finds by reflection inside the values that are boxed
// directly into s. The empty string stands for any encoder.
func (s *Slot) Inner(encoder string) []*Slot {
	var inner []*Slot
	for _, box := range s.boxes {
		inner = append(inner, box.innerSlots(encoder)...)
	}
	return inner
}

// Search calls visit for s, and then for its neighbours, theirs, and so on. It goes no further from
// a slot for which visit returns false, as visit must for a slot that it has seen.
func (s *Slot) Search(neighbours func(*Slot) []*Slot, visit func(*Slot) bool) {
	for queue := []*Slot{s}; len(queue) > 0; queue = queue[1:] {
		if visit(queue[0]) {
			queue = append(queue, neighbours(queue[0])...)
		}
	}
}

var anyType = types.NewInterfaceType(nil, nil).Complete()

func dynamic(slot *Slot) *Term { return &Term{Type: anyType, Slot: slot} }

func isEmptyInterface(t *Term) bool {
	return t.isDynamic() && types.IsInterface(t.Type) && len(methodsOf(t)) == 0
}

func (g *Graph) newSlot(role Role, pkg string) *Slot {
	slot := &Slot{Role: role, Package: pkg}
	g.Slots = append(g.Slots, slot)
	return slot
}

func (w *walker) comparison() *Term { return dynamic(w.newSlot(Compared, "")) }

// Expose records that code which the analysis cannot see uses t: it may put any value in the
// empty interfaces that t takes, and may inspect those that t gives. The slot outside stands for that code.
func (t *Term) Expose(outside *Slot) { t.expose(outside, true, !is[*types.Signature](t)) }

func (t *Term) expose(outside *Slot, gives, takes bool) {
	switch {
	case is[*types.Signature](t):
		t.params().expose(outside, takes, gives)
		t.results().expose(outside, gives, takes)
	case isEmptyInterface(t) || is[*types.TypeParam](t):
		if gives && t.isDynamic() {
			t.Slot.flowTo(outside)
		}
		if takes {
			outside.flowTo(t.Slot)
		}
	default:
		for _, part := range t.parts() {
			part.expose(outside, gives, takes)
		}
	}
}
