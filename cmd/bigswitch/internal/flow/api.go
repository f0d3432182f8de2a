package flow

import (
	"go/types"
	"slices"
	"strings"
)

// Declared returns the package-level objects of pkg and the methods of its types.
func Declared(pkg *types.Package) []types.Object {
	var objects []types.Object
	for _, name := range pkg.Scope().Names() {
		obj := pkg.Scope().Lookup(name)
		objects = append(objects, obj)
		for _, method := range declaredMethods(obj) {
			objects = append(objects, method)
		}
	}
	return objects
}

// declaredMethods returns the methods that are declared for obj, if it is a defined type.
func declaredMethods(obj types.Object) []*types.Func {
	named, ok := obj.Type().(*types.Named)
	if !ok || named.Obj() != obj {
		return nil
	}
	if iface, ok := named.Underlying().(*types.Interface); ok {
		methods := slices.Collect(iface.ExplicitMethods())
		return slices.DeleteFunc(methods, func(method *types.Func) bool { return method.Pkg() != obj.Pkg() })
	}
	return slices.Collect(named.Methods())
}

// A Feature is one named thing in a package: a package-level object, a method, or a field of a defined struct.
type Feature struct {
	Object types.Object
	Owner  types.Object // the type that has the method or field, or nil
	Term   *Term
}

// Name returns the feature's name, such as Sum or Account.Balance.
func (f Feature) Name() string {
	if f.Owner == nil {
		return f.Object.Name()
	}
	return f.Owner.Name() + "." + f.Object.Name()
}

// IsField reports whether the feature is a field.
func (f Feature) IsField() bool {
	v, ok := f.Object.(*types.Var)
	return ok && v.IsField()
}

// Features returns those of an analysed package. A struct type has no term, since its fields stand for it.
func (g *Graph) Features(pkg *types.Package) []Feature {
	var features []Feature
	for _, name := range pkg.Scope().Names() {
		obj := pkg.Scope().Lookup(name)
		t := g.Object(obj)
		if _, isType := obj.(*types.TypeName); isType && is[*types.Struct](t) {
			for i, field := range t.Parts {
				features = append(features, Feature{t.Type.(*types.Struct).Field(i), obj, field})
			}
			t = nil
		}
		features = append(features, Feature{obj, nil, t})
		for _, method := range declaredMethods(obj) {
			features = append(features, Feature{method, obj, g.Object(method)})
		}
	}
	return features
}

// Importable reports whether other modules can import pkg.
func Importable(pkg *types.Package) bool {
	isTest := strings.HasSuffix(pkg.Name(), "_test")
	return pkg.Name() != "main" && !isTest && !slices.Contains(strings.Split(pkg.Path(), "/"), "internal")
}
