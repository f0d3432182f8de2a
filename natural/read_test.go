package natural_test

import (
	"encoding/binary"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

// wrap puts lineEnd after every width characters but the last.
func wrap(s string, width int, lineEnd string) string {
	var lines []string
	for ; len(s) > width; s = s[width:] {
		lines = append(lines, s[:width])
	}
	return strings.Join(append(lines, s), lineEnd)
}

func inUTF16(s string, order binary.AppendByteOrder) string {
	var b []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + s)) {
		b = order.AppendUint16(b, unit)
	}
	return string(b)
}

// streamsOf returns s in every encoding, delivered at once and byte by byte.
func streamsOf(s string) (streams []io.Reader) {
	for _, data := range []string{s, "\ufeff" + s, inUTF16(s, binary.LittleEndian), inUTF16(s, binary.BigEndian)} {
		streams = append(streams, strings.NewReader(data), iotest.DataErrReader(iotest.OneByteReader(strings.NewReader(data))))
	}
	return streams
}

func TestReadAccepts(t *testing.T) {
	want := natural.New(3).Pow(10000)
	digits := want.String()
	for _, s := range []string{
		digits, digits + "\n", digits + "\r\n", "\n \t\u00a0+000" + digits + "\u3000 \r\n\r\n\f",
		wrap(digits, 70, "\n"), wrap(digits, 1, "\r"), wrap(digits, 68, "\\\n") + "\n", wrap(digits, 68, " \\ \r\n  "), wrap(digits, 50, " \r\n\t"),
		"0x" + wrap(want.Text(16), 64, "\n"), wrap(digits, 3, "_"),
	} {
		for _, r := range streamsOf(s) {
			got, err := natural.Read(r)
			require.NoError(t, err)
			require.True(t, got == want, s[:100])
		}
	}
}

func TestReadIntAccepts(t *testing.T) {
	for want, texts := range map[int64][]string{
		-42:       {"−42", "\n −0x2a\n", "-42\x1a", "-42\r\n\x1a", "−4\n2"},
		-1234567:  {"-12\n345\n67", "-123\n456\n7", "−123\n456\n7", "-1234\n567", "  -123\n   456 \n7\n\n", "-1\\\n2345\\\n67", "-1_23\n4_56\n7"},
		-0xabcdef: {"-0xa\nbcde\nf", "-0xab\ncd\nef", "-0xa\nbcd\nef", "-0xa\nbc\nde\nf", "-0x_ab\ncd\nef", "-0xab\ncdef"},
	} {
		for _, s := range texts {
			for _, r := range streamsOf(s) {
				got, err := natural.ReadInt(r)
				require.NoError(t, err, s)
				assert.Equal(t, natural.NewInt(want), got, s)
			}
		}
	}
	got, err := natural.Read(strings.NewReader(inUTF16("42\r\n", binary.LittleEndian) + "\x1a"))
	require.NoError(t, err)
	assert.Equal(t, natural.New(42), got)
}

func TestReadErrors(t *testing.T) {
	for _, c := range []struct {
		text         string
		line, column int
		cause        string
	}{
		{"", 1, 1, "empty input"}, {" \n", 2, 1, "empty input"}, {"+\n5", 1, 2, "missing digits"}, {"0x", 1, 3, "missing digits"},
		{"1,234", 1, 2, "digit separator ','"}, {"12\r\n34\r\n5.0", 3, 2, "fraction"}, {"1e18", 1, 2, "'e' is not a digit"},
		{"Result:\n123", 1, 1, "title"}, {"123\n\n# end", 3, 1, "comment"}, {"12 apples", 1, 4, "'a' is not a digit"},
		{`"12"`, 1, 1, "quotation mark"}, {"１２", 1, 1, "ASCII"}, {"1.234567E+06", 1, 2, "fraction"},
		{"1 234", 1, 2, "white space between digits"}, {"\u00a01\u202f234", 1, 3, "white space between digits"},
		{"12\n\n34", 3, 1, "second number"}, {"12\n-34", 2, 1, "minus sign"}, {" -5", 1, 2, "minus sign on a natural"},
		{"12\\\n", 1, 3, "no digits on the next line"}, {"12\\", 1, 3, "no digits on the next line"}, {"12\\\n\n3", 1, 3, "no digits on the next line"},
		{"12\\34", 1, 3, "does not end its line"}, {"12\\\nx", 2, 1, "'x' is not a digit"}, {"1__2", 1, 2, "underscore"},
		{"1\n\ufeff2", 2, 1, "byte-order mark"}, {"1\x002\x00", 1, 2, "UTF-16 with no byte-order mark"}, {"1😀", 1, 2, "'😀' is not a digit"},
		{"8\n13\n21\n144\n", 2, 1, "longer than the one before"}, {"  8\n 13\n144", 2, 2, "to read a list, call Parse on each line"},
		{"13\r\n21\r\n144", 3, 1, "longer than the one before"}, {"144\n21\n13\n8", 3, 1, "too short"}, {"123\n456\n78\n901", 4, 1, "too short"},
		{"+12\n34\n567", 3, 1, "longer"}, {"+12\n3456", 2, 1, "longer"}, {"0xab\nc\nd", 3, 1, "too short"}, {"01\n2\n3", 3, 1, "too short"},
		{"12\\\n34\n56\\\n7", 3, 1, "no backslash continues"}, {"12\n34\\\n5", 2, 1, "no backslash continues"},
		{"−5", 1, 1, "minus sign on a natural"}, {"–5", 1, 1, "dash '–'"}, {"_42", 1, 1, "dc's minus sign"},
		{"\x1b[33m42\x1b[39m", 1, 1, "colour code"}, {"42\n\x1b[0m", 2, 1, "colour code"},
		{"4\x1a2", 1, 2, "Ctrl-Z"}, {"42\n\x1a\n", 2, 1, "Ctrl-Z"}, {"\x1a", 1, 1, "empty input"},
		{strings.Repeat("7", 5000) + "x", 1, 5001, "'x' is not a digit"},
	} {
		for _, r := range streamsOf(c.text) {
			got, err := natural.Read(r)
			var e *natural.ParseError
			require.ErrorAs(t, err, &e, c.text)
			assert.ErrorIs(t, err, natural.ErrSyntax)
			assert.Zero(t, got)
			assert.Equal(t, [2]int{c.line, c.column}, [2]int{e.Line, e.Column}, c.text)
			assert.Contains(t, e.Cause, c.cause, c.text)
		}
	}
}

func TestReadErrorMessages(t *testing.T) {
	digits := strings.Repeat("1234567890", 1000)
	for data, want := range map[string]natural.ParseError{
		"5\n" + digits + "," + digits:            {Offset: 10002, Excerpt: "…5678901234567890,123456789012345…", Cause: "digit separator ',' at line 2, column 10001"},
		inUTF16("5\n1,2\n", binary.BigEndian):    {Offset: 8, Excerpt: "1,2", Cause: "digit separator ',' at line 2, column 2"},
		inUTF16("12", binary.BigEndian) + "\x00": {Offset: 6, Excerpt: "12\ufffd", Cause: "invalid UTF-16 at line 1, column 3"},
		"\xff\xfe\x00\xd81\x00":                  {Offset: 2, Excerpt: "\ufffd1", Cause: "invalid UTF-16 at line 1, column 1"},
		"1\xa0234":                               {Offset: 1, Excerpt: "1\ufffd234", Cause: "invalid UTF-8 byte 0xa0 at line 1, column 2"},
	} {
		_, err := natural.Read(strings.NewReader(data))
		var e *natural.ParseError
		require.ErrorAs(t, err, &e)
		assert.Equal(t, want.Offset, e.Offset)
		assert.EqualError(t, err, `natural: parsing "`+want.Excerpt+`": `+want.Cause)
	}
	for _, negative := range []string{"-5", "−5"} {
		_, err := natural.Read(strings.NewReader(negative))
		assert.ErrorIs(t, err, natural.ErrNegative)
	}
}

func TestReadNeverReturnsPartOfANumber(t *testing.T) {
	for _, failure := range []error{errors.New("disk failure"), io.ErrUnexpectedEOF} {
		for _, start := range []string{"", "1", "123456", "123456\n", "12\\\n", "12\x1a"} {
			got, err := natural.Read(io.MultiReader(strings.NewReader(start), iotest.ErrReader(failure)))
			assert.Equal(t, failure, err)
			assert.Zero(t, got)
		}
	}
}

const blanks = `[\t\v\f \x{85}\pZ]*`

var (
	lineBreak  = regexp.MustCompile(`([0-9a-fA-F])` + blanks + `(\\` + blanks + `)?(\r\n|\r|\n)` + blanks + `([0-9a-fA-F])`)
	splitAfter = regexp.MustCompile(`^[+-]?0([bB]?[^0-9a-zA-Z_]|$)`)
)

var (
	anyLineEnd = regexp.MustCompile(`\r\n|\r|\n`)
	lead       = regexp.MustCompile(`^([+-]?)(0[xXoObB]_?)?`)
)

// couldBeWrapped tries every width at which the lines of a number might have been cut.
func couldBeWrapped(s string) bool {
	lines := anyLineEnd.Split(s, -1)
	if n := strings.Count(s, `\`); n > 0 || len(lines) == 1 {
		return n == len(lines)-1
	}
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
	}
	m := lead.FindStringSubmatch(s)
	return slices.ContainsFunc([]string{"", m[0], m[1], m[2]}, func(uncounted string) bool {
		return wrap(strings.Join(lines[1:], ""), len(lines[0])-len(uncounted), "\n") == strings.Join(lines[1:], "\n")
	})
}

func FuzzRead(f *testing.F) {
	addSeeds(f, "12\\\r\n 34\n", "1\n\n2", "\ufeff-0b1\r1", "\xff\xfe1\x00", "0\nb1", "1,234", "8\n13", "−0x1\n23\n4\x1a", "1\\\n2\n3")
	f.Fuzz(func(t *testing.T, s string) {
		got, err := natural.ReadInt(strings.NewReader(s))
		if err != nil {
			var e *natural.ParseError
			require.ErrorAs(t, err, &e)
			require.True(t, got.IsZero() && e.Offset <= len(s) && e.Line >= 1 && e.Column >= 1)
		}
		if !utf8.ValidString(s) || strings.HasPrefix(s, "\ufeff") {
			return
		}
		for _, r := range streamsOf(s) {
			other, otherErr := natural.ReadInt(r)
			require.Equal(t, got, other)
			require.Equal(t, err == nil, otherErr == nil)
		}
		// The oracle joins the lines, twice because matches overlap, and parses.
		s = strings.TrimSpace(strings.ReplaceAll(strings.TrimSuffix(s, "\x1a"), "−", "-"))
		joined := lineBreak.ReplaceAllString(lineBreak.ReplaceAllString(s, "$1$4"), "$1$4")
		want, wantErr := natural.ParseInt(joined)
		splitPrefix := prefixed.MatchString(joined) && splitAfter.MatchString(s) // a prefix stays with its first digit
		if wantErr == nil && (splitPrefix || !couldBeWrapped(s)) {
			require.Error(t, err)
			return
		}
		require.Equal(t, wantErr == nil, err == nil, err)
		require.Equal(t, want, got)
	})
}
