package hazard

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/types/typeutil"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// A Copy is a number that is copied by assignment, so that two numbers share their digits, where
// one of the two may then be changed while the other is in use.
type Copy struct {
	At      ast.Expr // the value that is copied, or the parameter or loop variable that receives it
	Kind    number.Kind
	Changes bool // The function itself changes one of the two, or hands it to code that could.
}

// Copies returns those of a file. It passes over a move, such as x := *big.NewInt(1), and a copy
// that is only read.
func Copies(info *types.Info, file *ast.File) []Copy {
	var found []Copy
	for _, decl := range file.Decls {
		s := copySearch{info: info, decl: decl}
		ast.PreorderStack(decl, nil, func(n ast.Node, stack []ast.Node) bool {
			s.inspect(n, append(stack, n))
			return true
		})
		found = append(found, s.found...)
	}
	return found
}

// A copySearch looks through one top-level declaration.
type copySearch struct {
	info  *types.Info
	decl  ast.Decl
	found []Copy
}

// inspect looks at the node n, which is the last of the stack.
func (s *copySearch) inspect(n ast.Node, stack []ast.Node) {
	switch n := n.(type) {
	case *ast.AssignStmt, *ast.ValueSpec:
		left, right := sidesOf(n)
		s.assignment(left, right, stack)
	case *ast.CompositeLit:
		s.literal(n, stack)
	case *ast.ReturnStmt:
		for _, result := range n.Results {
			s.stored(result, stack)
		}
	case *ast.SendStmt:
		s.stored(n.Value, stack)
	case *ast.CallExpr:
		s.call(n, stack)
	case *ast.RangeStmt:
		s.received(n.Value)
	case *ast.FuncDecl:
		s.parameters(n.Recv)
	case *ast.FuncType:
		s.parameters(n.Params)
	}
}

// literal checks the elements of a composite literal, except those that go in an interface, where nothing can change them.
func (s *copySearch) literal(literal *ast.CompositeLit, stack []ast.Node) {
	for i, element := range literal.Elts {
		var target types.Type
		switch t := s.info.TypeOf(literal).Underlying().(type) {
		case *types.Struct:
			target = t.Field(i).Type()
		case interface{ Elem() types.Type }:
			target = t.Elem()
		}
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			element = pair.Value
			if key, ok := pair.Key.(*ast.Ident); ok && isField(s.info.Uses[key]) {
				target = s.info.Uses[key].Type()
			}
		}
		if target == nil || !types.IsInterface(target) {
			s.stored(element, stack)
		}
	}
}

func isField(obj types.Object) bool {
	v, ok := obj.(*types.Var)
	return ok && v.IsField()
}

func (s *copySearch) call(call *ast.CallExpr, stack []ast.Node) {
	var name string
	switch callee := typeutil.Callee(s.info, call).(type) {
	case *types.Builtin:
		name = callee.Name()
	case *types.Func:
		if callee.Name() == "Clone" {
			name = callee.FullName()
		}
	}
	switch name {
	case "append", "new":
		for _, arg := range call.Args {
			s.stored(arg, stack)
		}
		if call.Ellipsis.IsValid() {
			s.elements(call.Args[1], stack)
		}
	case "copy", "slices.Clone", "maps.Clone":
		s.elements(call.Args[len(call.Args)-1], stack)
	}
}

// elements checks a slice or a map whose elements are copied.
func (s *copySearch) elements(source ast.Expr, stack []ast.Node) {
	container, ok := s.info.TypeOf(source).Underlying().(interface{ Elem() types.Type })
	if !ok {
		return
	}
	path, isVariable := pathOf(s.info, source)
	if kind, ok := number.Of(container.Elem()); ok && isVariable && !s.isLastUse(path, source, stack) {
		s.found = append(s.found, Copy{At: source, Kind: kind})
	}
}

func (s *copySearch) report(at ast.Expr, done effects) {
	kind, _ := number.HeldBy(s.info.TypeOf(at))
	s.found = append(s.found, Copy{At: at, Kind: kind, Changes: done&(written|addressed) != 0})
}

func (s *copySearch) holdsNumber(e ast.Expr) bool {
	_, ok := number.HeldBy(s.info.TypeOf(e))
	return ok
}

func (s *copySearch) parameters(list *ast.FieldList) {
	if list == nil {
		return
	}
	for _, field := range list.List {
		for _, name := range field.Names {
			s.received(name)
		}
	}
}

// received checks a variable that starts as a copy of someone else's value.
func (s *copySearch) received(variable ast.Expr) {
	if variable != nil && s.holdsNumber(variable) && s.effectsOn(variable, variable.Pos())&written != 0 {
		s.report(variable, written)
	}
}

func (s *copySearch) assignment(left, right []ast.Expr, stack []ast.Node) {
	if len(left) != len(right) {
		if len(right) == 1 && !isCall(right[0]) && !s.isReplaced(right[0], stack) {
			s.received(left[0]) // as in d, ok := m[k]
		}
		return
	}
	for i, source := range right {
		if !s.holdsNumber(source) || assignsTo(left, source) { // In a swap, the source gives up its digits.
			continue
		}
		name, isName := left[i].(*ast.Ident)
		switch {
		case isName && name.Name == "_":
		case !isName || !isLocal(s.info.ObjectOf(name)):
			s.stored(source, stack)
		case !s.isMove(source, stack) || s.isBorrowed(source):
			s.local(name, source)
		}
	}
}

// local checks a copy in a local variable, whose fate is in sight.
func (s *copySearch) local(variable *ast.Ident, source ast.Expr) {
	onCopy := s.effectsOn(variable, source.End())
	onEither := onCopy | s.effectsOn(source, source.End())
	if onEither&(written|addressed) != 0 || onCopy&kept != 0 && number.Is(s.info.TypeOf(source)) {
		s.report(source, onEither)
	}
}

// stored checks a value that goes where its fate cannot be followed. A struct that merely contains
// a number passes, because many such types never change it.
func (s *copySearch) stored(source ast.Expr, stack []ast.Node) {
	if number.Is(s.info.TypeOf(source)) && !s.isMove(source, stack) {
		s.report(source, kept)
	}
}
