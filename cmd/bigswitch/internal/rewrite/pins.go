package rewrite

import (
	"fmt"
	"go/ast"
	"go/types"
	"path/filepath"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/hazard"
	"example.com/bignum/cmd/bigswitch/internal/number"
)

// pinUneditable pins the uses of math/big that will not be edited.
func (p *plan) pinUneditable() {
	for _, site := range p.graph.Sites {
		pos := site.Name.Pos()
		if !p.canEdit(pos) || p.fileAt(pos).isDecided() {
			p.pins = append(p.pins, pin{choice: site.Choice, holder: p.describe(pos)})
		}
	}
	p.pin(p.graph.Fixed, pin{holder: "package " + number.Module})
}

// pinHazards pins the code that the checks would report once it was switched.
func (p *plan) pinHazards() {
	aliases := p.aliases()
	for _, f := range p.files {
		if f.status != editable {
			continue
		}
		for _, c := range hazard.Copies(f.pkg.TypesInfo, f.syntax) {
			if !c.Kind.Ours {
				p.pinCopy(f, c, aliases)
			}
		}
		for _, e := range hazard.Embeddings(f.pkg.TypesInfo, f.syntax) {
			reason := fmt.Sprintf("an embedded Int of natural/big would make CBOR and RLP lose the field %s: give the number a field name", e.Lost.Name())
			p.pin(p.graph.SiteAt(e.Number.Pos()), pin{reason: reason, pos: e.Field.Pos()})
		}
	}
}

// pinFailed pins everything that a declaration refers to, if it did not compile when rewritten.
func (p *plan) pinFailed() {
	for _, f := range p.files {
		for _, decl := range f.syntax.Decls {
			if message, failed := p.failed[decl]; failed {
				p.pinDeclaration(f, decl, message)
			}
		}
	}
}

func (p *plan) pinDeclaration(f *file, decl ast.Decl, message string) {
	template := pin{reason: "this declaration did not compile once rewritten (" + message + ")", pos: decl.Pos()}
	for n := range ast.Preorder(decl) {
		name, ok := n.(*ast.Ident)
		if !ok {
			continue
		}
		p.pin(p.graph.SiteAt(name.Pos()), template)
		switch obj := f.pkg.TypesInfo.ObjectOf(name).(type) {
		case *types.Var, *types.Func, *types.TypeName:
			p.pin(p.graph.Object(obj).Choices(), template)
		}
	}
}

// pinHidden pins what a hidden file may use.
func (p *plan) pinHidden() {
	for _, use := range p.uses {
		reason := fmt.Sprintf("%s, which build constraints hide, may depend on %s", filepath.Base(use.by.position.Filename), use.Name())
		p.pin(p.graph.Unfolded(use.pkg, use.Term), pin{reason: reason, pos: use.Object.Pos()})
	}
}

// eachFeature visits the features of the packages being rewritten, those of their tests included.
func (p *program) eachFeature(visit func(*types.Package, flow.Feature)) {
	for _, pkg := range p.packages {
		if p.named[testedPath(pkg)] {
			for _, feature := range p.graph.Features(pkg.Types) {
				visit(pkg.Types, feature)
			}
		}
	}
}
