package rewrite

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"os"
	"slices"
	"strconv"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/number"
)

// A change is the old and the new contents of a file. The old are nil if there is no such file yet.
type change struct {
	name     string
	old, new []byte
}

// A conversion is a call of Std or FromStd to insert.
type conversion struct {
	flow.Operand
	kind  number.Kind
	toStd bool
}

// An editor rewrites one file.
type editor struct {
	*file
	text
	plan  *plan
	info  *types.Info
	taken map[string]bool // the names that a new import or variable must avoid
	ours  string          // the qualifier of natural/big, with its dot, or empty for a dot import
}

// changes returns the files that the plan alters.
func (p *plan) changes() ([]change, error) {
	conversions := map[*file][]conversion{}
	for _, crossing := range p.crossings {
		kind, _ := crossing.Value.Kind()
		c := conversion{crossing.Operand, kind, p.stays[crossing.To]}
		f := p.fileAt(crossing.Expr.Pos())
		if p.stays[crossing.From()] != c.toStd && !slices.Contains(conversions[f], c) {
			conversions[f] = append(conversions[f], c)
		}
	}
	var changes []change
	for _, f := range p.files {
		if f.status != editable || len(conversions[f]) == 0 && len(importsOf(f.syntax, number.Std)) == 0 {
			continue
		}
		e, err := p.newEditor(f)
		if err != nil {
			return nil, err
		}
		e.rewrite(conversions[f])
		if len(e.edits) > 0 {
			changes = append(changes, change{f.name, e.source, e.result()})
		}
	}
	return changes, nil
}

func (p *plan) newEditor(f *file) (*editor, error) {
	source, err := os.ReadFile(f.name)
	if err != nil {
		return nil, err
	}
	e := &editor{file: f, plan: p, text: text{source: source, file: p.fset.File(f.syntax.Package)}, info: f.pkg.TypesInfo, taken: map[string]bool{}}
	if len(source) != e.text.file.Size() {
		return nil, changedMeanwhile(f.name)
	}
	for n := range ast.Preorder(f.syntax) {
		if name, ok := n.(*ast.Ident); ok {
			e.taken[name.Name] = true
		}
	}
	for _, variant := range p.packages {
		if variant.PkgPath == f.pkg.PkgPath {
			for _, name := range variant.Types.Scope().Names() {
				e.taken[name] = true
			}
		}
	}
	return e, nil
}

func changedMeanwhile(name string) error {
	return fmt.Errorf("%s was edited during the run", name)
}

// freeName returns base, or base with a number, such that nothing in the file has that name.
func (e *editor) freeName(base string) string {
	name := base
	for i := 1; e.taken[name]; i++ {
		name = base + strconv.Itoa(i)
	}
	e.taken[name] = true
	return name
}

func (e *editor) rewrite(conversions []conversion) {
	var needOurs []token.Pos
	var inserted []conversion
	removed := 0
	for _, c := range conversions {
		undone := e.undoOpposite(c)
		if undone && c.toStd {
			removed++
		}
		if !undone {
			inserted = append(inserted, c)
		}
		if !undone && !c.toStd {
			needOurs = append(needOurs, c.Expr.Pos())
		}
	}
	e.rewriteImports(needOurs, removed)

	var tuples []ast.Expr
	for _, c := range inserted {
		if c.Result == flow.Whole {
			e.convert(c)
		} else if !slices.Contains(tuples, c.Expr) {
			tuples = append(tuples, c.Expr)
		}
	}
	for _, tuple := range tuples {
		e.hoist(findHoist(e.syntax, tuple), inserted)
	}
}
