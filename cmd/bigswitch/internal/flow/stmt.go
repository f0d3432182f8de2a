package flow

import (
	"go/ast"
	"go/token"
	"go/types"
)

// walk adds declarations or statements to the graph.
func (w *walker) walk(root ast.Node) {
	ast.Inspect(root, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncDecl:
			w.funcDecl(n)
		case *ast.TypeSpec:
			w.typeSpec(n)
		case *ast.ValueSpec:
			w.valueSpec(n)
		case *ast.AssignStmt:
			w.assignAll(n.Lhs, n.Rhs, n.Tok == token.DEFINE)
		case *ast.ReturnStmt:
			operands, values := w.operands(n.Results)
			for i, value := range values {
				w.pass(operands[i], value, w.results.part(i))
			}
		case *ast.SendStmt:
			w.assign(n.Value, w.underlying(w.expr(n.Chan)).elem())
		case *ast.RangeStmt:
			w.rangeStmt(n)
		case *ast.SwitchStmt:
			w.switchStmt(n)
		case *ast.TypeSwitchStmt:
			w.typeSwitch(n)
		case ast.Expr:
			w.expr(n)
		default:
			return true
		}
		return false
	})
}

func (w *walker) statements(list ...ast.Stmt) {
	for _, stmt := range list {
		if stmt != nil {
			w.walk(stmt)
		}
	}
}

func (w *walker) funcDecl(decl *ast.FuncDecl) {
	fn, ok := w.info.Defs[decl.Name].(*types.Func)
	if !ok {
		return
	}
	if receiver := fn.Signature().Recv(); receiver != nil {
		t := w.object(receiver)
		for _, name := range decl.Recv.List[0].Names {
			w.noteCopyable(name, t)
		}
		// A method names the parameters of its type anew.
		if base := w.pointee(t); is[*types.Named](base) {
			for param := range base.Type.(*types.Named).Origin().TypeParams().TypeParams() {
				w.typeParam(param).Slot.flowTo(base.part(param.Index()).Slot)
			}
		}
	}
	w.function(w.object(fn), decl.Type, decl.Body)
}

func (w *walker) function(t *Term, signature *ast.FuncType, body *ast.BlockStmt) {
	w.spell(t, signature)
	if body == nil {
		return
	}
	outer := w.results
	w.results = t.results()
	w.walk(body)
	w.results = outer
}

func (w *walker) typeSpec(spec *ast.TypeSpec) {
	w.spellConstraints(spec.TypeParams)
	t := w.typeExpr(spec.Type)
	if !spec.Assign.IsValid() {
		t = w.underlying(t)
	}
	obj := w.info.Defs[spec.Name]
	w.equate(w.object(obj), t, Link{Pos: spec.Pos()})
	if obj != nil && !spec.Assign.IsValid() && !t.isDynamic() {
		w.defined = append(w.defined, obj)
	}
}

func (w *walker) valueSpec(spec *ast.ValueSpec) {
	names := make([]ast.Expr, len(spec.Names))
	for i, name := range spec.Names {
		names[i] = name
		if spec.Type != nil {
			w.spell(w.use(name), spec.Type)
		}
	}
	w.assignAll(names, spec.Values, spec.Type == nil)
}

// assignAll reads an assignment. If infers is set, the variables that it declares have no written type.
func (w *walker) assignAll(left, right []ast.Expr, infers bool) {
	operands, values := w.operands(right)
	for i, value := range values {
		target := w.expr(left[i])
		if name, ok := left[i].(*ast.Ident); ok && infers && w.info.Defs[name] != nil {
			w.passFor(Inferring, operands[i], value, target)
		} else {
			w.pass(operands[i], value, target)
		}
	}
}

func (w *walker) rangeStmt(stmt *ast.RangeStmt) {
	source := w.expr(stmt.X)
	shape := w.underlying(w.pointee(source))
	var key, value *Term
	switch {
	case is[*types.Map](shape):
		key, value = shape.part(0), shape.elem()
	case is[*types.Chan](shape):
		key = shape.elem()
	case is[*types.Signature](shape):
		yielded := w.underlying(shape.params().part(0)).params()
		key, value = yielded.part(0), yielded.part(1)
	default:
		value = shape.elem()
	}
	at := Link{Pos: stmt.X.Pos(), Value: source}
	w.link(key, w.expr(stmt.Key), at, oneWay)
	w.link(value, w.expr(stmt.Value), at, oneWay)
	w.walk(stmt.Body)
}

func (w *walker) switchStmt(stmt *ast.SwitchStmt) {
	w.statements(stmt.Init)
	tag := w.expr(stmt.Tag)
	for _, clause := range stmt.Body.List {
		clause := clause.(*ast.CaseClause)
		for _, e := range clause.List {
			w.compare(tag, stmt.Tag, e)
		}
		w.statements(clause.Body...)
	}
}

func (w *walker) typeSwitch(stmt *ast.TypeSwitchStmt) {
	w.statements(stmt.Init)
	var guard ast.Expr
	switch assign := stmt.Assign.(type) {
	case *ast.AssignStmt:
		guard = assign.Rhs[0]
	case *ast.ExprStmt:
		guard = assign.X
	}
	operand := ast.Unparen(guard).(*ast.TypeAssertExpr).X
	slot := w.asserted(operand)
	for _, clause := range stmt.Body.List {
		clause := clause.(*ast.CaseClause)
		variable := w.fresh(w.info.TypeOf(operand))
		if variable != nil {
			slot.flowTo(variable.Slot)
		}
		for _, typ := range clause.List {
			matched := w.assert(slot, typ)
			if len(clause.List) == 1 && !w.info.Types[typ].IsNil() {
				variable = matched
			}
		}
		w.locals[w.info.Implicits[clause]] = variable
		w.statements(clause.Body...)
	}
}
