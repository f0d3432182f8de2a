package logic

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// An equation is a line of a proof.
type equation struct{ left, right *term }

func (e equation) String() string { return e.left.inProof() + " = " + e.right.inProof() }

func (e equation) rewrite(rule Axiom) equation {
	return equation{apply(rule, e.left), apply(rule, e.right)}
}

func (e equation) isChangedBy(rule Axiom) bool { return e.rewrite(rule).String() != e.String() }

// apply rewrites each outermost part of t that matches the rule.
func apply(rule Axiom, t *term) *term {
	if t == nil || t.isNumber || t.symbol == opVariable {
		return t
	}
	var b bindings
	if b.match(rule.left, t) {
		return b.substitute(rule.right)
	}
	return newTerm(t.symbol, apply(rule, t.args[0]), apply(rule, t.args[1]))
}

// A polynomial is a sum of products of unknowns. A coefficient is written by
// repeating a product, so 2 * UX + 1 is {{"UX"}, {"UX"}, {}}.
//
// The rest of this file is all the arithmetic that the prover trusts: + and * are
// associative and commutative, * distributes over +, 0 and 1 have their usual
// roles, and [X.b] is 2X + b.
type polynomial []product

type product []string

// expand multiplies out a term whose value is a unary number.
func expand(t *term) polynomial {
	switch t.symbol {
	case opZero:
		return polynomial{}
	case opS, opSuc:
		return append(expand(t.args[0]), product{})
	case opSum:
		return slices.Concat(expand(t.args[0]), expand(t.args[1]))
	case opTimes:
		return expand(t.args[0]).times(expand(t.args[1]))
	case opU:
		return expandList(t.args[0])
	default:
		return polynomial{{t.inProof()}}
	}
}

// expandList gives a list its meaning as a binary number. U's axioms are checked
// against this meaning, since a wrong U could make wrong arithmetic look right.
func expandList(t *term) polynomial {
	switch t.symbol {
	case opNil:
		return polynomial{}
	case opDot:
		tail := expandList(t.args[0])
		return slices.Concat(tail, tail, expand(t.args[1]))
	default:
		return polynomial{{newTerm(opU, t, nil).inProof()}}
	}
}

func (p polynomial) times(q polynomial) polynomial {
	var result polynomial
	for _, x := range p {
		for _, y := range q {
			result = append(result, slices.Concat(x, y))
		}
	}
	return result
}

// String sorts the factors and collects like products, so that two polynomials
// are equal exactly when their strings are.
func (p polynomial) String() string {
	constant := 0
	coefficients := map[string]int{}
	for _, factors := range p {
		if len(factors) == 0 {
			constant++
			continue
		}
		sorted := slices.Sorted(slices.Values(factors))
		coefficients[strings.Join(sorted, " * ")]++
	}
	var summands []string
	for _, summand := range slices.Sorted(maps.Keys(coefficients)) {
		if coefficients[summand] > 1 {
			summand = fmt.Sprint(coefficients[summand], " * ", summand)
		}
		summands = append(summands, summand)
	}
	if constant > 0 || len(summands) == 0 {
		summands = append(summands, fmt.Sprint(constant))
	}
	return strings.Join(summands, " + ")
}
