package flow

import (
	"go/types"
	"slices"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// A Mark says that a package tests for, or produces, a type that mentions a number.
type Mark struct {
	Package string
	Kind    number.Kind
	// Type is the type as [Term.String] spells it. It is empty if the package uses reflection, and
	// so deals with the number wherever it is inside a value.
	Type string
	// Except is a type that code on the way to the package tests for, and is taken to convert.
	Except string
}

// Deep reports whether the package uses reflection.
func (m Mark) Deep() bool { return m.Type == "" }

// Covers reports whether the mark is about a type that differs from t at most in its package of numbers.
func (m Mark) Covers(t *Term) bool {
	kind, ok := t.Kind()
	return ok && kind.Name == m.Kind.Name && (m.Deep() || m.Type == t.String())
}

// A Summary is what a slot passes on to other packages.
type Summary struct {
	Observers []Mark // who may test the type of a value that is put in the slot
	Contents  []Mark // who may have put a number in it
}

// add adds a mark to a set, and reports whether it is new.
func add(set *[]Mark, mark Mark) bool {
	if slices.Contains(*set, mark) {
		return false
	}
	*set = append(*set, mark)
	return true
}

// MarkOf returns the mark for the type t in a package, if t mentions a number.
func MarkOf(pkg string, t *Term) (Mark, bool) {
	kind, ok := t.Kind()
	if !ok {
		return Mark{}, false
	}
	return Mark{Package: pkg, Kind: kind, Type: t.String()}, true
}

// spreadObservers marks every slot with the packages that may test its values.
func (g *Graph) spreadObservers() {
	for _, summarized := range g.summarized {
		for _, mark := range summarized.Observers {
			observe(summarized.slot, mark)
		}
	}
	for _, assertion := range g.Assertions {
		mark, _ := MarkOf(assertion.Package, assertion.Type)
		observe(assertion.Slot, mark)
	}
	for _, box := range g.Boxes {
		if kind, ok := box.Value.Kind(); ok && box.Slot.Role == Typed {
			observe(box.walker.hub("reflect"), Mark{Package: box.walker.path, Kind: kind})
		}
	}
}

// assertedFor returns a type that s is tested for, which has a number of the given kind and which the mark covers.
func (s *Slot) assertedFor(kind number.Kind, mark Mark) *Term {
	for _, t := range s.asserted {
		if own, _ := t.Kind(); own == kind && mark.Covers(t) {
			return t
		}
	}
	return nil
}

func observe(start *Slot, mark Mark) {
	twin := number.Kind{Name: mark.Kind.Name, Ours: !mark.Kind.Ours}
	sources := func(s *Slot) []*Slot {
		if mark.Deep() {
			return slices.Concat(s.in, s.Inner(mark.Package))
		}
		return s.in
	}
	start.Search(sources, func(s *Slot) bool {
		if handled := s.assertedFor(twin, mark); handled != nil && mark.Except == "" {
			if mark.Deep() {
				observe(s, Mark{Package: mark.Package, Kind: mark.Kind, Except: handled.String()})
			}
			return false
		}
		if !add(&s.Observers, mark) {
			return false
		}
		if s.Role == Reflected && s.Package == mark.Package && !mark.Deep() {
			// The package asserts the type of what it finds by reflection.
			observe(s, Mark{Package: mark.Package, Kind: mark.Kind})
		}
		return true
	})
}

// spreadContents marks every slot with the packages whose numbers it may hold.
func (g *Graph) spreadContents() {
	fill := func(start *Slot, mark Mark) {
		// Code that asserts the right type is taken to deal with the value, perhaps by converting it.
		visit := func(s *Slot) bool { return s.assertedFor(mark.Kind, mark) == nil && add(&s.Contents, mark) }
		start.Search(func(s *Slot) []*Slot { return s.out }, visit)
	}
	for _, summarized := range g.summarized {
		for _, mark := range summarized.Contents {
			fill(summarized.slot, mark)
		}
	}
	for _, box := range g.Boxes {
		if kind, ok := box.Value.Kind(); ok && box.Slot.Role == Typed {
			fill(box.walker.hub("reflect"), Mark{Package: box.walker.path, Kind: kind})
		} else if mark, ok := MarkOf(box.walker.path, box.Value); ok {
			fill(box.Slot, mark)
		}
		// A decoder that is given a pointer or a map may store the numbers that it knows.
		if shape := box.walker.underlying(box.Value); !is[*types.Pointer](shape) && !is[*types.Map](shape) {
			continue
		}
		for _, observer := range box.Slot.Observers {
			if observer.Deep() {
				for _, inner := range box.innerSlots(observer.Package) {
					fill(inner, observer)
				}
			}
		}
	}
}
