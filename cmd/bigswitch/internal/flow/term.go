package flow

import (
	"fmt"
	"go/types"
	"iter"
	"slices"
	"strings"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// A Term is a type with its numbers and interfaces marked. It does not look inside a defined type,
// whose declaration has a term of its own. A nil term stands for a type of no interest, such as int.
type Term struct {
	// Type tells the outermost constructor. Below that, trust Parts, which have had type arguments substituted.
	Type   types.Type
	Choice *Choice // for one of math/big's numbers
	Slot   *Slot   // for an interface or a type parameter, unless its values are of no interest
	// Parts are the element; the key and the element; the fields; the members of a tuple; the
	// tuples of parameters and of results; or the type arguments.
	Parts []*Term
}

// leaves supplies the marks of a new term.
type leaves struct {
	choice func() *Choice
	slot   func() *Slot
}

var freshLeaves = leaves{
	choice: func() *Choice { return new(Choice) },
	slot:   func() *Slot { return new(Slot) },
}

// sharing gives all the numbers of a term one choice.
func sharing(choice *Choice) leaves {
	return leaves{choice: func() *Choice { return choice }, slot: freshLeaves.slot}
}

var errorType = types.Universe.Lookup("error").Type()

func (w *walker) fresh(t types.Type) *Term { return w.build(t, freshLeaves) }

func (w *walker) build(t types.Type, marks leaves) *Term {
	t = types.Unalias(t)
	switch t := t.(type) {
	case nil, *types.Basic:
		return nil
	case *types.TypeParam:
		return w.typeParam(t)
	}
	if t == errorType { // No number is an error, and following errors would join nearly every slot.
		return nil
	}
	term := &Term{Type: t}
	if kind, ok := number.Of(t); ok && !kind.Ours {
		term.Choice = marks.choice()
	}
	if term.isDynamic() {
		term.Slot = marks.slot()
	}
	for _, part := range partsOf(t) {
		term.Parts = append(term.Parts, w.build(part, marks))
	}
	return term
}

func partsOf(t types.Type) []types.Type {
	switch t := t.(type) {
	case *types.Map:
		return []types.Type{t.Key(), t.Elem()}
	case interface{ Elem() types.Type }:
		return []types.Type{t.Elem()}
	case *types.Struct:
		return typesOf(t.Fields())
	case *types.Tuple:
		return typesOf(t.Variables())
	case *types.Signature:
		return []types.Type{t.Params(), t.Results()}
	case *types.Named:
		return slices.Collect(t.TypeArgs().Types())
	}
	return nil
}

func typesOf(variables iter.Seq[*types.Var]) []types.Type {
	var list []types.Type
	for v := range variables {
		list = append(list, v.Type())
	}
	return list
}

// is reports whether the outermost constructor of t is T.
func is[T types.Type](t *Term) bool {
	if t == nil {
		return false
	}
	_, ok := t.Type.(T)
	return ok
}

func (t *Term) part(i int) *Term {
	if t == nil || i < 0 || i >= len(t.Parts) {
		return nil
	}
	return t.Parts[i]
}

func (t *Term) parts() []*Term {
	if t == nil {
		return nil
	}
	return t.Parts
}

func (t *Term) elem() *Term { return t.part(len(t.parts()) - 1) }

func (t *Term) params() *Term { return t.part(0) }

func (t *Term) results() *Term { return t.part(1) }

func (t *Term) markComputed() {
	if t != nil && t.Choice != nil {
		t.Choice.Computed = true
	}
}

// isDynamic reports whether t holds values of any type, as an interface or a reflect.Value does.
func (t *Term) isDynamic() bool {
	if t == nil || is[*types.TypeParam](t) {
		return false
	}
	if named, ok := t.Type.(*types.Named); ok && named.Obj().Name() == "Value" && named.Obj().Pkg().Path() == "reflect" {
		return true
	}
	return types.IsInterface(t.Type)
}

// IsNumberPointer reports whether t is a plain pointer to a number, which Std and FromStd convert.
func (t *Term) IsNumberPointer() bool {
	return is[*types.Pointer](t) && t.elem() != nil && number.Is(t.elem().Type)
}

// All yields t and the terms inside it.
func (t *Term) All() iter.Seq[*Term] {
	return func(yield func(*Term) bool) { t.visit(yield) }
}

func (t *Term) visit(yield func(*Term) bool) bool {
	if t == nil {
		return true
	}
	if !yield(t) {
		return false
	}
	for _, part := range t.Parts {
		if !part.visit(yield) {
			return false
		}
	}
	return true
}

// Choices returns the choices in t.
func (t *Term) Choices() []*Choice {
	var choices []*Choice
	for leaf := range t.All() {
		if leaf.Choice != nil {
			choices = append(choices, leaf.Choice)
		}
	}
	return choices
}

func (t *Term) slots() []*Slot {
	var slots []*Slot
	for leaf := range t.All() {
		if leaf.Slot != nil {
			slots = append(slots, leaf.Slot)
		}
	}
	return slots
}

func (t *Term) firstNumber() *Term {
	for leaf := range t.All() {
		if number.Is(leaf.Type) {
			return leaf
		}
	}
	return nil
}

// Kind returns the kind of the first number that t mentions.
func (t *Term) Kind() (number.Kind, bool) {
	if first := t.firstNumber(); first != nil {
		return number.Of(first.Type)
	}
	return number.Kind{}, false
}

// String spells t with the names of packages, as reflection does. Both packages' numbers are spelled alike.
func (t *Term) String() string { return typeText(nil, t) }

// typeText spells t, or the declared type if t is nil.
func typeText(declared types.Type, t *Term) string {
	if t != nil {
		declared = t.Type
	}
	switch typ := types.Unalias(declared).(type) {
	case *types.Pointer:
		return "*" + typeText(typ.Elem(), t.elem())
	case *types.Slice:
		return "[]" + typeText(typ.Elem(), t.elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", typ.Len(), typeText(typ.Elem(), t.elem()))
	case *types.Map:
		return "map[" + typeText(typ.Key(), t.part(0)) + "]" + typeText(typ.Elem(), t.elem())
	case *types.Struct:
		fields := make([]string, typ.NumFields())
		for i := range fields {
			fields[i] = typ.Field(i).Name() + " " + typeText(typ.Field(i).Type(), t.part(i))
		}
		return "struct{" + strings.Join(fields, "; ") + "}"
	default:
		return strings.ReplaceAll(types.TypeString(typ, (*types.Package).Name), "interface{}", "any")
	}
}

// substitute returns t with the type parameters replaced by args.
func substitute(t *Term, params *types.TypeParamList, args []*Term) *Term {
	if t == nil || params.Len() == 0 || params.Len() != len(args) {
		return t
	}
	if param, ok := t.Type.(*types.TypeParam); ok {
		if i := param.Index(); i < params.Len() && sameDeclaration(params.At(i).Obj(), param.Obj()) {
			return args[i]
		}
		return t
	}
	result := &Term{Type: t.Type, Choice: t.Choice, Slot: t.Slot}
	for _, part := range t.Parts {
		result.Parts = append(result.Parts, substitute(part, params, args))
	}
	return result
}

func pointerTo(t *Term) *Term { return around(t, types.NewPointer) }

func sliceOf(t *Term) *Term { return around(t, types.NewSlice) }

func around[T types.Type](t *Term, constructor func(types.Type) T) *Term {
	if t == nil {
		return nil
	}
	return &Term{Type: constructor(t.Type), Parts: []*Term{t}}
}
