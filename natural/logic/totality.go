package logic

import (
	"fmt"
	"slices"
	"strings"
)

// The checks in this file show that a function has a value for all arguments:
// some axiom always matches, its right side is a number of the right kind, and
// the recursion ends.

// A kind is a type of value.
type kind string

const (
	listKind  kind = "list"
	bitKind   kind = "bit"
	unaryKind kind = "unary number"
)

// fits reports whether a value of kind k may stand in a place. A bit is also a unary number.
func (k kind) fits(place kind) bool { return k == place || k == bitKind && place == unaryKind }

// signatures gives the kinds that each symbol takes and returns.
var signatures = [opVariable + 1]struct {
	args   [2]kind
	result kind
}{
	opZero:  {result: bitKind},
	opS:     {[2]kind{unaryKind}, unaryKind},
	opNil:   {result: listKind},
	opDot:   {[2]kind{listKind, bitKind}, listKind},
	opSuc:   {[2]kind{unaryKind}, unaryKind},
	opSum:   {[2]kind{unaryKind, unaryKind}, unaryKind},
	opTimes: {[2]kind{unaryKind, unaryKind}, unaryKind},
	opInc:   {[2]kind{listKind}, listKind},
	opPlus:  {[2]kind{listKind, listKind}, listKind},
	opMult:  {[2]kind{listKind, listKind}, listKind},
	opU:     {[2]kind{listKind}, unaryKind},
}

// A part is a term inside another, with the kind that its place calls for.
type part struct {
	*term
	place kind
}

// parts returns t, in the given place, and then all the terms inside it.
func parts(t *term, place kind) []part {
	if t == nil {
		return nil
	}
	places := signatures[t.symbol].args
	return slices.Concat([]part{{t, place}}, parts(t.args[0], places[0]), parts(t.args[1], places[1]))
}

// sides returns the parts of an axiom's two sides, which are of the same kind.
func (a Axiom) sides() (left, right []part) {
	result := signatures[a.left.symbol].result
	return parts(a.left, result), parts(a.right, result)
}

// checkForm checks that an axiom's patterns give each variable one value, and that
// every term suits its place. Without the latter, (Inc [X.1]) = [X.2] would be
// proved, although no axiom can go on from a digit 2.
func checkForm(axiom Axiom) error {
	left, right := axiom.sides()
	patterns := left[1:]
	variables := map[byte]kind{}
	for _, p := range patterns {
		switch {
		case p.isCall():
			return notProved(axiom, "a pattern contains the call "+p.String())
		case p.symbol == opVariable && variables[p.letter] != "":
			return notProved(axiom, "the patterns bind "+p.String()+" twice")
		case p.symbol == opVariable:
			variables[p.letter] = p.place
		}
	}
	for _, p := range slices.Concat(patterns, right) {
		actual := signatures[p.symbol].result
		switch {
		case p.symbol == opS && p.args[0].symbol == opZero:
			actual = bitKind
		case p.symbol == opVariable && variables[p.letter] == "":
			return notProved(axiom, "no pattern binds "+p.String())
		case p.symbol == opVariable:
			actual = variables[p.letter]
		}
		if !actual.fits(p.place) {
			return notProved(axiom, fmt.Sprintf("%v is not a %s", p.term, p.place))
		}
	}
	return nil
}

// checkCalls checks that every call on an axiom's right side comes to an end.
func checkCalls(axiom Axiom, proved []symbol) ([]ProofStep, error) {
	var steps []ProofStep
	_, right := axiom.sides()
	for _, p := range right {
		claim := p.String() + " has a value"
		switch {
		case !p.isCall():
		case slices.Contains(proved, p.symbol):
			steps = append(steps, ProofStep{claim, "its function is already proved"})
		case p.symbol != axiom.left.symbol:
			return nil, notProved(axiom, p.String()+" calls a function that is not yet proved")
		case isSmaller(p.term, axiom.left):
			steps = append(steps, ProofStep{claim, "it recurses on fewer bits"})
		default:
			return nil, notProved(axiom, p.String()+" may not be on smaller arguments")
		}
	}
	return steps, nil
}

// isSmaller reports whether the arguments of a recursive call are sure to be shorter
// in total than those of the left side. They are if they are different variables, and
// one of them is only the tail of a pattern, as Y is in (Mult X [Y.0]).
func isSmaller(call, left *term) bool {
	used := map[byte]bool{}
	hasTail := false
	for _, arg := range call.args {
		if arg == nil {
			continue
		}
		if arg.symbol != opVariable || used[arg.letter] {
			return false
		}
		used[arg.letter] = true
		isWhole := slices.ContainsFunc(left.args[:], func(pattern *term) bool {
			return pattern != nil && pattern.letter == arg.letter
		})
		hasTail = hasTail || !isWhole
	}
	return hasTail
}

// checkCoverage checks that some axiom matches each shape of the function's
// arguments. A shape's variable stands for any tail and only a variable matches it,
// so a pattern that looks more than one digit deep covers no shape.
func checkCoverage(function symbol, axioms []Axiom) ([]ProofStep, error) {
	var steps []ProofStep
	kinds := signatures[function].args
	for _, x := range shapes(kinds[0], variable('X')) {
		for _, y := range shapes(kinds[1], variable('Y')) {
			call := newTerm(function, x, y)
			var names []string
			for _, axiom := range axioms {
				if new(bindings).match(axiom.left, call) {
					names = append(names, axiom.name)
				}
			}
			if len(names) == 0 {
				return nil, fmt.Errorf("%w: no axiom covers %v", ErrNotProved, call)
			}
			steps = append(steps, ProofStep{call.String(), strings.Join(names, ", ")})
		}
	}
	return steps, nil
}

// shapes returns the ways to build an argument of a kind, from nothing or from a tail.
func shapes(k kind, tail *term) []*term {
	switch k {
	case listKind:
		return []*term{empty, newTerm(opDot, tail, zero), newTerm(opDot, tail, one)}
	case unaryKind:
		return []*term{zero, newTerm(opS, tail, nil)}
	default: // the function has no such argument
		return []*term{nil}
	}
}
