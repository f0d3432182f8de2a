package circuit

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"io"
)

// An aigerLiteral is twice a variable's index, plus one for its complement. Variable
// 0 is false, and the inputs and then the ANDs follow.
type aigerLiteral uint32

// WriteAIGER writes the circuit as an and-inverter graph in the binary AIGER format
// (.aig), with a symbol such as a[0] for each bit of a port. An XOR becomes three
// ANDs, and buffers vanish.
func (c *Circuit) WriteAIGER(w io.Writer) error {
	// The header and the outputs come before the ANDs, so those are lowered twice.
	inputs, ands := c.firstGate()-1, 0
	literals := c.lowerToANDs(func(_, _, _ aigerLiteral) { ands++ })

	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "aig %d %d 0 %d %d\n", inputs+ands, inputs, len(c.results), ands)
	for _, result := range c.results {
		fmt.Fprintln(out, literals[result])
	}
	c.lowerToANDs(func(and, x, y aigerLiteral) {
		x, y = max(x, y), min(x, y)
		deltas := binary.AppendUvarint(binary.AppendUvarint(out.AvailableBuffer(), uint64(and-x)), uint64(x-y))
		_, _ = out.Write(deltas)
	})
	for i, name := range c.wireNames()[1:] {
		fmt.Fprintf(out, "i%d %s\n", i, name)
	}
	for i := range c.results {
		fmt.Fprintf(out, "o%d %s[%d]\n", i, c.output, i)
	}
	return out.Flush() // out has kept the first error of the unchecked writes
}

// lowerToANDs calls emit for each AND in order, and returns each wire's literal.
func (c *Circuit) lowerToANDs(emit func(and, x, y aigerLiteral)) []aigerLiteral {
	var last aigerLiteral
	and := func(x, y aigerLiteral) aigerLiteral {
		last += 2
		emit(last, x, y)
		return last
	}
	literals := make([]aigerLiteral, len(c.nodes))
	for i, n := range c.nodes {
		switch x, y := literals[n.x], literals[n.y]; n.kind {
		case input:
			last += 2
			literals[i] = last
		case andGate:
			literals[i] = and(x, y)
		case andNotGate:
			literals[i] = and(x, y^1)
		case orGate:
			literals[i] = and(x^1, y^1) ^ 1
		case xorGate:
			both, neither := and(x, y), and(x^1, y^1)
			literals[i] = and(both^1, neither^1)
		case notGate:
			literals[i] = x ^ 1
		case bufferGate:
			literals[i] = x
		}
	}
	return literals
}
