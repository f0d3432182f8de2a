package rewrite

import (
	"fmt"
	"slices"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/number"
)

// The compiler cannot check a number in an interface. So wherever anything may look at its type,
// all the numbers that can meet there keep one type, and that is math/big's unless all the code
// concerned is being rewritten. Such an interface is called watched.

// pinInterfaces adds the pins, ties and crossings of the watched interfaces.
func (p *plan) pinInterfaces() {
	w := watch{plan: p, depth: map[*flow.Slot]depth{}}
	for _, slot := range p.graph.Slots {
		switch slot.Role {
		case flow.Foreign, flow.Registered:
			w.pinSlot(slot, "package "+slot.Package)
		case flow.Reflected:
			w.pinSlot(slot, "reflection in package "+slot.Package)
		case flow.Compared:
			w.add(slot, deep)
		case flow.Gob:
			for _, source := range slot.Reaching() {
				for _, inner := range source.Inner("") {
					w.pinSlot(inner, "gob's registered types")
				}
			}
		}
	}
	for _, assertion := range p.graph.Assertions {
		w.add(assertion.Slot, shallow)
		for _, choice := range assertion.Type.Choices() {
			p.tie(choice, &assertion.Slot.Choice, flow.Link{Pos: assertion.Pos, Value: assertion.Type, Boxed: true})
		}
	}
	w.pinSlot(p.otherModules, "callers in other modules")
	w.pinSlot(p.otherBuilds, "a file that build constraints hide")
	for _, box := range p.graph.Boxes {
		if w.depth[box.Slot] != unwatched {
			p.tieBox(box)
		}
		p.pinReflected(box)
	}
	p.pinMixedByReflection()
}

type depth int

const (
	unwatched depth = iota
	shallow         // The type of the value is watched.
	deep            // So are the types in the interfaces inside the value.
)

type watch struct {
	*plan
	depth map[*flow.Slot]depth
}

func (w watch) pinSlot(slot *flow.Slot, holder string) {
	w.pins = append(w.pins, pin{choice: &slot.Choice, holder: holder})
	w.add(slot, deep)
}

// add watches a slot and all that flow into it.
func (w watch) add(start *flow.Slot, d depth) {
	tieSources := func(slot *flow.Slot) []*flow.Slot {
		sources := slot.Sources()
		if d == deep {
			sources = slices.Concat(sources, slot.Inner(""))
		}
		for _, source := range sources {
			w.tie(&source.Choice, &slot.Choice, flow.Link{})
		}
		return sources
	}
	start.Search(tieSources, func(slot *flow.Slot) bool {
		isDeeper := d > w.depth[slot]
		w.depth[slot] = max(w.depth[slot], d)
		return isDeeper
	})
}

func (p *plan) tieBox(box *flow.Box) {
	at := flow.Link{Pos: box.Pos, Value: box.Value, Boxed: true}
	for _, choice := range box.Value.Choices() {
		if box.Operand.Expr != nil {
			p.cross(flow.Crossing{Operand: box.Operand, Value: box.Value, To: &box.Slot.Choice, Purpose: flow.Inferring}, at)
		} else {
			p.tie(choice, &box.Slot.Choice, at)
		}
	}
}

// pinReflected pins the numbers inside a value that reaches reflection which knows math/big's type.
func (p *plan) pinReflected(box *flow.Box) {
	for _, observer := range box.Slot.Observers {
		if observer.Deep() && !observer.Kind.Ours {
			reason := fmt.Sprintf("package %s, whose reflection knows only math/big's type", observer.Package)
			p.pinMembers(box, observer.Package, reason, func(kind number.Kind) bool { return kind == observer.Kind })
		}
	}
}

// pinMixedByReflection covers reflection that is given a number, which keeps math/big's type, along
// with other values. It may store that number in their fields or pass it to their methods, as a template does.
func (p *plan) pinMixedByReflection() {
	for _, slot := range p.graph.Slots {
		// For a package that knows the type, pinReflected has found the fields that matter.
		knowsType := slices.ContainsFunc(slot.Observers, func(m flow.Mark) bool { return m.Deep() && m.Package == slot.Package })
		if !slot.Powers.Combines || knowsType {
			continue
		}
		boxes := slot.ReachingBoxes()
		if !slices.ContainsFunc(boxes, func(box *flow.Box) bool { return len(box.Value.Choices()) > 0 }) {
			continue
		}
		recipient := fmt.Sprintf("package %s, whose reflection may combine it with one of math/big's numbers", slot.Package)
		for _, box := range boxes {
			p.pinMembers(box, slot.Package, recipient, func(number.Kind) bool { return true })
			if slot.Powers.CallsMethods && !box.Value.IsNumberPointer() {
				reason := fmt.Sprintf("this method's receiver goes at %s to %s", p.shortPosition(box.Pos), recipient)
				p.pin(box.MethodChoices(), pin{reason: reason})
			}
		}
	}
}

func (p *plan) pinMembers(box *flow.Box, pkg, recipient string, wanted func(number.Kind) bool) {
	if box.Value.IsNumberPointer() {
		return // It is converted.
	}
	for _, member := range box.Members(pkg) {
		if kind, _ := member.Kind(); member.Choice != nil && wanted(kind) {
			template := pin{reason: fmt.Sprintf("this %s goes to %s", box.Value, recipient), pos: box.Pos}
			if member.Field != "" {
				template = pin{reason: fmt.Sprintf("field %s goes at %s to %s", member.Field, p.shortPosition(box.Pos), recipient)}
			}
			p.pin([]*flow.Choice{member.Choice}, template)
		}
	}
}
