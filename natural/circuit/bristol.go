package circuit

import (
	"bufio"
	"fmt"
	"io"
)

// WriteBristol writes the circuit in Bristol Fashion, the text format of secure
// computation. Each port is one value, from its lowest bit. The file has only AND,
// XOR and INV gates, and one AND for each AND and OR of [Circuit.Cost].
func (c *Circuit) WriteBristol(w io.Writer) error {
	// The header has the number of gates, so they are lowered twice.
	var gates int32
	c.lowerToBristol(0, func(string, int32, ...int32) { gates++ })
	wires := int32(c.firstGate()-1) + gates

	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%d %d\n%d", gates, wires, len(c.inputs))
	for _, port := range c.inputs {
		fmt.Fprintf(out, " %d", port.Width)
	}
	fmt.Fprintf(out, "\n1 %d\n\n", len(c.results))
	c.lowerToBristol(wires-int32(len(c.results)), func(name string, to int32, from ...int32) {
		fmt.Fprintf(out, "%d 1", len(from))
		for _, w := range from {
			fmt.Fprintf(out, " %d", w)
		}
		fmt.Fprintf(out, " %d %s\n", to, name)
	})
	return out.Flush() // out has kept the first error of the unchecked writes
}

// lowerToBristol calls emit for each gate in order. The format has the inputs as its
// first wires and the outputs as its last, so those come from gates of their own:
// each is the XOR of its bit and a zero. Then no gate reads an output.
func (c *Circuit) lowerToBristol(firstOutput int32, emit func(name string, to int32, from ...int32)) {
	next := int32(c.firstGate() - 1)
	gate := func(name string, from ...int32) int32 {
		emit(name, next, from...)
		next++
		return next - 1
	}
	wires := make([]int32, len(c.nodes))
	for i, n := range c.nodes {
		switch x, y := wires[n.x], wires[n.y]; n.kind {
		case ground:
			wires[i] = gate("XOR", 0, 0)
		case input:
			wires[i] = int32(i - 1)
		case andGate:
			wires[i] = gate("AND", x, y)
		case andNotGate:
			wires[i] = gate("AND", x, gate("INV", y))
		case orGate:
			wires[i] = gate("XOR", gate("XOR", x, y), gate("AND", x, y))
		case xorGate:
			wires[i] = gate("XOR", x, y)
		case notGate:
			wires[i] = gate("INV", x)
		case bufferGate:
			wires[i] = x
		}
	}
	for i, result := range c.results {
		emit("XOR", firstOutput+int32(i), wires[result], wires[0])
	}
}
