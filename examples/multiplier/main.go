// Multiplier compares multiplier circuits, or writes one as Verilog or DOT.
//
//	go run ./examples/multiplier -bits 64
//	go run ./examples/multiplier -bits 64 -design greedy
//	go run ./examples/multiplier -bits 16 -design dadda -verilog > multiplier.v
//	go run ./examples/multiplier -bits 7 -popcount -dot | dot -Tsvg > shower.svg
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"example.com/bignum/natural/circuit"
)

type options struct {
	bits                                int
	design                              string
	synchronous, popCount, verilog, dot bool
}

func main() {
	var o options
	flag.IntVar(&o.bits, "bits", 64, "width of each operand")
	flag.StringVar(&o.design, "design", "", "show only this design: "+strings.Join(circuit.Names(), ", "))
	flag.BoolVar(&o.synchronous, "synchronous", false, "limit fan-out to 2 and make all paths equally long")
	flag.BoolVar(&o.popCount, "popcount", false, "show one carry shower instead of a multiplier")
	flag.BoolVar(&o.verilog, "verilog", false, "write the circuit as Verilog")
	flag.BoolVar(&o.dot, "dot", false, "write the circuit as Graphviz DOT")
	flag.Parse()
	if err := run(os.Stdout, o, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "multiplier:", err)
		os.Exit(1)
	}
}

func run(out io.Writer, o options, args []string) error {
	all := o.design == "" && !o.popCount
	switch {
	case len(args) > 0:
		return fmt.Errorf("unexpected argument %q; see -help", args[0])
	case o.verilog && o.dot:
		return errors.New("choose one of -verilog and -dot")
	case o.popCount && o.design != "":
		return errors.New("choose one of -popcount and -design")
	case all && (o.verilog || o.dot):
		return errors.New("-verilog and -dot need -design, one of " + strings.Join(circuit.Names(), ", "))
	case all:
		return writeDesigns(out, o)
	}

	c, module, err := o.build()
	switch {
	case err != nil:
		return err
	case o.verilog:
		return c.WriteVerilog(out, module)
	case o.dot:
		return c.WriteDOT(out)
	}
	return writeStages(out, c)
}

// build returns the chosen circuit and the name of its Verilog module.
func (o options) build() (c *circuit.Circuit, module string, err error) {
	if o.popCount {
		c, err = circuit.PopCount(o.bits, o.synchronous)
		return c, "popcount", err
	}
	design, err := circuit.Named(o.design)
	if err != nil {
		return nil, "", err
	}
	design.Synchronous = o.synchronous
	c, err = circuit.Multiplier(o.bits, o.bits, design)
	return c, "multiplier", err
}
