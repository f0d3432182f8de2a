package flow

import (
	"go/types"
	"path"
	"reflect"
	"strings"
)

// A Member is a number or an interface that reflection finds inside a value.
type Member struct {
	*Term
	Field string // The innermost field that holds it, as Type.Field. It is empty if there is none.
}

// Members returns the numbers and interfaces that the package with the given path finds in the
// boxed value, if it follows pointers, containers and exported fields as an encoder does.
// A comparison sees unexported fields too.
func (b *Box) Members(encoder string) []Member {
	var members []Member
	seen := map[declaration]bool{}
	var visit func(t *Term, owner, field string)
	visit = func(t *Term, owner, field string) {
		shape := b.walker.underlying(t)
		if shape == nil || is[*types.TypeParam](t) || is[*types.Signature](shape) || is[*types.Chan](shape) {
			return
		}
		if named, ok := t.Type.(*types.Named); ok {
			if shape == t {
				members = append(members, Member{t, field})
				return
			}
			if encodesItself(named, encoder) {
				return
			}
			for _, arg := range t.Parts {
				visit(arg, "", field)
			}
			if seen[declarationOf(named.Obj())] {
				return
			}
			seen[declarationOf(named.Obj())] = true
			owner = named.Obj().Name() + "."
		}
		if shape.isDynamic() {
			members = append(members, Member{shape, field})
		}
		structure, isStruct := shape.Type.(*types.Struct)
		for i, part := range shape.Parts {
			switch {
			case !isStruct:
				visit(part, owner, field)
			case isEncoded(structure, i, encoder) || b.Slot.Role == Compared:
				visit(part, "", owner+structure.Field(i).Name())
			}
		}
	}
	visit(b.Value, "", "")
	return members
}

// encodesItself reports whether t has methods for both directions. By convention they are named
// after the encoder, as EncodeRLP and DecodeRLP are.
func encodesItself(t *types.Named, encoder string) bool {
	found := 0
	for method := range t.Origin().Methods() {
		switch strings.TrimSuffix(method.Name(), strings.ToUpper(path.Base(encoder))) {
		case method.Name():
		case "Encode", "Decode", "Marshal", "Unmarshal":
			found++
		}
	}
	return found >= 2
}

// isEncoded reports whether an encoder looks at a field. By convention, a tag such as rlp:"-" tells it not to.
func isEncoded(t *types.Struct, i int, encoder string) bool {
	field := t.Field(i)
	return (field.Exported() || field.Embedded()) && reflect.StructTag(t.Tag(i)).Get(path.Base(encoder)) != "-"
}

// MethodChoices returns the choices in the exported methods of the boxed value.
func (b *Box) MethodChoices() []*Choice {
	base := b.walker.pointee(b.Value)
	if base == nil {
		return nil
	}
	var choices []*Choice
	for selection := range types.NewMethodSet(types.NewPointer(base.Type)).Methods() {
		if fn := selection.Obj().(*types.Func); fn.Exported() {
			method := b.walker.method(b.walker.owner(base, selection.Index()), fn)
			choices = append(choices, method.Choices()...)
		}
	}
	return choices
}

func (b *Box) innerSlots(encoder string) []*Slot {
	var slots []*Slot
	for _, member := range b.Members(encoder) {
		if member.Slot != nil {
			slots = append(slots, member.Slot)
		}
	}
	return slots
}
