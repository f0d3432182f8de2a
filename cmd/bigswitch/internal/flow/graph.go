// Package flow finds out where the numbers of a program go.
//
// It gives every expression a [Term], which is its type with two sorts of leaves marked:
//
//   - Each of math/big's numbers has a [Choice], which stands for the question "should this one
//     become ours?". An assignment relates the choices of its two sides. For a plain pointer that
//     is a [Crossing], since a conversion can go between them. For anything else, such as a slice
//     of pointers, it is a [Tie]: both sides must get the same answer.
//   - Each interface has a [Slot], which stands for the values that it may hold. Assignments join
//     slots into a directed graph, which values enter by a [Box] and leave by an [Assertion].
//
// The analysis ignores the order of statements, and does not tell one call of a function from
// another, except by their type arguments. So it may find a path that no run takes.
package flow

import (
	"go/ast"
	"go/token"
	"go/types"
)

// A Choice stands for math/big's type in one place of the program.
type Choice struct {
	Computed bool // Some call stores a result in this number.
}

// A Site is a name from math/big whose meaning depends on a choice, such as big.Int or big.NewInt.
type Site struct {
	Name   *ast.Ident
	Choice *Choice
}

// A Link is a place in the source that relates two terms.
type Link struct {
	Pos    token.Pos
	Value  *Term  // What is passed there. It is nil where a declaration meets its own type.
	Method string // If not empty, the method of Value that must match an interface.
	Boxed  bool   // The two terms meet in an interface.
}

// A Tie says that two choices must agree.
type Tie struct {
	A, B *Choice
	Link
}

// An Operand is a value in the source, around which a conversion could be written.
type Operand struct {
	Expr   ast.Expr
	Result int // Which of the results of Expr is meant, or Whole.
}

// Whole is the Result of an operand that has only one value.
const Whole = -1

// A Crossing is the assignment of a pointer to a number.
type Crossing struct {
	Operand
	Value   *Term
	To      *Choice
	Purpose Purpose
}

// A Purpose says what sort of place a pointer is assigned to.
type Purpose int

// The purposes.
const (
	Storing   Purpose = iota
	Inferring         // a new variable, which takes the type that it is given
	Reading           // an operand of a number's method, which neither keeps nor changes it
)

// From returns the choice of the value that crosses.
func (c Crossing) From() *Choice { return c.Value.elem().Choice }

// A Box is the conversion of a concrete value to an interface, or its use as a type argument.
type Box struct {
	Pos     token.Pos
	Value   *Term
	Slot    *Slot
	Operand Operand // Its Expr is nil unless the value is a pointer to a number that could be converted here.

	walker *walker
}

// An Assertion is a type assertion, or one type in a type switch, that names a number.
type Assertion struct {
	Pos     token.Pos
	Type    *Term
	Slot    *Slot
	Package string
}

// A Package is the part of a type-checked package that the analysis reads.
type Package struct {
	Types *types.Package
	Info  *types.Info
	Files []*ast.File
}

// A Graph holds what [Build] found.
type Graph struct {
	Sites      []Site
	Ties       []Tie
	Crossings  []Crossing
	Boxes      []*Box
	Assertions []Assertion
	Slots      []*Slot   // those that have a Role
	Fixed      []*Choice // those in packages that were not analysed, such as the result of Std

	walked     map[string]*walker // by import path
	objects    map[declaration]*Term
	copyable   map[ast.Expr]*Term
	summaryOf  func(types.Object) []Summary
	summarized []summarized
	constraint *Choice        // All the numbers in constraints share this choice.
	defined    []types.Object // the defined types that are not interfaces
	interfaces []*Term        // those whose methods mention numbers
	generic    []Assertion    // those for a type parameter
}

// Build analyses some packages together. The function summaryOf tells what is known of an object
// from any other package, and returns nil if nothing is. A file may occur in several variants of a
// package, provided that they share its syntax tree.
func Build(packages []Package, summaryOf func(types.Object) []Summary) *Graph {
	g := &Graph{
		walked:     map[string]*walker{},
		objects:    map[declaration]*Term{},
		copyable:   map[ast.Expr]*Term{},
		summaryOf:  summaryOf,
		constraint: new(Choice),
	}
	for _, pkg := range packages {
		g.walked[pkg.Types.Path()] = newWalker(g, pkg.Types.Path())
	}
	seen := map[*ast.File]bool{}
	for _, pkg := range packages {
		w := g.walked[pkg.Types.Path()]
		w.info = pkg.Info
		for _, file := range pkg.Files {
			if !seen[file] {
				seen[file] = true
				w.walk(file)
			}
		}
	}
	g.matchInterfaces()
	g.instantiateAssertions()
	g.spreadObservers()
	g.spreadContents()
	return g
}
