package rewrite

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/astutil"
	"golang.org/x/tools/go/types/typeutil"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/number"
)

// ancestors returns the nodes that enclose e, from the inside out.
func ancestors(syntax *ast.File, e ast.Expr) []ast.Node {
	path, _ := astutil.PathEnclosingInterval(syntax, e.Pos(), e.End())
	return path[slices.Index(path, ast.Node(e))+1:]
}

// canConvert reports whether the syntax allows a conversion of an operand.
func canConvert(syntax *ast.File, operand flow.Operand) bool {
	if unary, ok := ast.Unparen(operand.Expr).(*ast.UnaryExpr); ok && unary.Op == token.ARROW {
		path := ancestors(syntax, operand.Expr)
		if clause, ok := path[1].(*ast.CommClause); ok && clause.Comm == path[0] {
			return false // A case of a select must be the receive itself.
		}
	}
	return operand.Result == flow.Whole || findHoist(syntax, operand.Expr) != nil
}

// around returns the text that goes before and after a primary expression to convert it.
func (e *editor) around(c conversion) (before, after string) {
	if c.toStd {
		return "", ".Std()"
	}
	return e.ours + c.kind.FromStd() + "(", ")"
}

func (e *editor) convert(c conversion) {
	before, after := e.around(c)
	start, end := c.Expr.Pos(), c.Expr.End()
	if c.toStd {
		switch operand := c.Expr.(type) {
		case *ast.UnaryExpr:
			if operand.Op == token.AND && isVariable(operand.X) && !e.hasComment(start, operand.X.Pos()) {
				e.replace(start, operand.X.Pos(), "") // A method call takes the address by itself.
			} else {
				before, after = "(", ")"+after
			}
		case *ast.StarExpr:
			before, after = "(", ")"+after
		}
	}
	e.wrap(start, end, before, after)
}

func (e *editor) hasComment(start, end token.Pos) bool {
	return slices.ContainsFunc(e.syntax.Comments, func(c *ast.CommentGroup) bool { return start <= c.Pos() && c.Pos() < end })
}

func isVariable(e ast.Expr) bool {
	switch e.(type) {
	case *ast.Ident, *ast.SelectorExpr, *ast.IndexExpr:
		return true
	}
	return false
}

// conversionIn returns the function of natural/big that call calls, or the empty string.
func (e *editor) conversionIn(call *ast.CallExpr) string {
	fn := typeutil.StaticCallee(e.info, call)
	if fn == nil || fn.Pkg() == nil || fn.Pkg().Path() != number.Ours {
		return ""
	}
	return fn.Name()
}

// undoOpposite removes a conversion in the other direction that c would cancel, and reports whether there was one.
func (e *editor) undoOpposite(c conversion) bool {
	if c.Result != flow.Whole {
		return false
	}
	if c.toStd {
		return e.removeFromStd(c.Expr)
	}
	return e.removeStd(c.Expr)
}

// removeStd turns x.Std() into x, where an earlier conversion is no longer needed.
func (e *editor) removeStd(operand ast.Expr) bool {
	call, ok := operand.(*ast.CallExpr)
	if !ok || e.conversionIn(call) != "Std" || len(call.Args) > 0 || e.hasComment(call.Pos(), call.End()) {
		return false
	}
	selector, ok := call.Fun.(*ast.SelectorExpr)
	if !ok || len(e.info.Selections[selector].Index()) > 1 {
		return false
	}
	if number.Is(e.info.TypeOf(selector.X)) {
		e.wrap(call.Pos(), call.End(), "&", "")
	}
	e.replace(selector.X.End(), call.End(), "")
	return true
}

// removeFromStd turns FromStd(operand) into operand, where that is now ours.
func (e *editor) removeFromStd(operand ast.Expr) bool {
	call, ok := ancestors(e.syntax, operand)[0].(*ast.CallExpr)
	if !ok || !isPrimary(operand) || e.hasComment(call.Pos(), call.End()) {
		return false
	}
	kind, _ := number.Of(types.Unalias(e.info.TypeOf(operand)).(*types.Pointer).Elem())
	if e.conversionIn(call) != kind.FromStd() {
		return false
	}
	e.replace(call.Pos(), operand.Pos(), "")
	e.replace(operand.End(), call.End(), "")
	return true
}

func isPrimary(e ast.Expr) bool {
	_, isCall := e.(*ast.CallExpr)
	return isCall || isVariable(e)
}
