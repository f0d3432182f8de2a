// Package number recognises the Int, Rat and Float of math/big and of natural/big.
package number

import (
	"go/types"
	"slices"
)

// The import paths of the two packages, and the module that holds ours.
const (
	Std    = "math/big"
	Ours   = Module + "/natural/big"
	Module = "example.com/bignum"
)

// A Kind is one of the six types.
type Kind struct {
	Name string // Int, Rat or Float
	Ours bool
}

// Of returns the kind of t, if t is a number.
func Of(t types.Type) (Kind, bool) {
	named, ok := types.Unalias(t).(*types.Named)
	if !ok {
		return Kind{}, false
	}
	name := named.Obj().Name()
	if !Declares(named.Obj().Pkg()) || name != "Int" && name != "Rat" && name != "Float" {
		return Kind{}, false
	}
	return Kind{Name: name, Ours: named.Obj().Pkg().Path() == Ours}, true
}

// Is reports whether t is a number.
func Is(t types.Type) bool {
	_, ok := Of(t)
	return ok
}

// Declares reports whether pkg is one of the two packages.
func Declares(pkg *types.Package) bool {
	return pkg != nil && (pkg.Path() == Std || pkg.Path() == Ours)
}

// FromStd returns the name of the function that converts a pointer of this kind to our type.
func (k Kind) FromStd() string {
	if k.Name == "Int" {
		return "FromStd"
	}
	return k.Name + "FromStd"
}

// HeldBy returns the kind of a number that is copied whenever a value of type t is.
func HeldBy(t types.Type) (Kind, bool) {
	if t == nil {
		return Kind{}, false
	}
	if kind, ok := Of(t); ok {
		return kind, true
	}
	switch t := t.Underlying().(type) {
	case *types.Array:
		return HeldBy(t.Elem())
	case *types.Struct:
		for field := range t.Fields() {
			if kind, ok := HeldBy(field.Type()); ok {
				return kind, true
			}
		}
	}
	return Kind{}, false
}

// WritesReceiver reports whether fn is a method of a number that stores its result in the receiver.
// Both packages call such a receiver z.
func WritesReceiver(fn *types.Func) bool {
	receiver := fn.Signature().Recv()
	return Declares(fn.Pkg()) && receiver != nil && receiver.Name() == "z"
}

var resultArguments = map[string][]int{
	"QuoRem": {2}, "DivMod": {2}, "Divide": {2}, "GCD": {0, 1}, "Int": {0}, "Rat": {0}, "MantExp": {0},
}

// WritesArgument reports whether fn, which one of the two packages declares, stores a result in its argument i.
func WritesArgument(fn *types.Func, i int) bool {
	return slices.Contains(resultArguments[fn.Name()], i)
}
