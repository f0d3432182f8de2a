package flow

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/types/typeutil"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

func (w *walker) call(e *ast.CallExpr) *Term {
	if w.info.Types[e.Fun].IsType() {
		return w.conversion(e)
	}
	callee := typeutil.Callee(w.info, e)
	if builtin, ok := callee.(*types.Builtin); ok {
		return w.builtin(builtin.Name(), e)
	}
	fn := w.underlying(w.expr(e.Fun))
	if !is[*types.Signature](fn) {
		w.exprs(e.Args...)
		return nil
	}
	operands, args := w.operands(e.Args)
	params := fn.params().parts()
	variadic := fn.Type.(*types.Signature).Variadic()

	declared, _ := callee.(*types.Func)
	var compared *Term
	if comparesArguments(declared) {
		compared = w.comparison()
	}
	isArithmetic := declared != nil && number.Declares(declared.Pkg())
	for i, arg := range args {
		isRest := variadic && i >= len(params)-1
		switch {
		case isRest && e.Ellipsis.IsValid():
			w.spread(operands[i].Expr, arg, fn.params().elem())
		case isRest:
			w.pass(operands[i], arg, fn.params().elem().elem())
		case compared != nil && isEmptyInterface(fn.params().part(i)):
			w.pass(operands[i], arg, compared)
		case isArithmetic && number.WritesArgument(declared, i):
			arg.elem().markComputed()
			w.pass(operands[i], arg, fn.params().part(i))
		case isArithmetic:
			w.passFor(Reading, operands[i], arg, fn.params().part(i))
		default:
			w.pass(operands[i], arg, fn.params().part(i))
		}
	}
	if len(fn.results().parts()) == 1 {
		return fn.results().part(0)
	}
	return fn.results()
}

// operands reads a list of expressions, or one call with several results.
func (w *walker) operands(list []ast.Expr) ([]Operand, []*Term) {
	var operands []Operand
	var terms []*Term
	for _, e := range list {
		t := w.expr(e)
		tuple, several := w.info.TypeOf(e).(*types.Tuple)
		if !several {
			operands = append(operands, Operand{e, Whole})
			terms = append(terms, t)
			continue
		}
		if !is[*types.Tuple](t) {
			t = &Term{Parts: []*Term{t}} // The second value is a boolean.
		}
		for i := range tuple.Len() {
			operands = append(operands, Operand{e, i})
			terms = append(terms, t.part(i))
		}
	}
	return operands, terms
}

// spread passes the elements of one slice to another, which does not write back.
func (w *walker) spread(e ast.Expr, from, to *Term) {
	w.link(w.underlying(from).elem(), w.underlying(to).elem(), Link{Pos: e.Pos(), Value: from}, oneWay)
}

func (w *walker) conversion(e *ast.CallExpr) *Term {
	to := w.typeExpr(e.Fun)
	from := w.expr(e.Args[0])
	// Go converts between the two packages' pointers, since they have the same underlying type.
	if !from.IsNumberPointer() || !to.IsNumberPointer() {
		w.pass(Operand{e.Args[0], Whole}, from, to)
	}
	return to
}

func (w *walker) builtin(name string, e *ast.CallExpr) *Term {
	operands, args := w.operands(e.Args)
	switch name {
	case "new":
		return pointerTo(args[0])
	case "make":
		return args[0]
	case "append":
		for i := 1; i < len(args); i++ {
			if e.Ellipsis.IsValid() {
				w.spread(e.Args[i], args[i], args[0])
			} else {
				w.pass(operands[i], args[i], w.underlying(args[0]).elem())
			}
		}
		return args[0]
	case "copy":
		w.spread(operands[1].Expr, args[1], args[0])
	case "delete":
		w.pass(operands[1], args[1], w.underlying(args[0]).part(0))
	case "panic":
		w.pass(operands[0], args[0], dynamic(w.hub("runtime")))
	case "recover":
		return dynamic(w.hub("runtime"))
	case "Slice":
		return sliceOf(w.pointee(args[0]))
	case "SliceData":
		return pointerTo(w.underlying(args[0]).elem())
	}
	return nil
}
