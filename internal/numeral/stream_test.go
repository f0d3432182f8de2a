package numeral

import (
	"context"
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
		_, err := Stream(t.Context(), c, Range{MaxBits: 100_000})
		var f *Fault
		require.ErrorAs(t, err, &f)
		assert.Equal(t, want, f.Kind)
	}
}

func TestLeadingZerosDoNotCountTowardTheLimit(t *testing.T) {
	w, err := Stream(t.Context(), io.MultiReader(io.LimitReader(endless('0'), 1<<20), strings.NewReader("\n0255")), Range{MaxBits: 8})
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
	w, err := Stream(t.Context(), r, Range{MaxBits: 8})
	require.NoError(t, err)
	assert.Equal(t, "5", w.Digits)
	assert.Equal(t, 1, r.reads)
}

// cancelAtEnd ends a context when the last of its text has been read.
type cancelAtEnd func()

func (c cancelAtEnd) Read([]byte) (int, error) {
	c()
	return 0, io.EOF
}

func TestJoiningLongDigitsNoticesCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := Stream(ctx, io.MultiReader(io.LimitReader(endless('1'), 2*pieceLength), cancelAtEnd(cancel)), Range{MaxBits: 1 << 20})
	require.Equal(t, context.Canceled, err)
}
