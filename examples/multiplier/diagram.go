package main

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/bignum/natural"
	"example.com/bignum/natural/circuit"
)

// A diagram shows a circuit at work: its operands, its columns of bits after each
// round, and its result. The lowest column is on the right.
type diagram struct {
	title, note string
	width       int // in columns
	panels      []panel
}

type panel struct {
	caption string
	columns circuit.Columns
}

func (p panel) height() (tallest int) {
	for _, column := range p.columns {
		tallest = max(tallest, len(column))
	}
	return tallest
}

func (o options) writeDiagram(out io.Writer, c *circuit.Circuit) error {
	d, err := o.newDiagram(c)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(out)
	if o.svg {
		d.writeSVG(buffered)
	} else {
		d.writeText(buffered)
	}
	return buffered.Flush()
}

func (o options) newDiagram(c *circuit.Circuit) (diagram, error) {
	bits, err := c.Encode(o.operands...)
	if err != nil {
		return diagram{}, err
	}
	rounds, err := c.Rounds(bits...)
	if err != nil {
		return diagram{}, err
	}
	result, err := c.RunInt(o.operands...)
	if err != nil {
		return diagram{}, err
	}

	d := diagram{title: fmt.Sprintf("The ones in %v", o.operands[0]), width: c.Output().Width}
	if !o.popCount {
		d.title = fmt.Sprintf("%v × %v by %s", o.operands[0], o.operands[1], o.design)
		for i, port := range c.Inputs() {
			d.panels = append(d.panels, numberPanel(port, o.operands[i]))
		}
	}
	if o.signed {
		d.title += ", in two's complement"
	}
	if o.signed || sumOf(rounds[0]) != result {
		d.title += fmt.Sprintf(", modulo 2^%d", d.width)
		d.note = "A row that is subtracted appears complemented, and constant 1s make up for that."
	}
	for i, columns := range rounds {
		p := panel{"to add", columns}
		if i > 0 {
			p.caption = fmt.Sprintf("after round %d", i)
		}
		p.caption += fmt.Sprintf(": height %d", p.height())
		d.panels = append(d.panels, p)
	}
	d.panels = append(d.panels, numberPanel(c.Output(), result))
	return d, nil
}

func sumOf(columns circuit.Columns) (sum natural.Int) {
	for i, column := range columns {
		for _, isOne := range column {
			if isOne {
				sum = sum.Add(natural.NewInt(1).Lsh(uint(i)))
			}
		}
	}
	return sum
}

func numberPanel(port circuit.Port, x natural.Int) panel {
	p := panel{caption: fmt.Sprintf("%s = %v", port.Name, x)}
	for i := range port.Width {
		p.columns = append(p.columns, []bool{x.Bit(i) == 1})
	}
	return p
}

// writeText puts each caption beside its panel's first line.
func (d diagram) writeText(out *bufio.Writer) {
	fmt.Fprintln(out, d.title)
	if d.note != "" {
		fmt.Fprintln(out, d.note)
	}
	for _, p := range d.panels {
		fmt.Fprintln(out)
		for row := range max(p.height(), 1) {
			cells := slices.Repeat([]string{" "}, d.width)
			for i, column := range p.columns {
				switch {
				case row >= len(column):
				case column[row]:
					cells[d.width-1-i] = "1"
				default:
					cells[d.width-1-i] = "0"
				}
			}
			line := strings.Join(cells, " ")
			if row == 0 {
				line += "   " + p.caption
			}
			fmt.Fprintln(out, strings.TrimRight(line, " "))
		}
	}
}
