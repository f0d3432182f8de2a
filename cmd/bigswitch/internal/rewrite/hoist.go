package rewrite

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"example.com/bignum/cmd/bigswitch/internal/hazard"
)

// A hoist converts some of the results of an expression that has several. The expression moves to
// a statement of its own, in front of the one that held it:
//
//	if n, err = rand.Int(r, limit); err != nil {
//
// becomes
//
//	n1, err1 := rand.Int(r, limit)
//	if n, err = big.FromStd(n1), err1; err != nil {
type hoist struct {
	statement ast.Stmt
	tuple     ast.Expr
	targets   []ast.Expr // the left side of the assignment, or nil for a return
}

// findHoist returns nil unless the expression can move without changing what runs, or in which order.
func findHoist(syntax *ast.File, tuple ast.Expr) *hoist {
	path := ancestors(syntax, tuple)
	h := &hoist{tuple: tuple}
	switch parent := path[0].(type) {
	case *ast.ReturnStmt:
	case *ast.AssignStmt:
		h.targets = parent.Lhs
		if slices.ContainsFunc(h.targets, hasEffects) {
			return nil
		}
		if initOf(path[1]) == parent {
			path = path[1:]
		}
	default:
		return nil
	}
	h.statement = path[0].(ast.Stmt)
	if !slices.Contains(hazard.Statements(path[1]), h.statement) || hasGoto(path[1], h.statement.Pos()) {
		return nil
	}
	return h
}

// hasGoto reports whether a block has a goto before pos, which could not jump over new variables there.
func hasGoto(block ast.Node, pos token.Pos) bool {
	for n := range ast.Preorder(block) {
		if branch, ok := n.(*ast.BranchStmt); ok && branch.Tok == token.GOTO && branch.Pos() < pos {
			return true
		}
	}
	return false
}

func initOf(n ast.Node) ast.Stmt {
	switch n := n.(type) {
	case *ast.IfStmt:
		return n.Init
	case *ast.SwitchStmt:
		return n.Init
	}
	return nil
}

func hasEffects(e ast.Expr) bool {
	for n := range ast.Preorder(e) {
		_, isCall := n.(*ast.CallExpr)
		unary, isUnary := n.(*ast.UnaryExpr)
		if isCall || isUnary && unary.Op == token.ARROW {
			return true
		}
	}
	return false
}

func (e *editor) hoist(h *hoist, conversions []conversion) {
	var names, values []string
	for i := range e.info.TypeOf(h.tuple).(*types.Tuple).Len() {
		names = append(names, e.freeName(h.baseName(e.info, i)))
		values = append(values, names[i])
	}
	for _, c := range conversions {
		if c.Expr == h.tuple {
			before, after := e.around(c)
			values[c.Result] = before + names[c.Result] + after
		}
	}
	head := e.cut(h.statement.Pos(), h.tuple.Pos())
	newLine := "\n" + e.indent(h.statement.Pos())
	e.wrap(h.tuple.Pos(), h.tuple.End(), strings.Join(names, ", ")+" := ", newLine+head+strings.Join(values, ", "))
}

// baseName suggests a name for the variable that takes result i.
func (h *hoist) baseName(info *types.Info, i int) string {
	if h.targets != nil {
		if name, ok := h.targets[i].(*ast.Ident); ok && name.Name != "_" {
			return name.Name
		}
	}
	result := info.TypeOf(h.tuple).(*types.Tuple).At(i)
	if result.Type() == types.Universe.Lookup("error").Type() {
		return "err"
	}
	return "result"
}
