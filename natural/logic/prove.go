package logic

import (
	"fmt"
	"slices"

	"example.com/bignum/natural"
)

// A Theorem is one of the three results of section 3 of the paper. Each says that
// a binary function agrees with unary arithmetic under the map U.
type Theorem uint8

// The theorems, in the order in which they build on each other.
const (
	IncTheorem  Theorem = iota // U(Inc X) = 1 + UX
	PlusTheorem                // U(Plus X Y) = UX + UY
	MultTheorem                // U(Mult X Y) = UX * UY
)

// theorems has the form of the axioms, because a proof rewrites with both.
var theorems = func() []Axiom {
	X, Y := variable('X'), variable('Y')
	Inc, U := oneArgument(opInc), oneArgument(opU)
	sum, times := twoArguments(opSum), twoArguments(opTimes)
	Plus, Mult := twoArguments(opPlus), twoArguments(opMult)
	return []Axiom{
		IncTheorem:  {"Inc", U(Inc(X)), sum(one, U(X))},
		PlusTheorem: {"Plus", U(Plus(X, Y)), sum(U(X), U(Y))},
		MultTheorem: {"Mult", U(Mult(X, Y)), times(U(X), U(Y))},
	}
}()

// Prove proves a theorem for all lists, by induction on their total length. Pass
// the result of [Axioms], or leave an axiom out to see why the proof needs it.
//
// Each axiom of the theorem's function is one case of the proof. Prove checks that
//
//   - the axioms' patterns cover all arguments;
//   - each recursive call is on shorter lists, and any other call is to a function
//     that is already proved;
//   - in each case, the two sides of the theorem are the same polynomial, once U's
//     axioms, the earlier theorems and the induction hypothesis are applied.
//
// Prove trusts only the laws of addition and multiplication, and reads [X.b] as the
// number 2X + b. It first checks the unary axioms and U's axioms by those laws, and
// proves the earlier theorems.
//
// If a check fails, the error matches [ErrNotProved]. It shows the axiom and says
// what is wrong with it, or shows the arguments that no axiom covers. An unknown
// theorem gives [natural.ErrArgument].
func Prove(theorem Theorem, axioms []Axiom) (Proof, error) {
	if theorem > MultTheorem {
		return Proof{}, fmt.Errorf("%w: there is no theorem %d", natural.ErrArgument, theorem)
	}
	for _, axiom := range axioms {
		if axiom.left == nil || !axiom.left.isCall() {
			return Proof{}, fmt.Errorf("%w: the axiom %q defines no function", ErrNotProved, axiom)
		}
	}
	p := prover{axioms: axioms}
	for _, function := range []symbol{opSuc, opSum, opTimes, opU} {
		if _, err := p.define(function, obeysLaws); err != nil {
			return Proof{}, err
		}
	}
	p.rules = p.axiomsOf(opU)
	for _, earlier := range theorems[:theorem] {
		if _, err := p.induct(earlier); err != nil {
			return Proof{}, err
		}
	}
	return p.induct(theorems[theorem])
}

// A prover works through the functions, each after those that it calls.
type prover struct {
	axioms []Axiom
	proved []symbol // the functions that give the right value for all arguments
	rules  []Axiom  // what a proof may rewrite with: U's axioms and the theorems so far
}

func (p *prover) axiomsOf(function symbol) []Axiom {
	isForeign := func(axiom Axiom) bool { return axiom.left.symbol != function }
	return slices.DeleteFunc(slices.Clone(p.axioms), isForeign)
}

// define checks that a function has a value for all arguments, and calls argue for
// each of its axioms to show that the value is right.
func (p *prover) define(function symbol, argue func(Axiom) ([]ProofStep, error)) (Proof, error) {
	axioms := p.axiomsOf(function)
	var cases []ProofCase
	for _, axiom := range axioms {
		if err := checkForm(axiom); err != nil {
			return Proof{}, err
		}
		calls, err := checkCalls(axiom, p.proved)
		if err != nil {
			return Proof{}, err
		}
		steps, err := argue(axiom)
		if err != nil {
			return Proof{}, err
		}
		cases = append(cases, ProofCase{axiom, slices.Concat(calls, steps)})
	}
	coverage, err := checkCoverage(function, axioms)
	if err != nil {
		return Proof{}, err
	}
	p.proved = append(p.proved, function)
	return Proof{Coverage: coverage, Cases: cases}, nil
}

// obeysLaws argues for a unary axiom or one of U, which must be true of ordinary arithmetic.
func obeysLaws(axiom Axiom) ([]ProofStep, error) {
	return conclude(axiom, nil, equation{axiom.left, axiom.right})
}

// induct proves a theorem, and adds it to the rules.
func (p *prover) induct(theorem Axiom) (Proof, error) {
	// The theorem may serve as its own hypothesis: it is applied only to the calls
	// on an axiom's right side, and checkCalls finds those to be on shorter lists.
	hypothesis := Axiom{"induction hypothesis", theorem.left, theorem.right}
	rules := append(slices.Clone(p.rules), hypothesis)
	function := theorem.left.args[0].symbol
	proof, err := p.define(function, func(axiom Axiom) ([]ProofStep, error) {
		return proveCase(theorem, axiom, rules)
	})
	if err != nil {
		return Proof{}, err
	}
	p.rules = append(p.rules, Axiom{"correctness of " + theorem.name, theorem.left, theorem.right})
	proof.Theorem = equation{theorem.left, theorem.right}.String()
	return proof, nil
}

// proveCase argues that a theorem holds for the lists that an axiom matches.
func proveCase(theorem, axiom Axiom, rules []Axiom) ([]ProofStep, error) {
	// In this case, the theorem's X and Y are the axiom's patterns.
	patterns := bindings{axiom.left.args[0], axiom.left.args[1]}
	goal := equation{patterns.substitute(theorem.left), patterns.substitute(theorem.right)}
	steps := []ProofStep{{goal.String(), "to be shown"}}

	// The goal's left side is now U of the axiom's left side, so the axiom applies.
	goal.left = newTerm(opU, axiom.right, nil)
	steps = append(steps, ProofStep{goal.String(), axiom.name})

	// Every rule moves U further into a term, so the rewriting ends.
	for {
		i := slices.IndexFunc(rules, goal.isChangedBy)
		if i < 0 {
			return conclude(axiom, steps, goal)
		}
		goal = goal.rewrite(rules[i])
		steps = append(steps, ProofStep{goal.String(), rules[i].name})
	}
}

// conclude adds the last step of a case, which multiplies out both sides of the goal.
func conclude(axiom Axiom, steps []ProofStep, goal equation) ([]ProofStep, error) {
	const reason = "laws of + and *"
	left := expand(goal.left).String()
	right := expand(goal.right).String()
	if left != right {
		steps = append(steps, ProofStep{left + " ≠ " + right, reason})
		return nil, notProved(axiom, "the two sides differ\n"+layOut(steps))
	}
	return append(steps, ProofStep{left + " = " + right, reason}), nil
}

func notProved(axiom Axiom, why string) error {
	return fmt.Errorf("%w: %v: %s", ErrNotProved, axiom, why)
}
