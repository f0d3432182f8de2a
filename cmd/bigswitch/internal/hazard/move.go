package hazard

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// isMove reports whether nothing else can reach the digits of source after it is copied. The stack
// holds the nodes that enclose it.
func (s *copySearch) isMove(source ast.Expr, stack []ast.Node) bool {
	path, isVariable := pathOf(s.info, source)
	if !isVariable || s.isReplaced(source, stack) {
		return true
	}
	owned := !path.indirect || len(path.fields) == 0 && s.holdsOnlyNew(path.root)
	return owned && s.isLastUse(path, source, stack)
}

// isBorrowed reports whether source is *f(), for a function that might return a pointer that it keeps.
func (s *copySearch) isBorrowed(source ast.Expr) bool {
	star, ok := ast.Unparen(source).(*ast.StarExpr)
	if !ok {
		return false
	}
	call, ok := ast.Unparen(star.X).(*ast.CallExpr)
	if !ok || s.info.Types[call.Fun].IsType() {
		return false
	}
	callee := typeutil.Callee(s.info, call)
	return callee == nil || callee.Pkg() != nil && !number.Declares(callee.Pkg())
}

// holdsOnlyNew reports whether a local variable is never assigned another variable.
func (s *copySearch) holdsOnlyNew(variable types.Object) bool {
	if v, ok := variable.(*types.Var); !ok || v.Kind() != types.LocalVar {
		return false
	}
	isVariable := func(e ast.Expr) bool {
		name, ok := e.(*ast.Ident)
		return ok && s.info.ObjectOf(name) == variable
	}
	isOther := func(e ast.Expr) bool {
		path, ok := pathOf(s.info, e)
		return ok && path.root != variable
	}
	for n := range ast.Preorder(s.decl) {
		left, right := sidesOf(n)
		if slices.ContainsFunc(left, isVariable) && slices.ContainsFunc(right, isOther) {
			return false
		}
	}
	return true
}

// sidesOf returns the two sides of a node that assigns.
func sidesOf(n ast.Node) (left, right []ast.Expr) {
	switch n := n.(type) {
	case *ast.AssignStmt:
		return n.Lhs, n.Rhs
	case *ast.RangeStmt:
		return []ast.Expr{n.Key, n.Value}, []ast.Expr{n.X}
	case *ast.ValueSpec:
		for _, name := range n.Names {
			left = append(left, name)
		}
		return left, n.Values
	}
	return nil, nil
}

// isLastUse reports whether source is rooted in a local variable that no later statement can use.
func (s *copySearch) isLastUse(path path, source ast.Expr, stack []ast.Node) bool {
	if !isLocal(path.root) {
		return false
	}
	current, following := statementsAround(stack)
	if _, returns := current.(*ast.ReturnStmt); returns {
		return true
	}
	for _, stmt := range following {
		if _, returns := stmt.(*ast.ReturnStmt); returns {
			return !s.isUsed(path.root, source.End(), stmt.End())
		}
	}
	repeats := func(n ast.Node) bool {
		_, isFor := n.(*ast.ForStmt)
		_, isRange := n.(*ast.RangeStmt)
		return (isFor || isRange) && path.root.Pos() < n.Pos()
	}
	return !slices.ContainsFunc(stack, repeats) && !s.isUsed(path.root, source.End(), s.decl.End())
}

// isReplaced reports whether the next statement that mentions source assigns to it, as in t := x; x = y.
func (s *copySearch) isReplaced(source ast.Expr, stack []ast.Node) bool {
	path, ok := pathOf(s.info, source)
	if !ok {
		return false
	}
	_, following := statementsAround(stack)
	for _, stmt := range following {
		if s.isUsed(path.root, stmt.Pos(), stmt.End()) {
			assign, ok := stmt.(*ast.AssignStmt)
			return ok && assignsTo(assign.Lhs, source)
		}
	}
	return false
}

// statementsAround returns the innermost statement of the stack that is in a block, and those after it.
func statementsAround(stack []ast.Node) (current ast.Stmt, following []ast.Stmt) {
	for i := len(stack) - 1; i > 0; i-- {
		list := Statements(stack[i-1])
		stmt, _ := stack[i].(ast.Stmt)
		if at := slices.Index(list, stmt); at >= 0 {
			return stmt, list[at+1:]
		}
	}
	return nil, nil
}

func (s *copySearch) isUsed(variable types.Object, start, end token.Pos) bool {
	for n := range ast.Preorder(s.decl) {
		if name, ok := n.(*ast.Ident); ok && start <= name.Pos() && name.Pos() < end && s.info.Uses[name] == variable {
			return true
		}
	}
	return false
}

func assignsTo(left []ast.Expr, target ast.Expr) bool {
	return slices.ContainsFunc(left, func(e ast.Expr) bool { return types.ExprString(e) == types.ExprString(target) })
}

func isCall(e ast.Expr) bool {
	_, ok := ast.Unparen(e).(*ast.CallExpr)
	return ok
}

func isLocal(obj types.Object) bool {
	v, ok := obj.(*types.Var)
	return ok && v.Kind() != types.PackageVar
}

// Statements returns those of a block or of a clause, and nil for any other node.
func Statements(n ast.Node) []ast.Stmt {
	switch n := n.(type) {
	case *ast.BlockStmt:
		return n.List
	case *ast.CaseClause:
		return n.Body
	case *ast.CommClause:
		return n.Body
	}
	return nil
}
