package flow

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// expr adds an expression to the graph and returns its term. Each expression is read once.
func (w *walker) expr(e ast.Expr) *Term {
	if e == nil {
		return nil
	}
	if w.info.Types[e].IsType() {
		return w.typeExpr(e)
	}
	t := w.value(e)
	w.noteCopyable(e, t)
	return t
}

func (w *walker) value(e ast.Expr) *Term {
	switch e := e.(type) {
	case *ast.Ident:
		return w.use(e)
	case *ast.ParenExpr:
		return w.expr(e.X)
	case *ast.SelectorExpr:
		return w.selector(e)
	case *ast.CallExpr:
		return w.call(e)
	case *ast.CompositeLit:
		return w.compositeLit(e)
	case *ast.FuncLit:
		t := w.fresh(w.info.TypeOf(e))
		w.function(t, e.Type, e.Body)
		return t
	case *ast.IndexExpr:
		return w.index(e)
	case *ast.IndexListExpr:
		w.spellTypeArgs(e.X, e.Indices)
		return w.expr(e.X)
	case *ast.SliceExpr:
		w.exprs(e.Low, e.High, e.Max)
		t := w.expr(e.X)
		if array := w.underlying(w.pointee(t)); is[*types.Array](array) {
			return sliceOf(array.elem())
		}
		return t
	case *ast.StarExpr:
		return w.underlying(w.expr(e.X)).elem()
	case *ast.UnaryExpr:
		return w.unary(e)
	case *ast.BinaryExpr:
		w.compare(w.expr(e.X), e.X, e.Y)
	case *ast.TypeAssertExpr:
		return w.assert(w.asserted(e.X), e.Type)
	}
	return nil
}

func (w *walker) exprs(list ...ast.Expr) {
	for _, e := range list {
		w.expr(e)
	}
}

func (w *walker) selector(e *ast.SelectorExpr) *Term {
	selection := w.info.Selections[e]
	if selection == nil {
		return w.use(e.Sel)
	}
	x := w.expr(e.X)
	if selection.Kind() == types.FieldVal {
		return w.field(x, selection.Index())
	}
	fn := selection.Obj().(*types.Func)
	owner := w.owner(x, selection.Index())
	if number.WritesReceiver(fn) {
		owner.markComputed()
	}
	if owner != nil && fn.Pkg() != nil && fn.Pkg().Path() == "reflect" {
		owner.Slot.flowTo(w.hub("reflect"))
		w.hub("reflect").Powers.add(fn.Name())
	}
	method := w.method(owner, fn)
	if _, ok := w.info.Instances[e.Sel]; ok {
		method = substitute(method, typeParamsOf(fn.Origin()), w.instantiate(e.Sel))
	}
	if selection.Kind() == types.MethodVal || method == nil {
		return method
	}
	signature := selection.Type().(*types.Signature)
	params := &Term{Type: signature.Params(), Parts: slices.Concat([]*Term{x}, method.params().parts())}
	return &Term{Type: signature, Parts: []*Term{params, method.results()}}
}

func (w *walker) index(e *ast.IndexExpr) *Term {
	if _, generic := w.info.Instances[nameOf(e.X)]; generic {
		w.spellTypeArgs(e.X, []ast.Expr{e.Index})
		return w.expr(e.X)
	}
	container := w.underlying(w.pointee(w.expr(e.X)))
	if is[*types.Map](container) {
		w.assign(e.Index, container.part(0))
		w.compares(container.part(0), e.Pos())
	} else {
		w.expr(e.Index)
	}
	return container.elem()
}

func (w *walker) unary(e *ast.UnaryExpr) *Term {
	x := w.expr(e.X)
	switch e.Op {
	case token.AND:
		return pointerTo(x)
	case token.ARROW:
		return w.underlying(x).elem()
	}
	return nil
}

// compare relates the operands of a binary operator, or a switch's tag to one of its cases.
func (w *walker) compare(x *Term, left, right ast.Expr) {
	y := w.expr(right)
	if x == nil || y == nil {
		return
	}
	if x.isDynamic() || y.isDynamic() {
		both := w.comparison()
		w.pass(Operand{left, Whole}, x, both)
		w.pass(Operand{right, Whole}, y, both)
		return
	}
	w.pass(Operand{right, Whole}, y, x)
	w.compares(x, left.Pos())
}

func (w *walker) compositeLit(e *ast.CompositeLit) *Term {
	t := w.fresh(w.info.TypeOf(e))
	if e.Type != nil {
		w.spell(t, e.Type)
	}
	shape := w.underlying(w.pointee(t))
	for i, element := range e.Elts {
		var key ast.Expr
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			key, element = pair.Key, pair.Value
		}
		switch {
		case is[*types.Struct](shape):
			w.assign(element, shape.part(fieldIndex(shape.Type.(*types.Struct), key, i)))
		case is[*types.Map](shape):
			w.assign(key, shape.part(0))
			w.assign(element, shape.elem())
		default:
			w.assign(element, shape.elem())
		}
	}
	return t
}

// fieldIndex returns the field that an element of a struct literal sets, by its key or else by its position.
func fieldIndex(t *types.Struct, key ast.Expr, position int) int {
	name, keyed := key.(*ast.Ident)
	if !keyed {
		return position
	}
	return slices.IndexFunc(slices.Collect(t.Fields()), func(field *types.Var) bool { return field.Name() == name.Name })
}
