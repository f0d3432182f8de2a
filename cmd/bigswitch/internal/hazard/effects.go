package hazard

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/number"
)

// A path names a variable or a part of it, such as p.balance[i].
type path struct {
	root     types.Object
	fields   []string
	indirect bool // It passes through a pointer, a slice or a map.
}

// pathOf returns the variable that e is, is part of, or points to.
func pathOf(info *types.Info, e ast.Expr) (path, bool) {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		v, ok := info.ObjectOf(e).(*types.Var)
		return path{root: v}, ok
	case *ast.SelectorExpr:
		selection := info.Selections[e]
		if selection == nil {
			return pathOf(info, e.Sel)
		}
		p, ok := pathOf(info, e.X)
		p.fields = append(p.fields, e.Sel.Name)
		p.indirect = p.indirect || selection.Indirect()
		return p, ok
	case *ast.IndexExpr:
		p, ok := pathOf(info, e.X)
		_, isArray := info.TypeOf(e.X).Underlying().(*types.Array)
		p.indirect = p.indirect || !isArray
		return p, ok
	case *ast.StarExpr:
		p, ok := pathOf(info, e.X)
		p.indirect = true
		return p, ok
	case *ast.UnaryExpr:
		if e.Op == token.AND {
			return pathOf(info, e.X)
		}
	case *ast.CallExpr:
		if info.Types[e.Fun].IsType() {
			return pathOf(info, e.Args[0])
		}
		if receiver := writtenReceiver(info, e); receiver != nil {
			return pathOf(info, receiver) // Such a method returns its receiver.
		}
	}
	return path{}, false
}

func (p path) contains(q path) bool {
	return p.root == q.root && len(p.fields) <= len(q.fields) && slices.Equal(p.fields, q.fields[:len(p.fields)])
}

func writtenReceiver(info *types.Info, call *ast.CallExpr) ast.Expr {
	selector, isSelector := ast.Unparen(call.Fun).(*ast.SelectorExpr)
	fn, isFunc := typeutil.Callee(info, call).(*types.Func)
	if isSelector && isFunc && number.WritesReceiver(fn) {
		return selector.X
	}
	return nil
}

// effects is a set of things that code does to a variable.
type effects int

const (
	written   effects = 1 << iota // A method of a number stores a result in it.
	addressed                     // Its address goes to code that might do so.
	kept                          // Its value is returned or assigned.
)

// effectsOn returns what the code after a position does to the numbers that target holds by value.
func (s *copySearch) effectsOn(target ast.Expr, after token.Pos) effects {
	whole, ok := pathOf(s.info, target)
	if !ok {
		return 0
	}
	var all effects
	note := func(effect effects, operands ...ast.Expr) {
		for _, e := range operands {
			if p, ok := pathOf(s.info, e); ok && e.Pos() >= after && whole.contains(p) && s.isHeld(whole, p, e) {
				all |= effect
			}
		}
	}
	ast.PreorderStack(s.decl, nil, func(n ast.Node, stack []ast.Node) bool {
		if len(stack) > 0 && isAlternative(n, stack[len(stack)-1], after) {
			return false
		}
		switch n := n.(type) {
		case *ast.CallExpr:
			note(written, s.writtenOperands(n)...)
		case *ast.SelectorExpr:
			if s.takesAddress(n) {
				note(addressed, n.X)
			}
		case *ast.UnaryExpr:
			if n.Op == token.AND && !s.onlyReads(stack[len(stack)-1]) {
				note(addressed, n)
			}
		case *ast.ReturnStmt:
			note(kept, s.byValue(n.Results)...)
		case *ast.AssignStmt:
			note(kept, s.byValue(n.Rhs)...)
		case *ast.KeyValueExpr:
			note(kept, s.byValue([]ast.Expr{n.Value})...)
		}
		return true
	})
	return all
}

// isAlternative reports whether n is another branch of the if or switch statement that holds pos.
func isAlternative(n, parent ast.Node, pos token.Pos) bool {
	holds := func(n ast.Node) bool { return n.Pos() <= pos && pos <= n.End() }
	switch n.(type) {
	case *ast.CaseClause, *ast.CommClause:
		return holds(parent) && !holds(n)
	}
	choice, ok := parent.(*ast.IfStmt)
	return ok && n == choice.Else && holds(choice.Body)
}

// isHeld reports whether e, which is part of whole, is copied with it. A field that is a pointer is shared on purpose.
func (s *copySearch) isHeld(whole, part path, e ast.Expr) bool {
	if address, ok := ast.Unparen(e).(*ast.UnaryExpr); ok {
		return s.holdsNumber(address.X)
	}
	return s.holdsNumber(e) || len(part.fields) == len(whole.fields) && whole.indirect
}

func (s *copySearch) byValue(list []ast.Expr) []ast.Expr {
	return slices.DeleteFunc(slices.Clone(list), func(e ast.Expr) bool { return !s.holdsNumber(e) })
}

func (s *copySearch) writtenOperands(call *ast.CallExpr) []ast.Expr {
	fn, ok := typeutil.Callee(s.info, call).(*types.Func)
	if !ok || !number.Declares(fn.Pkg()) {
		return nil
	}
	var operands []ast.Expr
	if receiver := writtenReceiver(s.info, call); receiver != nil {
		operands = append(operands, receiver)
	}
	for i, arg := range call.Args {
		if number.WritesArgument(fn, i) {
			operands = append(operands, arg)
		}
	}
	return operands
}

// takesAddress reports whether e selects a method that needs the address of its receiver, other than a number's own.
func (s *copySearch) takesAddress(e *ast.SelectorExpr) bool {
	method, ok := s.info.Uses[e.Sel].(*types.Func)
	if !ok || method.Signature().Recv() == nil || number.Declares(method.Pkg()) {
		return false
	}
	_, wantsPointer := method.Signature().Recv().Type().(*types.Pointer)
	return wantsPointer && s.holdsNumber(e.X)
}

// onlyReads reports whether n is a call that neither keeps nor changes its operands, apart from writtenOperands.
func (s *copySearch) onlyReads(n ast.Node) bool {
	call, ok := n.(*ast.CallExpr)
	if !ok {
		return false
	}
	fn := typeutil.Callee(s.info, call)
	return fn != nil && fn.Pkg() != nil && flow.OnlyCallsMethods(fn.Pkg().Path())
}
