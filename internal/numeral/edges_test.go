package numeral

import (
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func streamFault(t *testing.T, text string, maxBits int) *Fault {
	t.Helper()
	_, err := Stream(t.Context(), strings.NewReader(text), Range{MaxBits: maxBits})
	var f *Fault
	require.ErrorAs(t, err, &f, "%q", text)
	return f
}

func TestOneStrayByteAfterADecimalIsAFault(t *testing.T) {
	for _, s := range []string{"12x", "1.0x", "1e2x", "1e2."} {
		_, err := Scientific(s)
		var f *Fault
		require.ErrorAs(t, err, &f, s)
		assert.Equal(t, len(s)-1, f.Offset, s)
	}
}

func TestStreamStopsAtTheFirstDigitThatSurelyPassesTheLimit(t *testing.T) {
	w, err := Stream(t.Context(), strings.NewReader("100"), Range{MaxBits: 7})
	require.NoError(t, err)
	assert.Equal(t, "100", w.Digits)
	assert.Equal(t, TooLarge, streamFault(t, "100", 6).Kind)
}

func TestStreamReadsEveryPrefix(t *testing.T) {
	for prefix, base := range map[string]int{"0b": 2, "0B": 2, "0o": 8, "0O": 8, "0": 10, "0x": 16, "0X": 16} {
		w, err := Stream(t.Context(), strings.NewReader(prefix+"10"), Range{MaxBits: 8})
		require.NoError(t, err)
		assert.Equal(t, Whole{Base: base, Digits: "10"}, w, prefix)
	}
}

func TestCharactersThatAreEasilyMistaken(t *testing.T) {
	const one16 = "\xff\xfe1\x00"
	for text, want := range map[string][2]string{
		"1\ufffd":                       {"'\ufffd' is not a digit in base 10", "1\ufffd"},
		"1ı":                            {"'ı' is not a digit in base 10", "1ı"}, // its low byte is the digit 1
		one16 + "\x31\x01":              {"'ı' is not a digit in base 10", "1ı"},
		one16 + "\x3d\xd8\x00\xde2\x00": {"'😀' is not a digit in base 10", "1😀2"},
		one16 + "\x3d\xd8\x00":          {"invalid UTF-16", "1\ufffd\ufffd"},
	} {
		f := streamFault(t, text, 64)
		assert.Equal(t, want, [2]string{f.Cause, f.Excerpt}, "%q", text)
	}
}

func TestExcerptMarksEachCutAndSplitsNoCharacter(t *testing.T) {
	side, faces := strings.Repeat("7", reach), strings.Repeat("😀", reach/4)
	assert.Equal(t, side+side, Excerpt(side+side, reach))
	assert.Equal(t, "…"+side+side+"…", Excerpt("1"+side+side+"1", 1+reach))
	for _, pad := range []string{"7", "77", "777"} {
		want := faces + pad + pad + faces
		assert.Equal(t, "…"+want+"…", Excerpt("😀"+want+"😀", len("😀"+faces+pad)))
	}
}

func TestStreamQuotesALongLineWithoutKeepingIt(t *testing.T) {
	for n := range 20 * reach {
		text := strings.Repeat("7", n) + "x" + strings.Repeat("8", n)
		assert.Equal(t, Excerpt(text, n), streamFault(t, text, 1<<20).Excerpt, "%d digits at once", n)

		for _, r := range "7😀" {
			before := strings.Repeat(string(r), n)
			c := open(t.Context(), iotest.OneByteReader(strings.NewReader(before+"x")))
			for c.take(r) {
				require.Less(t, len(c.line), 18*reach)
			}
			assert.Equal(t, Excerpt(before+"x", len(before)), c.excerpt(), "%d of %q, one at a time", n, r)
		}
	}
}
