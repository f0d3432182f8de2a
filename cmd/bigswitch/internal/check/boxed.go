package check

import (
	"fmt"
	"slices"

	"golang.org/x/tools/go/analysis"

	"example.com/bignum/cmd/bigswitch/internal/flow"
	"example.com/bignum/cmd/bigswitch/internal/number"
)

// Boxed reports a number that is put in an interface, and reaches code that knows only the other package's type.
var Boxed = &analysis.Analyzer{
	Name:     "boxed",
	Doc:      "report a number that goes as an any to code that knows only the other package's type",
	Requires: []*analysis.Analyzer{flows},
	Run:      reportBoxes,
}

func reportBoxes(pass *analysis.Pass) (any, error) {
	for _, box := range graphOf(pass).Boxes {
		if len(box.Slot.Observers) == 0 || replacesTested(pass, box) {
			continue
		}
		for _, observer := range box.Slot.Observers {
			if message := misread(box, observer); message != "" {
				pass.Reportf(box.Pos, "%s", message)
				break
			}
		}
	}
	return nil, nil
}

// replacesTested reports whether the box is assigned to a variable that the same declaration has
// tested before, as in: if ours, ok := v.(*big.Int); ok { v = ours.Std() }
func replacesTested(pass *analysis.Pass, box *flow.Box) bool {
	for _, file := range pass.Files {
		for _, decl := range file.Decls {
			if decl.Pos() <= box.Pos && box.Pos < decl.End() {
				return slices.ContainsFunc(graphOf(pass).Assertions, func(a flow.Assertion) bool {
					return a.Slot == box.Slot && decl.Pos() <= a.Pos && a.Pos < box.Pos
				})
			}
		}
	}
	return false
}

// misread describes a number in the box that the observer would not recognise, or returns the empty string.
func misread(box *flow.Box, observer flow.Mark) string {
	members := []flow.Member{{Term: box.Value}}
	if observer.Deep() {
		members = box.Members(observer.Package)
	}
	for _, member := range members {
		kind, _ := member.Kind()
		if !observer.Covers(member.Term) || kind == observer.Kind || isRecognised(box, member, observer) {
			continue
		}
		if kind.Ours && flow.AcceptsOurs(observer.Package) {
			continue
		}
		return fmt.Sprintf("%s goes as an any to package %s, which knows only the %s of %s: %s",
			subject(box, member, kind), observer.Package, kind.Name, packageName(observer.Kind.Ours), remedy(box, member, kind))
	}
	return ""
}

// isRecognised reports whether the member's own type is tested for too, by the observer or on the way to it.
func isRecognised(box *flow.Box, member flow.Member, observer flow.Mark) bool {
	kind, _ := member.Kind()
	return observer.Except == box.Value.String() || slices.ContainsFunc(box.Slot.Observers, func(other flow.Mark) bool {
		return other.Package == observer.Package && other.Kind == kind && (other.Deep() || other.Covers(box.Value))
	})
}

func subject(box *flow.Box, member flow.Member, kind number.Kind) string {
	if member.Field != "" {
		return fmt.Sprintf("the %s of %s in field %s", kind.Name, packageName(kind.Ours), member.Field)
	}
	return fmt.Sprintf("this %s of %s", box.Value, packageName(kind.Ours))
}

func remedy(box *flow.Box, member flow.Member, kind number.Kind) string {
	other := packageName(!kind.Ours)
	switch {
	case member.Field != "":
		return "declare the field with the type of " + other
	case !box.Value.IsNumberPointer():
		return "use the type of " + other + " in it"
	case kind.Ours:
		return "convert it with its method Std"
	}
	return "convert it with big." + kind.FromStd()
}
