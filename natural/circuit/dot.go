package circuit

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
)

// gateStyles says how each kind of gate is drawn. Either input may get the upper
// pin, so a gate whose inputs differ marks y with a bubble.
var gateStyles = [...]struct{ label, color, yArrow string }{
	andGate:    {label: "AND", color: "#bcd9f2"},
	orGate:     {label: "OR", color: "#c8e6c0"},
	xorGate:    {label: "XOR", color: "#fbdca8"},
	notGate:    {label: "NOT", color: "#f4bcbc"},
	bufferGate: {label: "BUF", color: "#e4e4e4"},
	andNotGate: {label: "AND", color: "#d9c8f0", yArrow: "odot"},
}

// adderLabels names an adder by the role of its last gate.
var adderLabels = map[role]string{halfSum: "half adder", fullSum: "full adder", doubleSum: "MDFA"}

// maxSchematicNodes bounds the time and memory of a layout, far past any readable picture.
const maxSchematicNodes = 1 << 16

// WriteDOT writes the circuit as a Graphviz schematic. The input bits stand on
// the left and the output bits on the right, port by port from the lowest bit
// down the page. Wires of different signals meet only where they cross at right
// angles, and a dot marks each branch. There is a cluster for each adder and for
// each stage, or several for a stage that signals return to, as in [Karatsuba].
//
// The graph carries its own layout and selects the engine nop2, which keeps it.
// Past 65,536 gates and input bits it has only nodes and edges, and no layout.
func (c *Circuit) WriteDOT(w io.Writer) error {
	out := bufio.NewWriter(w)
	if len(c.nodes)-1 > maxSchematicNodes {
		return c.writeBareGraph(out)
	}
	s := newSchematic(c)
	fmt.Fprint(out, `digraph circuit {
  graph [layout=nop2, fontname="Helvetica", fontsize=11, pad=0.15];
  node [fontname="Helvetica", fontsize=11, shape=box, style="rounded,filled", fixedsize=shape];
  edge [arrowsize=0.5, color="#555555"];
`)
	s.writePorts(out)
	if err := s.writeStages(out); err != nil {
		return err
	}
	if err := s.writeWires(out); err != nil {
		return err
	}
	fmt.Fprintln(out, `  node [shape=point, style=filled, color="#555555", width=0.05, height=0.05];`)
	for i, at := range s.branches {
		fmt.Fprintf(out, "  branch%d [pos=\"%v\"];\n", i, at)
	}
	fmt.Fprintln(out, "}")
	return out.Flush() // out has kept the first error of the unchecked writes
}

func (c *Circuit) writeBareGraph(out *bufio.Writer) error {
	fmt.Fprintln(out, "digraph circuit {")
	names := c.wireNames()
	for w := 1; w < len(c.nodes); w++ {
		n := c.nodes[w]
		label := gateStyles[n.kind].label
		if n.kind == input {
			label = names[w]
		}
		if _, err := fmt.Fprintf(out, "  n%d [label=%q];\n", w, label); err != nil {
			return err
		}
		if n.x != 0 {
			fmt.Fprintf(out, "  n%d -> n%d;\n", n.x, w)
		}
		if n.y != 0 {
			fmt.Fprintf(out, "  n%d -> n%d [arrowhead=%s];\n", n.y, w, cmp.Or(gateStyles[n.kind].yArrow, "normal"))
		}
	}
	for i, w := range c.results {
		fmt.Fprintf(out, "  out%d [label=\"%s[%[1]d]\"];\n", i, c.output)
		if w != 0 {
			fmt.Fprintf(out, "  n%d -> out%d;\n", w, i)
		}
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}

func (s *schematic) writePorts(out *bufio.Writer) {
	for _, ends := range [...][2]wire{{1, s.firstGate}, {s.firstOutput, s.firstRelay}} {
		for w := ends[0]; w < ends[1]; w++ {
			fmt.Fprintf(out, "  n%d [%s, shape=plaintext, style=solid];\n", w, s.attributes(w))
		}
	}
}

func (s *schematic) writeStages(out *bufio.Writer) error {
	for band := range runs(s.tiles, func(t tile) int { return t.band }) {
		first, last := band[0], band[len(band)-1]
		left, right := s.columns[first.column].channel, s.columns[last.end].channel-boxMargin
		fmt.Fprintf(out, "  subgraph cluster_stage%d {\n    %s color=\"#999999\";\n", first.band,
			cluster(first.stage().String(), spot{left, -lanePitch - boxMargin}, spot{right, s.height * lanePitch}))
		for _, t := range band {
			if t.label != "" {
				topLeft := spot{s.columns[t.column].left - boxMargin, t.top*lanePitch - boxMargin}
				bottomRight := spot{s.columns[t.column+t.width-1].right + boxMargin, (t.top+t.height)*lanePitch - lanePitch/2}
				fmt.Fprintf(out, "    subgraph cluster_adder%d { %s style=\"rounded,dashed\";\n", t.members[0], cluster(t.label, topLeft, bottomRight))
			}
			for _, w := range t.members {
				if w >= s.firstRelay {
					continue
				}
				if _, err := fmt.Fprintf(out, "    n%d [%s, fillcolor=%q];\n", w, s.attributes(w), gateStyles[s.circuit.nodes[w].kind].color); err != nil {
					return err
				}
			}
			if t.label != "" {
				fmt.Fprintln(out, "    }")
			}
		}
		fmt.Fprintln(out, "  }")
	}
	return nil
}

func cluster(label string, topLeft, bottomRight spot) string {
	return fmt.Sprintf(`label=%q; lp="%v"; bb="%v,%v";`, label,
		spot{(topLeft.x + bottomRight.x) / 2, topLeft.y + boxMargin}, spot{topLeft.x, bottomRight.y}, spot{bottomRight.x, topLeft.y})
}

func (s *schematic) attributes(w wire) string {
	const inch = 72.0
	column := s.columns[s.symbols[w].column]
	return fmt.Sprintf(`label=%q, pos="%v", width=%.3f, height=%.3f`, s.label(w),
		spot{(column.left + column.right) / 2, s.symbols[w].lane * lanePitch}, float64(column.right-column.left)/inch, gateHeight/inch)
}

func (s *schematic) writeWires(out *bufio.Writer) error {
	for w := s.firstGate; w < s.firstRelay; w++ {
		for side, from := range s.symbols[w].from {
			if from == 0 {
				continue
			}
			driver, corners := s.path(w, side)
			tip := corners[len(corners)-1]
			corners[len(corners)-1].x -= arrowLength
			fmt.Fprintf(out, "  n%d -> n%d [pos=\"e,%v %v", driver, w, tip, corners[0])
			for i, corner := range corners[1:] {
				fmt.Fprintf(out, " %v %v %[2]v", corners[i], corner) // a straight Bézier curve
			}
			arrow := ""
			if side == 1 {
				arrow = gateStyles[s.circuit.nodes[w].kind].yArrow
			}
			if arrow != "" {
				arrow = ", arrowhead=" + arrow
			}
			if _, err := fmt.Fprintf(out, "\"%s];\n", arrow); err != nil {
				return err
			}
		}
	}
	return nil
}
