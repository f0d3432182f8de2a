package circuit

import (
	"bufio"
	"fmt"
	"io"
	"strings"
)

var gateColors = [...]string{andGate: "#bcd9f2", orGate: "#c8e6c0", xorGate: "#fbdca8", notGate: "#f4bcbc", bufferGate: "#e4e4e4"}

// WriteDOT writes the circuit as a Graphviz graph: a cluster for each stage,
// and inside it one for each full or half adder.
func (c *Circuit) WriteDOT(w io.Writer) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, `digraph circuit {
  graph [rankdir=LR, fontname="Helvetica", fontsize=12, labeljust=l, nodesep=0.3, ranksep=0.35, newrank=true];
  node [fontname="Helvetica", fontsize=11, shape=box, style="rounded,filled", fillcolor=white, width=0.5, height=0.25];
  edge [arrowsize=0.5, color="#555555"];
`)
	stages := c.Stages()
	if len(stages) == 0 {
		c.writeDOTInputs(out)
	}
	for i, share := range stages {
		fmt.Fprintf(out, "  subgraph cluster_stage%d {\n    label=%q; color=\"#999999\";\n", i, share.Stage)
		if i == 0 {
			c.writeDOTInputs(out) // in the cluster, Graphviz can put them beside their gates
		}
		if err := c.writeDOTGates(out, share.Stage); err != nil {
			return err
		}
		fmt.Fprintln(out, "  }")
	}
	for i, n := range c.nodes {
		for _, from := range [...]wire{n.x, n.y} {
			if from == 0 {
				continue
			}
			if _, err := fmt.Fprintf(out, "  n%d -> n%d;\n", from, i); err != nil {
				return err
			}
		}
	}
	c.writeDOTOutputs(out)
	fmt.Fprintln(out, "}")
	return out.Flush() // out has kept the first error of the unchecked writes
}

func (c *Circuit) writeDOTInputs(out *bufio.Writer) {
	for i, name := range c.wireNames()[1:] {
		fmt.Fprintf(out, "    n%d [label=%q, shape=plaintext, style=solid];\n", i+1, name)
	}
}

func (c *Circuit) writeDOTOutputs(out *bufio.Writer) {
	for i, from := range c.results {
		label := fmt.Sprintf("%s[%d]", c.output, i)
		if from == 0 {
			label += " = 0"
		}
		fmt.Fprintf(out, "  { rank=sink; out%d [label=%q, shape=plaintext, style=solid]; }\n", i, label)
		if from != 0 {
			fmt.Fprintf(out, "  n%d -> out%d;\n", from, i)
		}
	}
}

func (c *Circuit) writeDOTGates(out *bufio.Writer, stage Stage) error {
	var adder strings.Builder // the gates of the adder whose sum is still to come
	for i, n := range c.nodes {
		if n.kind <= input || n.stage != stage {
			continue
		}
		gate := fmt.Sprintf("n%d [label=%s, fillcolor=%q];", i, strings.ToUpper(primitives[n.kind]), gateColors[n.kind])
		switch n.role {
		case insideAdder, carryOut:
			adder.WriteString(gate + " ")
			continue
		case halfSum, fullSum:
			label := "full adder"
			if n.role == halfSum {
				label = "half adder"
			}
			gate = fmt.Sprintf("subgraph cluster_adder%d { label=%q; style=\"rounded,dashed\"; %s%s }", i, label, &adder, gate)
			adder.Reset()
		}
		if _, err := fmt.Fprintf(out, "    %s\n", gate); err != nil {
			return err
		}
	}
	return nil
}
