package main

import (
	"bufio"
	"fmt"
	"html"
	"unicode/utf8"
)

// Distances in pixels.
const (
	pitch       = 20 // between dots, and around the picture
	dotRadius   = 7
	panelGap    = 14
	letterWidth = 9 // no less than a letter of the font takes
)

const inkColor = "#1f5fa8"

// writeSVG draws a 1 as a full dot and a 0 as an empty one.
func (d diagram) writeSVG(out *bufio.Writer) {
	heading := []string{d.title + " (● is 1, ○ is 0)"}
	if d.note != "" {
		heading = append(heading, d.note)
	}
	captionsAt, top, width := (d.width+2)*pitch, (len(heading)+1)*pitch, 0
	for _, line := range heading {
		width = max(width, pitch+utf8.RuneCountInString(line)*letterWidth)
	}
	height := top
	for _, p := range d.panels {
		width = max(width, captionsAt+len(p.caption)*letterWidth)
		height += panelGap + max(p.height(), 1)*pitch
	}
	fmt.Fprintf(out, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="sans-serif" font-size="14">
<rect width="100%%" height="100%%" fill="white"/>
`, width+pitch, height+pitch)
	text := func(x, y int, s string) {
		fmt.Fprintf(out, "<text x=\"%d\" y=\"%d\">%s</text>\n", x, y+pitch*3/4, html.EscapeString(s))
	}
	for i, line := range heading {
		text(pitch, pitch/2+i*pitch, line)
	}
	for _, p := range d.panels {
		fmt.Fprintf(out, "<path d=\"M%d %dH%d\" stroke=\"#cccccc\"/>\n", pitch, top+panelGap/2, width)
		top += panelGap
		text(captionsAt, top, p.caption)
		fmt.Fprintf(out, "<g stroke=%q stroke-width=\"1.5\">\n", inkColor)
		for i, column := range p.columns {
			for row, isOne := range column {
				fill := "white"
				if isOne {
					fill = inkColor
				}
				fmt.Fprintf(out, "<circle cx=\"%d\" cy=\"%d\" r=\"%d\" fill=%q/>\n", (d.width-i)*pitch+pitch/2, top+row*pitch+pitch/2, dotRadius, fill)
			}
		}
		fmt.Fprintln(out, "</g>")
		top += max(p.height(), 1) * pitch
	}
	fmt.Fprintln(out, "</svg>")
}
