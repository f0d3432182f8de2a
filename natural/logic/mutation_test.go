package logic

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The test changes each axiom in every single way, and compares the prover's verdict
// with a run on all short operands. Some changes do no harm, such as (Plus Y X) for
// (Plus X Y), and those must still be proved.
func TestProverAgreesWithARunOnEveryMutant(t *testing.T) {
	require.True(t, runsCorrectly(axioms))
	var right, wrong int
	for i, original := range axioms {
		others := slices.Delete(Axioms(), i, i+1)
		_, err := Prove(MultTheorem, others)
		require.ErrorContains(t, err, "no axiom covers", "without %v", original)
		require.False(t, runsCorrectly(others), "without %v", original)

		for _, mutant := range mutants(original) {
			// The mutant goes first, so that no other axiom can hide it from the run.
			table := slices.Concat([]Axiom{mutant}, others)
			_, err := Prove(MultTheorem, table)
			if runsCorrectly(table) {
				right++
				assert.NoError(t, err, "%v", mutant)
				continue
			}
			wrong++
			require.ErrorIs(t, err, ErrNotProved, "%v", mutant)
			// A mutant can be true, but match too little.
			if !strings.Contains(err.Error(), "no axiom covers") {
				assert.ErrorContains(t, err, mutant.String())
			}
		}
	}
	t.Logf("%d mutants are right, and %d are wrong", right, wrong)
	assert.Positive(t, right)
	assert.Greater(t, wrong, 1000)
}

// mutants returns the axioms that differ from a by one change to one side.
func mutants(a Axiom) []Axiom {
	distinct := map[string]Axiom{}
	for _, left := range changes(a.left) {
		mutant := Axiom{a.name, left, a.right}
		distinct[mutant.String()] = mutant
	}
	for _, right := range changes(a.right) {
		mutant := Axiom{a.name, a.left, right}
		distinct[mutant.String()] = mutant
	}
	delete(distinct, a.String())
	return slices.Collect(maps.Values(distinct))
}

// changes returns t with each single change to itself, or to a term inside it.
func changes(t *term) []*term {
	result := []*term{zero, one, two, empty} // a bit flipped, or a constant put in
	result = append(result, unbound[:]...)   // a variable swapped
	for _, s := range []symbol{opS, opSuc, opInc, opU} {
		result = append(result, newTerm(s, t, nil)) // a call added
	}
	result = append(result, newTerm(opDot, t, zero), newTerm(opDot, t, one)) // a bit added
	if t.letter != 0 || t == empty {
		return result
	}
	x, y := t.args[0], t.args[1]
	result = append(result, x) // a call or a bit dropped
	for _, changed := range changes(x) {
		result = append(result, newTerm(t.symbol, changed, y))
	}
	alike := []symbol{opS, opSuc, opInc, opU}
	if y != nil {
		alike = []symbol{opDot, opSum, opTimes, opPlus, opMult}
		result = append(result, y, newTerm(t.symbol, y, x)) // dropped, or its arguments exchanged
		for _, changed := range changes(y) {
			result = append(result, newTerm(t.symbol, x, changed))
		}
	}
	for _, s := range alike {
		result = append(result, newTerm(s, x, y)) // another function called
	}
	return result
}

// runsCorrectly reports whether all seven functions agree with Go's arithmetic, on all
// lists of up to three bits, with leading zeros too, and on the unary numbers below 5.
func runsCorrectly(table []Axiom) bool {
	gives := func(function symbol, x, y *term, value func(*term) (int, bool), want int) bool {
		run := trial{table: table, stepsLeft: 200}
		result := run.evaluate(newTerm(function, x, y))
		if run.failed {
			return false
		}
		got, ok := value(result)
		return ok && got == want
	}
	unaries, lists := shortOperands()
	for x, a := range unaries {
		for y, b := range unaries {
			if !gives(opSuc, x, nil, unaryValue, a+1) ||
				!gives(opSum, x, y, unaryValue, a+b) ||
				!gives(opTimes, x, y, unaryValue, a*b) {
				return false
			}
		}
	}
	for x, a := range lists {
		if !gives(opU, x, nil, unaryValue, a) || !gives(opInc, x, nil, listValue, a+1) {
			return false
		}
		for y, b := range lists {
			if !gives(opPlus, x, y, listValue, a+b) || !gives(opMult, x, y, listValue, a*b) {
				return false
			}
		}
	}
	return true
}

// shortOperands maps each operand to its value.
func shortOperands() (unaries, lists map[*term]int) {
	unaries = map[*term]int{}
	next := zero
	for n := range 5 {
		unaries[next] = n
		next = newTerm(opS, next, nil)
	}
	lists = map[*term]int{}
	for length := range 4 {
		for n := range 1 << length {
			var x List
			for i := length - 1; i >= 0; i-- {
				x = Cons(x, uint(n>>i&1))
			}
			lists[listTerm(x)] = n
		}
	}
	return unaries, lists
}

func unaryValue(t *term) (n int, ok bool) {
	for ; t.symbol == opS; t = t.args[0] {
		n++
	}
	return n, t.symbol == opZero
}

func listValue(t *term) (n int, ok bool) {
	if t.symbol != opDot {
		return 0, t.symbol == opNil
	}
	tail, isList := listValue(t.args[0])
	head, isUnary := unaryValue(t.args[1])
	return 2*tail + head, isList && isUnary && head <= 1
}

// A trial rewrites as a Machine does, but makes no assumptions about its axioms. It
// fails if no axiom matches, a variable has no value, or the steps run out.
type trial struct {
	table     []Axiom
	stepsLeft int
	failed    bool
}

// unbound leaves each variable a variable, unless a match gives it a value.
var unbound = bindings{variable('X'), variable('Y'), variable('a'), variable('b')}

func (r *trial) evaluate(t *term) *term {
	if r.failed || t == nil || t.isNumber {
		return t
	}
	t = newTerm(t.symbol, r.evaluate(t.args[0]), r.evaluate(t.args[1]))
	if r.failed || t.isNumber {
		return t
	}
	r.stepsLeft--
	for _, axiom := range r.table {
		b := unbound
		if r.stepsLeft > 0 && t.symbol != opVariable && b.match(axiom.left, t) {
			return r.evaluate(b.substitute(axiom.right))
		}
	}
	r.failed = true
	return t
}
