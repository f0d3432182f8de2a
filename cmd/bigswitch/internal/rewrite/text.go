package rewrite

import (
	"bytes"
	"cmp"
	"go/format"
	"go/token"
	"slices"
	"strings"
)

// A text is the source of a file, and the edits to make in it.
type text struct {
	source []byte
	file   *token.File
	edits  []edit
}

// An edit replaces the bytes from start to end.
type edit struct {
	start, end int
	// order sorts the edits that start at one place: first the ends of expressions, from the inside
	// out, then the starts of expressions, from the outside in, and then a replacement.
	order [2]int
	text  string
}

func (t *text) replace(start, end token.Pos, s string) {
	t.edits = append(t.edits, edit{t.file.Offset(start), t.file.Offset(end), [2]int{2}, s})
}

// wrap puts text around a range. A later wrap of the same range goes outside an earlier one.
func (t *text) wrap(start, end token.Pos, before, after string) {
	from, to := t.file.Offset(start), t.file.Offset(end)
	t.edits = slices.Insert(t.edits, 0, edit{from, from, [2]int{1, from - to}, before})
	t.edits = append(t.edits, edit{to, to, [2]int{0, to - from}, after})
}

// cut removes a range, and returns it with its edits made.
func (t *text) cut(start, end token.Pos) string {
	from, to := t.file.Offset(start), t.file.Offset(end)
	var inside, outside []edit
	for _, e := range t.edits {
		if from <= e.start && e.start < to {
			inside = append(inside, e)
		} else {
			outside = append(outside, e)
		}
	}
	t.edits = outside
	t.replace(start, end, "")
	return string(t.apply(from, to, inside))
}

func (t *text) apply(from, to int, edits []edit) []byte {
	slices.SortStableFunc(edits, func(a, b edit) int {
		return cmp.Or(cmp.Compare(a.start, b.start), slices.Compare(a.order[:], b.order[:]))
	})
	var out []byte
	for _, e := range edits {
		out = append(out, t.source[from:e.start]...)
		out = append(out, t.withLineEnds(e.text)...)
		from = e.end
	}
	return append(out, t.source[from:to]...)
}

func withoutCR(s string) string { return strings.ReplaceAll(s, "\r\n", "\n") }

// withLineEnds gives s the line ends of the file.
func (t *text) withLineEnds(s string) string {
	firstLine, _, _ := bytes.Cut(t.source, []byte("\n"))
	if !bytes.HasSuffix(firstLine, []byte("\r")) {
		return s
	}
	return strings.ReplaceAll(withoutCR(s), "\n", "\r\n")
}

// result returns the edited source. It runs gofmt, to sort imports and align columns, only if the file was formatted before.
func (t *text) result() []byte {
	edited := t.apply(0, len(t.source), t.edits)
	if !bytes.Equal(t.formatted(t.source), t.source) {
		return edited
	}
	return t.formatted(edited)
}

// formatted is gofmt, but keeps the file's line ends and byte-order mark. It leaves a syntax error for the type check to report.
func (t *text) formatted(source []byte) []byte {
	body := bytes.TrimPrefix(source, []byte("\uFEFF"))
	out, err := format.Source([]byte(withoutCR(string(body))))
	if err != nil {
		return source
	}
	return slices.Concat(source[:len(source)-len(body)], []byte(t.withLineEnds(string(out))))
}

func (t *text) lineStart(pos token.Pos) token.Pos {
	return t.file.Pos(bytes.LastIndexByte(t.source[:t.file.Offset(pos)], '\n') + 1)
}

// nextLine returns the start of the line after pos, or the end of the file.
func (t *text) nextLine(pos token.Pos) token.Pos {
	_, rest, _ := bytes.Cut(t.source[t.file.Offset(pos):], []byte("\n"))
	return t.file.Pos(len(t.source) - len(rest))
}

func (t *text) between(start, end token.Pos) string {
	return string(t.source[t.file.Offset(start):t.file.Offset(end)])
}

// indent returns the blanks at the start of the line of pos.
func (t *text) indent(pos token.Pos) string {
	line := t.between(t.lineStart(pos), pos)
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

func (t *text) startsLine(pos token.Pos) bool {
	return t.indent(pos) == t.between(t.lineStart(pos), pos)
}

// hasLineToItself reports whether only blanks share the lines of a range.
func (t *text) hasLineToItself(start, end token.Pos) bool {
	return t.startsLine(start) && strings.TrimSpace(t.between(end, t.nextLine(end))) == ""
}
