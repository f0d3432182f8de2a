package hazard

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// A Copy is a number that is copied by assignment, so that two numbers share their digits, where
// one of the two may then be changed while the other is in use.
type Copy struct {
	At   ast.Expr // the value that is copied, or the parameter or loop variable that receives it
	Kind number.Kind
}

// Copies returns those of a file. It passes over a move, such as x := *big.NewInt(1), and a copy
// that is only read.
func Copies(info *types.Info, file *ast.File) []Copy {
	var found []Copy
	for _, decl := range file.Decls {
		s := copySearch{info: info, decl: decl}
		ast.PreorderStack(decl, nil, func(n ast.Node, stack []ast.Node) bool {
			s.inspect(n, stack)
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

func (s *copySearch) inspect(n ast.Node, stack []ast.Node) {
	switch n := n.(type) {
	case *ast.AssignStmt:
		s.assignment(n.Lhs, n.Rhs, stack)
	case *ast.ValueSpec:
		names := make([]ast.Expr, len(n.Names))
		for i, name := range n.Names {
			names[i] = name
		}
		s.assignment(names, n.Values, stack)
	case *ast.CompositeLit:
		for _, element := range n.Elts {
			if pair, ok := element.(*ast.KeyValueExpr); ok {
				element = pair.Value
			}
			s.stored(element, stack)
		}
	case *ast.ReturnStmt:
		for _, result := range n.Results {
			s.stored(result, nil)
		}
	case *ast.SendStmt:
		s.stored(n.Value, stack)
	case *ast.CallExpr:
		if typeutil.Callee(s.info, n) == types.Universe.Lookup("append") {
			for _, element := range n.Args[1:] {
				s.stored(element, stack)
			}
		}
	case *ast.RangeStmt:
		s.received(n.Value)
	case *ast.FuncDecl:
		s.parameters(n.Recv)
	case *ast.FuncType:
		s.parameters(n.Params)
	}
}

func (s *copySearch) report(at ast.Expr) {
	kind, _ := number.HeldBy(s.info.TypeOf(at))
	s.found = append(s.found, Copy{at, kind})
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
		s.report(variable)
	}
}

func (s *copySearch) assignment(left, right []ast.Expr, stack []ast.Node) {
	if len(left) != len(right) {
		return
	}
	for i, source := range right {
		if !s.holdsNumber(source) {
			continue
		}
		// In a swap, the source gives up its digits.
		swapped := slices.ContainsFunc(left, func(e ast.Expr) bool { return types.ExprString(e) == types.ExprString(source) })
		name, isName := left[i].(*ast.Ident)
		switch {
		case swapped || isName && name.Name == "_":
		case !isName || !isLocal(s.info.ObjectOf(name)):
			s.stored(source, stack)
		case !s.isMove(source, stack) && s.diverges(name, source):
			s.report(source)
		}
	}
}

// diverges reports whether a local copy or its source may change.
func (s *copySearch) diverges(variable *ast.Ident, source ast.Expr) bool {
	effects := s.effectsOn(variable, source.End())
	if number.Is(s.info.TypeOf(source)) && effects&kept != 0 {
		return true
	}
	return (effects|s.effectsOn(source, source.End()))&(written|addressed) != 0
}

// stored checks a value that goes where its fate cannot be followed. A struct that merely contains
// a number passes, because many such types never change it.
func (s *copySearch) stored(source ast.Expr, stack []ast.Node) {
	if number.Is(s.info.TypeOf(source)) && !s.isMove(source, stack) {
		s.report(source)
	}
}

// isMove reports whether nothing else can reach the digits of source after it is copied. The stack
// holds the enclosing nodes, or nothing if the function returns there.
func (s *copySearch) isMove(source ast.Expr, stack []ast.Node) bool {
	path, ok := pathOf(s.info, source)
	if !ok {
		return true // It is a literal, or comes from a call.
	}
	if !isLocal(path.root) || path.indirect && !s.isFreshPointer(path) {
		return false
	}
	if stack == nil {
		return true
	}
	for _, n := range stack {
		switch n.(type) {
		case *ast.ForStmt, *ast.RangeStmt:
			if path.root.Pos() < n.Pos() {
				return false
			}
		}
	}
	return !s.isUsedAfter(path.root, source.End())
}

// isFreshPointer reports whether path is *p, where p is a variable that starts as the result of a call.
func (s *copySearch) isFreshPointer(path path) bool {
	if len(path.fields) > 0 {
		return false
	}
	for n := range ast.Preorder(s.decl) {
		if assign, ok := n.(*ast.AssignStmt); ok && assign.Pos() <= path.root.Pos() && path.root.Pos() < assign.TokPos {
			return !slices.ContainsFunc(assign.Rhs, func(e ast.Expr) bool {
				_, named := pathOf(s.info, e)
				return named
			})
		}
	}
	return false
}

func (s *copySearch) isUsedAfter(variable types.Object, pos token.Pos) bool {
	for n := range ast.Preorder(s.decl) {
		if name, ok := n.(*ast.Ident); ok && name.Pos() >= pos && s.info.Uses[name] == variable {
			return true
		}
	}
	return false
}

func isLocal(obj types.Object) bool {
	v, ok := obj.(*types.Var)
	return ok && v.Kind() != types.PackageVar
}
