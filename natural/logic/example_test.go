package logic_test

import (
	"fmt"
	"log"
	"os"
	"slices"

	"example.com/bignum/natural"
	"example.com/bignum/natural/logic"
)

func Example() {
	three := logic.Cons(logic.Cons(logic.List{}, 1), 1)
	sum, steps, err := logic.Machine{Trace: os.Stdout}.Plus(three, three)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(sum.Natural(), "in", steps.Total, "steps:", steps.ByRule)
	// Output:
	//         (Plus [[nil.1].1] [[nil.1].1])
	// Plus4 = [(Inc (Plus [nil.1] [nil.1])).0]
	// Plus4 = [(Inc [(Inc (Plus nil nil)).0]).0]
	// Plus5 = [(Inc [(Inc nil).0]).0]
	// Inc3  = [(Inc [[nil.1].0]).0]
	// Inc1  = [[[nil.1].1].0]
	// 6 in 5 steps: map[Inc1:1 Inc3:1 Plus4:2 Plus5:1]
}

func ExampleMultiply() {
	five, err := logic.FromNatural(natural.New(5))
	if err != nil {
		log.Fatal(err)
	}
	square, err := logic.Multiply(five, five)
	fmt.Println(square, square.Natural(), err)
	// Output: [[[[[nil.1].1].0].0].1] 25 <nil>
}

func ExampleProve() {
	proof, err := logic.Prove(logic.IncTheorem, logic.Axioms())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(proof)
	// Output:
	// Theorem: U(Inc X) = 1 + UX
	//
	// The axioms cover all arguments:
	//   (Inc nil)    : Inc3
	//   (Inc [X.0])  : Inc1
	//   (Inc [X.1])  : Inc2
	//
	// Case Inc1: (Inc [X.0]) = [X.1]
	//   U(Inc [X.0]) = 1 + U[X.0]      : to be shown
	//   U[X.1] = 1 + U[X.0]            : Inc1
	//   2 * UX + 1 = 1 + (2 * UX + 0)  : U1
	//   2 * UX + 1 = 2 * UX + 1        : laws of + and *
	//
	// Case Inc2: (Inc [X.1]) = [(Inc X).0]
	//   (Inc X) has a value                  : it recurses on fewer bits
	//   U(Inc [X.1]) = 1 + U[X.1]            : to be shown
	//   U[(Inc X).0] = 1 + U[X.1]            : Inc2
	//   2 * U(Inc X) + 0 = 1 + (2 * UX + 1)  : U1
	//   2 * (1 + UX) + 0 = 1 + (2 * UX + 1)  : induction hypothesis
	//   2 * UX + 2 = 2 * UX + 2              : laws of + and *
	//
	// Case Inc3: (Inc nil) = [nil.1]
	//   U(Inc nil) = 1 + Unil    : to be shown
	//   U[nil.1] = 1 + Unil      : Inc3
	//   2 * Unil + 1 = 1 + Unil  : U1
	//   2 * 0 + 1 = 1 + 0        : U2
	//   1 = 1                    : laws of + and *
}

func ExampleProve_missingAxiom() {
	axioms := slices.DeleteFunc(logic.Axioms(), func(a logic.Axiom) bool { return a.Name() == "Plus6" })
	_, err := logic.Prove(logic.PlusTheorem, axioms)
	fmt.Println(err)
	// Output: logic: not proved: no axiom covers (Plus nil [Y.0])
}
