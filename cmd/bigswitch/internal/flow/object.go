package flow

import (
	"go/ast"
	"go/token"
	"go/types"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// A walker adds one package to the graph.
type walker struct {
	*Graph
	path string
	info *types.Info

	results *Term // of the function whose body is being read

	locals   map[types.Object]*Term
	foreign  map[types.Object]*Term // the objects of packages that are not analysed
	hubs     map[string]*Slot
	sites    map[*ast.Ident]*Choice
	typeArgs map[*ast.Ident][]*Term
	underWay map[pair]bool
	done     map[pair]bool
}

func newWalker(g *Graph, path string) *walker {
	return &walker{
		Graph:    g,
		path:     path,
		locals:   map[types.Object]*Term{},
		foreign:  map[types.Object]*Term{},
		hubs:     map[string]*Slot{},
		sites:    map[*ast.Ident]*Choice{},
		typeArgs: map[*ast.Ident][]*Term{},
		underWay: map[pair]bool{},
		done:     map[pair]bool{},
	}
}

// A declaration identifies an object across the variants of its package, with and without tests.
type declaration struct {
	pos  token.Pos
	name string
}

func declarationOf(obj types.Object) declaration { return declaration{obj.Pos(), obj.Name()} }

func sameDeclaration(a, b types.Object) bool { return declarationOf(a) == declarationOf(b) }

func memoize[K comparable](terms map[K]*Term, key K, build func() *Term) *Term {
	term, ok := terms[key]
	if !ok {
		term = build()
		terms[key] = term
	}
	return term
}

// object returns the term of a variable or function, of the type behind an alias, or of the
// underlying type of a defined type.
func (w *walker) object(obj types.Object) *Term {
	if obj == nil || obj.Pkg() == nil {
		return nil
	}
	typ := obj.Type()
	if name, ok := obj.(*types.TypeName); ok && !name.IsAlias() {
		typ = typ.Underlying()
	}
	fresh := func() *Term { return w.fresh(typ) }
	if w.walked[obj.Pkg().Path()] == nil {
		return memoize(w.foreign, obj, func() *Term { return w.foreignObject(obj, typ) })
	}
	if v, ok := obj.(*types.Var); ok && v.Kind() != types.PackageVar {
		return memoize(w.locals, obj, fresh)
	}
	return memoize(w.objects, declarationOf(obj), fresh)
}

func (w *walker) typeParam(param *types.TypeParam) *Term {
	fresh := func() *Term { return &Term{Type: param, Slot: new(Slot)} }
	obj := param.Obj()
	if obj.Pkg() == nil || w.walked[obj.Pkg().Path()] == nil {
		return memoize(w.foreign, types.Object(obj), fresh)
	}
	return memoize(w.objects, declarationOf(obj), fresh)
}

func typeParamsOf(obj types.Object) *types.TypeParamList {
	if generic, ok := obj.Type().(interface{ TypeParams() *types.TypeParamList }); ok {
		return generic.TypeParams()
	}
	return nil
}

// use returns the term of the variable or function that a name refers to.
func (w *walker) use(name *ast.Ident) *Term {
	obj := w.info.ObjectOf(name)
	switch obj.(type) {
	case *types.Var, *types.Func:
	default:
		return nil
	}
	if obj.Pkg().Path() == number.Std {
		return w.build(obj.Type(), sharing(w.site(name)))
	}
	if _, ok := w.info.Instances[name]; ok {
		return substitute(w.object(obj), typeParamsOf(obj), w.instantiate(name))
	}
	return w.object(obj)
}

// site returns the choice of a name from math/big. A type is read once for each name that it declares.
func (w *walker) site(name *ast.Ident) *Choice {
	if w.sites[name] == nil {
		w.sites[name] = new(Choice)
		w.Sites = append(w.Sites, Site{name, w.sites[name]})
	}
	return w.sites[name]
}

// underlying looks through a defined type, and through a type parameter that stands for one shape of type.
// It stops at numbers and interfaces.
func (w *walker) underlying(t *Term) *Term {
	if t == nil || t.isDynamic() || number.Is(t.Type) {
		return t
	}
	switch typ := t.Type.(type) {
	case *types.Named:
		return substitute(w.object(typ.Obj()), typ.Origin().TypeParams(), t.Parts)
	case *types.TypeParam:
		if listed := listedTypes(typ.Constraint()); len(listed) > 0 {
			return w.underlying(w.build(listed[0], sharing(w.constraint)))
		}
	}
	return t
}

// pointee returns what t points to, or t if it is no pointer.
func (w *walker) pointee(t *Term) *Term {
	if pointer := w.underlying(t); is[*types.Pointer](pointer) {
		return pointer.elem()
	}
	return t
}

// field follows a path of field indices.
func (w *walker) field(t *Term, path []int) *Term {
	for _, i := range path {
		t = w.underlying(w.pointee(t)).part(i)
	}
	return t
}

// owner returns the value whose own method a path of indices selects.
func (w *walker) owner(t *Term, path []int) *Term {
	return w.pointee(w.field(t, path[:len(path)-1]))
}

// method returns the term of a method of owner, without the receiver.
func (w *walker) method(owner *Term, fn *types.Func) *Term {
	if owner == nil {
		return nil
	}
	if owner.Choice != nil {
		return w.build(fn.Type(), sharing(owner.Choice))
	}
	if param, ok := owner.Type.(*types.TypeParam); ok {
		owner = w.build(param.Constraint(), sharing(w.constraint))
	}
	params := fn.Origin().Signature().RecvTypeParams()
	if is[*types.Named](owner) && owner.isDynamic() {
		params = owner.Type.(*types.Named).Origin().TypeParams()
	}
	return substitute(w.object(fn.Origin()), params, owner.parts())
}
