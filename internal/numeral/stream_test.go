package numeral

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The forms themselves are tested, and fuzzed, through package natural.

type endless byte

func (c endless) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = byte(c)
	}
	return len(p), nil
}

func TestEndlessStreamsAreRefused(t *testing.T) {
	for c, want := range map[endless]Kind{'7': TooLarge, 0: Syntax, 'x': Syntax, '-': Negative} {
		_, err := Stream(c, Range{MaxBits: 100_000})
		var f *Fault
		require.ErrorAs(t, err, &f)
		assert.Equal(t, want, f.Kind)
	}
}

func TestLeadingZerosDoNotCountTowardTheLimit(t *testing.T) {
	w, err := Stream(io.MultiReader(io.LimitReader(endless('0'), 1<<20), strings.NewReader("\n0255")), Range{MaxBits: 8})
	require.NoError(t, err)
	assert.Equal(t, Whole{Base: 10, Digits: "255"}, w)
}

// terminal ends once, and would then deliver more.
type terminal struct{ reads int }

func (r *terminal) Read(p []byte) (int, error) {
	r.reads++
	return copy(p, "5"), io.EOF
}

func TestNothingIsReadAfterTheEnd(t *testing.T) {
	r := new(terminal)
	w, err := Stream(r, Range{MaxBits: 8})
	require.NoError(t, err)
	assert.Equal(t, "5", w.Digits)
	assert.Equal(t, 1, r.reads)
}
