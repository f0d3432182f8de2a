// Axioms runs Brown's rewriting machine on one calculation, and prints the
// result and the steps it took.
//
//	go run ./examples/axioms mult 182 217
//	go run ./examples/axioms -trace -unary plus 2 2
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"example.com/bignum/natural"
	"example.com/bignum/natural/logic"
)

const usage = `usage: axioms [flags] inc X | plus X Y | mult X Y

X and Y are natural numbers, in decimal or after 0x, 0o or 0b.

  -trace    show each rewriting
  -unary    use the unary axioms
  -limit N  give up after N steps (default %d)
`

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

// run returns the exit status: 1 if the calculation fails, 2 for bad arguments.
func run(args []string, stdout, stderr io.Writer) int {
	c, err := parse(args)
	if errors.Is(err, flag.ErrHelp) {
		fmt.Fprintf(stdout, usage, logic.DefaultLimit)
		return 0
	}
	if err != nil {
		fmt.Fprintf(stderr, "axioms: %v\n\n"+usage, err, logic.DefaultLimit)
		return 2
	}
	if err := c.print(stdout); err != nil {
		fmt.Fprintln(stderr, "axioms:", err)
		if errors.Is(err, logic.ErrStepLimit) {
			fmt.Fprintln(stderr, "Use -limit to allow more steps.")
		}
		return 1
	}
	return 0
}

type calculation struct {
	operation    string
	operands     [2]natural.Natural
	trace, unary bool
	limit        int
}

func parse(args []string) (calculation, error) {
	var c calculation
	flags := flag.NewFlagSet("axioms", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.BoolVar(&c.trace, "trace", false, "")
	flags.BoolVar(&c.unary, "unary", false, "")
	flags.IntVar(&c.limit, "limit", logic.DefaultLimit, "")
	words, err := parseAnywhere(flags, args)
	switch {
	case err != nil:
		return c, err
	case c.limit < 1:
		return c, fmt.Errorf("-limit must be at least 1, not %d", c.limit)
	case len(words) == 0:
		return c, errors.New("no operation given")
	}

	c.operation, words = words[0], words[1:]
	want, known := map[string]int{"inc": 1, "plus": 2, "mult": 2}[c.operation]
	if !known {
		return c, fmt.Errorf("unknown operation %q", c.operation)
	}
	if len(words) != want {
		return c, fmt.Errorf("%s takes %s, not %d", c.operation, [...]string{1: "one number", 2: "two numbers"}[want], len(words))
	}
	for i, word := range words {
		if c.operands[i], err = natural.Parse(word); err != nil {
			return c, err
		}
	}
	return c, nil
}

// parseAnywhere parses flags before, among and after the other words, which it
// returns. A negative number is not mistaken for an unknown flag.
func parseAnywhere(flags *flag.FlagSet, args []string) (words []string, err error) {
	for len(args) > 0 {
		if _, err := natural.Parse(strings.TrimPrefix(args[0], "-")); err == nil && args[0][0] == '-' {
			return nil, fmt.Errorf("%s is not a natural number", args[0])
		}
		if err := flags.Parse(args); err != nil {
			return nil, err
		}
		if args = flags.Args(); len(args) > 0 {
			words, args = append(words, args[0]), args[1:]
		}
	}
	return words, nil
}

func (c calculation) print(out io.Writer) error {
	m := logic.Machine{Limit: c.limit}
	if c.trace {
		m.Trace = out
	}
	var result natural.Natural
	var steps logic.Steps
	var err error
	if c.unary {
		if result, steps, err = evaluate(c, logic.UnaryFromNatural, m.Suc, m.UnaryPlus, m.UnaryMult); errors.Is(err, logic.ErrTooLong) {
			return fmt.Errorf("-unary takes numbers up to %d", logic.MaxLen)
		}
	} else {
		result, steps, err = evaluate(c, logic.FromNatural, m.Inc, m.Plus, m.Mult)
	}
	if err != nil {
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
	c calculation,
	convert func(natural.Natural) (N, error),
	inc func(N) (N, logic.Steps, error),
	plus, mult func(N, N) (N, logic.Steps, error),
) (natural.Natural, logic.Steps, error) {
	var operands [2]N
	var err error
	for i, x := range c.operands {
		if operands[i], err = convert(x); err != nil {
			return natural.Natural{}, logic.Steps{}, err
		}
	}
	var result N
	var steps logic.Steps
	switch c.operation {
	case "inc":
		result, steps, err = inc(operands[0])
	case "plus":
		result, steps, err = plus(operands[0], operands[1])
	default:
		result, steps, err = mult(operands[0], operands[1])
	}
	return result.Natural(), steps, err
}
