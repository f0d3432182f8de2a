// Package hazard finds code that works with math/big's types and not with ours, although no
// interface is involved. The checks report it, and the rewriter leaves it on math/big.
package hazard

import (
	"go/ast"
	"go/types"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// An Embedding is a struct that inherits the methods of an Int, and has a field beside it. With
// our Int those include MarshalCBOR and EncodeRLP, which write only the number.
type Embedding struct {
	Field  *types.Var // the struct's field that the methods come through
	Number *types.Var // the field that embeds the Int itself
	Lost   *types.Var
	Ours   bool
}

// Embeddings returns those of a file.
func Embeddings(info *types.Info, file *ast.File) []Embedding {
	var found []Embedding
	defined := map[ast.Expr]types.Type{}
	for n := range ast.Preorder(file) {
		switch n := n.(type) {
		case *ast.TypeSpec:
			defined[n.Type] = info.TypeOf(n.Name)
		case *ast.StructType:
			t := defined[n]
			if t == nil {
				t = info.TypeOf(n)
			}
			if embedding, ok := embeddingIn(t); ok {
				found = append(found, embedding)
			}
		}
	}
	return found
}

func embeddingIn(t types.Type) (Embedding, bool) {
	outer, ok := t.Underlying().(*types.Struct)
	if !ok || hasOwnMethod(t, "MarshalCBOR") {
		return Embedding{}, false
	}
	for field := range outer.Fields() {
		inner, kind := embeddedInt(field, map[types.Type]bool{})
		if inner == nil {
			continue
		}
		for other := range outer.Fields() {
			if other != field && (other.Exported() || other.Embedded()) {
				return Embedding{Field: field, Number: inner, Lost: other, Ours: kind.Ours}, true
			}
		}
	}
	return Embedding{}, false
}

// embeddedInt follows embedded fields from field, and returns the one that is an Int.
func embeddedInt(field *types.Var, seen map[types.Type]bool) (*types.Var, number.Kind) {
	t := types.Unalias(field.Type())
	if pointer, ok := t.(*types.Pointer); ok {
		t = pointer.Elem()
	}
	if !field.Embedded() || seen[t] {
		return nil, number.Kind{}
	}
	seen[t] = true
	if kind, ok := number.Of(t); ok && kind.Name == "Int" {
		return field, kind
	}
	if inner, ok := t.Underlying().(*types.Struct); ok && !hasOwnMethod(t, "MarshalCBOR") {
		for next := range inner.Fields() {
			if found, kind := embeddedInt(next, seen); found != nil {
				return found, kind
			}
		}
	}
	return nil, number.Kind{}
}

func hasOwnMethod(t types.Type, name string) bool {
	method, path, _ := types.LookupFieldOrMethod(t, true, nil, name)
	return method != nil && len(path) == 1
}
