package logic

import "slices"

// An Axiom is an equation that a [Machine] applies from left to right.
type Axiom struct {
	name        string
	left, right *term
}

// axioms is sections 2 and 3 of the paper. Where two match, as Plus5 and Plus6
// do at (Plus nil nil), the machine takes the first.
var axioms = func() []Axiom {
	X, Y, a, b := variable('X'), variable('Y'), variable('a'), variable('b')
	S, Suc, Inc, U := oneArgument(opS), oneArgument(opSuc), oneArgument(opInc), oneArgument(opU)
	sum, times := twoArguments(opSum), twoArguments(opTimes)
	dot, Plus, Mult := twoArguments(opDot), twoArguments(opPlus), twoArguments(opMult)
	return []Axiom{
		{"Suc1", Suc(a), S(a)},

		{"P1", sum(X, S(Y)), S(sum(X, Y))},
		{"P2", sum(X, zero), X},

		{"M1", times(X, S(Y)), sum(times(X, Y), X)},
		{"M2", times(X, zero), zero},

		{"Inc1", Inc(dot(X, zero)), dot(X, one)},
		{"Inc2", Inc(dot(X, one)), dot(Inc(X), zero)},
		{"Inc3", Inc(empty), dot(empty, one)},

		{"Plus1", Plus(dot(X, zero), dot(Y, zero)), dot(Plus(X, Y), zero)},
		{"Plus2", Plus(dot(X, zero), dot(Y, one)), dot(Plus(X, Y), one)},
		{"Plus3", Plus(dot(X, one), dot(Y, zero)), dot(Plus(X, Y), one)},
		{"Plus4", Plus(dot(X, one), dot(Y, one)), dot(Inc(Plus(X, Y)), zero)},
		{"Plus5", Plus(X, empty), X},
		{"Plus6", Plus(empty, Y), Y},

		{"Mult1", Mult(X, dot(Y, zero)), dot(Mult(X, Y), zero)},
		{"Mult2", Mult(X, dot(Y, one)), Plus(dot(Mult(X, Y), zero), X)},
		{"Mult3", Mult(X, empty), empty},

		{"U1", U(dot(X, b)), sum(times(two, U(X)), b)},
		{"U2", U(empty), zero},
	}
}()

// Axioms returns Brown's axioms in the order of his paper.
func Axioms() []Axiom { return slices.Clone(axioms) }

// Name returns the paper's name for the axiom, such as "Plus4".
func (a Axiom) Name() string { return a.name }

// String returns the axiom in the paper's notation: "P2: X + 0 = X".
func (a Axiom) String() string {
	if a.left == nil {
		return ""
	}
	return a.name + ": " + a.left.String() + " = " + a.right.String()
}
