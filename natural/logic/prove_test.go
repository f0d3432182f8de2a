package logic

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

// with returns the axioms with each change in place of its namesake, or in front if it has none.
func with(changes ...Axiom) []Axiom {
	table := Axioms()
	for _, change := range changes {
		i := slices.IndexFunc(table, func(a Axiom) bool { return a.name == change.name })
		if i < 0 {
			table = slices.Insert(table, 0, change)
		} else {
			table[i] = change
		}
	}
	return table
}

func TestForgottenCarryShowsTheTwoSides(t *testing.T) {
	X, Y := variable('X'), variable('Y')
	dot, Plus := twoArguments(opDot), twoArguments(opPlus)
	table := with(Axiom{"Plus4", Plus(dot(X, one), dot(Y, one)), dot(Plus(X, Y), zero)})

	_, err := Prove(IncTheorem, table)
	require.NoError(t, err, "Inc does not depend on Plus")
	for _, theorem := range []Theorem{PlusTheorem, MultTheorem} {
		proof, err := Prove(theorem, table)
		assert.Zero(t, proof)
		assert.EqualError(t, err, `logic: not proved: Plus4: (Plus [X.1] [Y.1]) = [(Plus X Y).0]: the two sides differ
  U(Plus [X.1] [Y.1]) = U[X.1] + U[Y.1]            : to be shown
  U[(Plus X Y).0] = U[X.1] + U[Y.1]                : Plus4
  2 * U(Plus X Y) + 0 = 2 * UX + 1 + (2 * UY + 1)  : U1
  2 * (UX + UY) + 0 = 2 * UX + 1 + (2 * UY + 1)    : induction hypothesis
  2 * UX + 2 * UY ≠ 2 * UX + 2 * UY + 2            : laws of + and *`)
	}
}

// If U only counted ones, this Inc would satisfy the theorem.
func TestWrongUCannotExcuseAWrongAxiom(t *testing.T) {
	X, b := variable('X'), variable('b')
	Inc, U := oneArgument(opInc), oneArgument(opU)
	dot, sum := twoArguments(opDot), twoArguments(opSum)
	_, err := Prove(IncTheorem, with(
		Axiom{"U1", U(dot(X, b)), sum(U(X), b)},
		Axiom{"Inc2", Inc(dot(X, one)), dot(dot(X, one), one)},
	))
	assert.ErrorContains(t, err, "U1: (U [X.b]) = (U X) + b: the two sides differ\n  2 * UX + b ≠ UX + b")
}

// These axioms are not false, so only the checks of totality.go refuse them.
func TestAxiomsNotShownToGiveAValueAreRefused(t *testing.T) {
	X, Y := variable('X'), variable('Y')
	S, Inc, sum := oneArgument(opS), oneArgument(opInc), twoArguments(opSum)
	dot, Plus, Mult := twoArguments(opDot), twoArguments(opPlus), twoArguments(opMult)
	for why, axiom := range map[string]Axiom{
		"2 is not a bit":                                 {"Inc2", Inc(dot(X, one)), dot(X, two)},
		"SS0 is not a bit":                               {"New", Inc(dot(empty, S(S(zero)))), dot(dot(empty, one), one)},
		"0 is not a list":                                {"Mult3", Mult(X, empty), zero},
		"a pattern contains the call (Inc X)":            {"New", Plus(Inc(X), empty), Inc(X)},
		"the patterns bind X twice":                      {"New", Plus(X, X), dot(X, zero)},
		"no pattern binds Y":                             {"Mult3", Mult(X, empty), Mult(Y, empty)},
		"(Inc [X.1]) may not be on smaller arguments":    {"Inc2", Inc(dot(X, one)), Inc(dot(X, one))},
		"(Plus Y X) may not be on smaller arguments":     {"New", Plus(X, Y), Plus(Y, X)},
		"(Plus X X) may not be on smaller arguments":     {"New", Plus(dot(X, zero), empty), Plus(X, X)},
		"(Mult [X.0] Y) may not be on smaller arguments": {"Mult1", Mult(X, dot(Y, zero)), Mult(dot(X, zero), Y)},
		"calls a function that is not yet proved":        {"New", Inc(X), Plus(X, dot(empty, one))},
		"defines no function":                            {"New", dot(X, zero), dot(X, zero)},
		"no axiom covers 0 + SY":                         {"P1", sum(X, one), S(X)},
	} {
		_, err := Prove(MultTheorem, with(axiom))
		assert.ErrorIs(t, err, ErrNotProved, why)
		assert.ErrorContains(t, err, why)
	}
}

func TestOtherCorrectAxiomsAreProved(t *testing.T) {
	X, Y, b := variable('X'), variable('Y'), variable('b')
	S, Inc := oneArgument(opS), oneArgument(opInc)
	dot, Plus := twoArguments(opDot), twoArguments(opPlus)
	table := with(
		Axiom{"Inc1", Inc(dot(X, zero)), dot(X, S(zero))},
		Axiom{"Plus1", Plus(dot(X, zero), dot(Y, b)), dot(Plus(X, Y), b)},
	)
	table = slices.DeleteFunc(table, func(a Axiom) bool { return a.name == "Plus2" })
	_, err := Prove(MultTheorem, table)
	assert.NoError(t, err)
	assert.True(t, runsCorrectly(table))
}

func TestProveRefusesBadArguments(t *testing.T) {
	_, err := Prove(MultTheorem+1, Axioms())
	assert.ErrorIs(t, err, natural.ErrArgument)
	for _, table := range [][]Axiom{nil, append(Axioms(), Axiom{})} {
		_, err = Prove(IncTheorem, table)
		assert.ErrorIs(t, err, ErrNotProved)
	}
}

func TestOrderOfAxiomsDoesNotMatter(t *testing.T) {
	table := Axioms()
	slices.Reverse(table)
	proof, err := Prove(MultTheorem, table)
	require.NoError(t, err)
	assert.Equal(t, "Mult3", proof.Cases[0].Axiom.Name())
}

func TestExpand(t *testing.T) {
	X, Y := variable('X'), variable('Y')
	S, sum, times := oneArgument(opS), twoArguments(opSum), twoArguments(opTimes)
	for want, expression := range map[string]*term{
		"0":                         times(S(X), zero),
		"4":                         times(two, two),
		"2 * X + 2 * Y + 2":         times(two, sum(Y, S(X))),
		"X * X + 2 * X * Y + Y * Y": times(sum(X, Y), sum(Y, X)),
	} {
		assert.Equal(t, want, expand(expression).String())
	}
}
