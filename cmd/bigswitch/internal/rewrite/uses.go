package rewrite

import (
	"go/token"
	"go/types"
	"strings"

	"example.com/bignum/cmd/bigswitch/internal/flow"
)

// A use is a feature that a hidden file may depend on.
type use struct {
	by  *hiddenFile
	pkg *types.Package
	flow.Feature
}

// hiddenUses returns the features that must keep their types for the sake of hidden files.
func (p *program) hiddenUses() []use {
	var uses, wholes []use // A whole is a feature whose types count with all their exported members.
	members := map[token.Pos][]use{}
	p.eachFeature(func(pkg *types.Package, feature flow.Feature) {
		if feature.Owner != nil && feature.Object.Exported() {
			members[feature.Owner.Pos()] = append(members[feature.Owner.Pos()], use{nil, pkg, feature})
		}
		for i := range p.hidden {
			h := &p.hidden[i]
			if !h.mayUse(pkg.Path(), feature, p.inTest(feature)) {
				continue
			}
			uses = append(uses, use{h, pkg, feature})
			// In the other build, visible code works with the hidden declaration of this name, whose types may be others.
			isReplaced := h.pkgPath == pkg.Path() && feature.Owner == nil && h.declared[feature.Object.Name()]
			// A member of another package matches by its name alone, which is too weak to follow further.
			isHandedOver := h.handsOver && (feature.Owner == nil || h.pkgPath == pkg.Path())
			if isReplaced || isHandedOver {
				wholes = append(wholes, use{h, pkg, feature})
			}
		}
	})
	// An encoder goes on through the fields, but only the outermost value must satisfy an interface.
	outermost := len(wholes)
	followed := map[types.Object]bool{}
	for i := 0; i < len(wholes); i++ {
		for _, owner := range definedTypesIn(wholes[i].Feature) {
			for _, member := range members[owner] {
				if followed[member.Object] || !member.IsField() && i >= outermost {
					continue
				}
				followed[member.Object] = true
				member.by = wholes[i].by
				uses = append(uses, member)
				if member.IsField() {
					wholes = append(wholes, member)
				}
			}
		}
	}
	return uses
}

// definedTypesIn returns where the types are declared that a feature is or mentions.
func definedTypesIn(feature flow.Feature) []token.Pos {
	declarations := []token.Pos{feature.Object.Pos()}
	for leaf := range feature.Term.All() {
		if named, ok := leaf.Type.(*types.Named); ok {
			declarations = append(declarations, named.Obj().Pos())
		}
	}
	return declarations
}

// mayUse reports whether the file may refer to a feature of the package at pkgPath.
func (h *hiddenFile) mayUse(pkgPath string, feature flow.Feature, inTest bool) bool {
	direct, reachable := h.imports[pkgPath]
	isNeighbour := strings.TrimSuffix(pkgPath, "_test") == h.pkgPath
	if !isNeighbour && (!reachable || inTest || !feature.Object.Exported()) {
		return false
	}
	direct = direct || isNeighbour
	if feature.Owner == nil {
		return direct && h.names[feature.Object.Name()]
	}
	setByPosition := feature.IsField() && h.unkeyed && direct && h.names[feature.Owner.Name()]
	return setByPosition || h.members[feature.Object.Name()]
}
