package main

import (
	"fmt"
	"io"

	"example.com/bignum/natural/logic"
)

// theorems gives what to prove for an operation, and for none.
var theorems = map[string][]logic.Theorem{
	"inc":  {logic.IncTheorem},
	"plus": {logic.PlusTheorem},
	"mult": {logic.MultTheorem},
	"":     {logic.IncTheorem, logic.PlusTheorem, logic.MultTheorem},
}

func printProofs(out io.Writer, operation string, axioms []logic.Axiom) error {
	separator := ""
	for _, theorem := range theorems[operation] {
		proof, err := logic.Prove(theorem, axioms)
		if err != nil {
			return err
		}
		if _, err := fmt.Fprintf(out, "%s%v\n\nproved\n", separator, proof); err != nil {
			return err
		}
		separator = "\n"
	}
	return nil
}
