// Axioms runs Brown's rewriting machine on one calculation, and prints the
// result and the steps it took. With -prove, it prints the proofs that the axioms
// are correct.
//
//	go run ./examples/axioms mult 182 217
//	go run ./examples/axioms -trace -unary plus 2 2
//	go run ./examples/axioms -prove plus
package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"example.com/bignum/examples/internal/cmdline"
	"example.com/bignum/natural"
	"example.com/bignum/natural/logic"
)

const usage = `usage: axioms [flags] inc X | plus X Y | mult X Y
       axioms -prove [inc | plus | mult]

X and Y are natural numbers, in decimal or after 0x, 0o or 0b.

  -trace          show each rewriting
  -unary          use the unary axioms
  -limit N        give up after N steps (default %d)
  -trace-limit N  give up before the trace passes N bytes (default %d)
  -prove          prove the operation's axioms correct, or those of all three
`

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

func run(args []string, stdout, stderr io.Writer) int {
	var o options
	flags := cmdline.NewFlags()
	flags.BoolVar(&o.trace, "trace", false, "")
	flags.BoolVar(&o.unary, "unary", false, "")
	flags.BoolVar(&o.prove, "prove", false, "")
	flags.IntVar(&o.limit, "limit", logic.DefaultLimit, "")
	flags.Int64Var(&o.traceLimit, "trace-limit", defaultTraceLimit, "")
	return cmdline.Command{
		Name:      "axioms",
		Usage:     fmt.Sprintf(usage, logic.DefaultLimit, defaultTraceLimit),
		Arity:     map[string]int{"inc": 1, "plus": 2, "mult": 2},
		Flags:     flags,
		NoNumbers: "prove",
		Check:     func(cmdline.Call) error { return o.check(flags.NFlag()) },
		Print:     o.print,
	}.Run(args, stdout, stderr)
}

type options struct {
	trace, unary, prove bool
	limit               int
	traceLimit          int64
}

func (o *options) check(flagCount int) error {
	if o.prove && flagCount > 1 {
		return errors.New("-prove does not run the machine, so it takes no other flags")
	}
	if o.limit < 1 {
		return fmt.Errorf("-limit must be at least 1, not %d", o.limit)
	}
	if o.traceLimit < 1 {
		return fmt.Errorf("-trace-limit must be at least 1, not %d", o.traceLimit)
	}
	return nil
}

func (o *options) print(out io.Writer, c cmdline.Call) error {
	if o.prove {
		return printProofs(out, c.Operation, logic.Axioms())
	}
	m := logic.Machine{Limit: o.limit}
	if o.trace {
		m.Trace = &limitedTrace{out: out, room: o.traceLimit}
	}
	var result natural.Natural
	var steps logic.Steps
	var err error
	if o.unary {
		result, steps, err = evaluate(c, logic.UnaryFromNatural, m.Suc, m.UnaryPlus, m.UnaryMult)
		if errors.Is(err, logic.ErrTooLong) {
			return fmt.Errorf("-unary takes numbers up to %d", logic.MaxLen)
		}
	} else {
		result, steps, err = evaluate(c, logic.FromNatural, m.Inc, m.Plus, m.Mult)
	}
	switch {
	case errors.Is(err, logic.ErrStepLimit):
		return fmt.Errorf("%w\n%s", err, "Use -limit to allow more steps.")
	case errors.Is(err, errTraceLimit):
		return fmt.Errorf("the trace stops here, as its next line would take it past %d bytes\n%s", o.traceLimit,
			"Use -trace-limit to allow more bytes, or drop -trace to get only the result and the steps.")
	case err != nil:
		return err
	}
	report := fmt.Sprintf("result: %v\nsteps: %d\n", result, steps.Total)
	for _, axiom := range logic.Axioms() {
		if n := steps.ByRule[axiom.Name()]; n > 0 {
			report += fmt.Sprintf("%8d  %v\n", n, axiom)
		}
	}
	_, err = io.WriteString(out, report)
	return err
}

// evaluate does the calculation in one notation, lists or unary numbers.
func evaluate[N interface{ Natural() natural.Natural }](
	c cmdline.Call,
	convert func(natural.Natural) (N, error),
	inc func(N) (N, logic.Steps, error),
	plus, mult func(N, N) (N, logic.Steps, error),
) (natural.Natural, logic.Steps, error) {
	var operands [2]N
	var err error
	for i, x := range [...]natural.Natural{c.X, c.Y} {
		operands[i], err = convert(x)
		if err != nil {
			return natural.Natural{}, logic.Steps{}, err
		}
	}
	var result N
	var steps logic.Steps
	switch c.Operation {
	case "inc":
		result, steps, err = inc(operands[0])
	case "plus":
		result, steps, err = plus(operands[0], operands[1])
	default:
		result, steps, err = mult(operands[0], operands[1])
	}
	return result.Natural(), steps, err
}
