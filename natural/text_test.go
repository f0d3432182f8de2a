package natural_test

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

type writerFunc func(p []byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

func written(write func(w io.Writer) (int64, error)) (string, error) {
	var text strings.Builder
	n, err := write(&text)
	if n != int64(text.Len()) {
		return "", errors.New("a wrong count")
	}
	if err != nil {
		return "", err
	}
	return text.String(), nil
}

func TestWriteTextOfSeveralPieces(t *testing.T) {
	if testing.Short() {
		t.Skip("millions of digits")
	}
	x := randomNatural(1, 300_000).Int().Neg()
	for _, base := range []int{10, 8, 7} {
		got, err := written(func(w io.Writer) (int64, error) { return x.WriteText(w, base) })
		require.NoError(t, err)
		require.True(t, got == x.Text(base), base)
	}
}

func TestWriteTextReportsWhatWasWritten(t *testing.T) {
	full := errors.New("full")
	for _, x := range []nat{natural.New(12345), natural.New(1).Lsh(200), natural.New(1).Lsh(3 << 21)} {
		failing := writerFunc(func([]byte) (int, error) { return 1, full })
		n, err := x.WriteText(failing, 2)
		assert.True(t, n == 1 && errors.Is(err, full))

		n, err = budget{Progress: func(done float64) { assert.Less(t, done, 1.0) }}.WriteText(t.Context(), failing, x, 2)
		assert.True(t, n == 1 && errors.Is(err, full))

		_, err = x.WriteText(writerFunc(func([]byte) (int, error) { return 0, nil }), 2)
		assert.ErrorIs(t, err, io.ErrShortWrite)

		assert.PanicsWithValue(t, natural.ErrSyntax, func() {
			_, _ = budget{}.WriteText(t.Context(), writerFunc(func([]byte) (int, error) { panic(natural.ErrSyntax) }), x, 2)
		}, "the writer's panic is the caller's")

		_, err = budget{}.WriteText(t.Context(), io.Discard, x, 63)
		assert.ErrorIs(t, err, natural.ErrArgument)
	}
}

func TestCancelledWriteTextWritesNoMore(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var pieces []int64
	n, err := budget{}.WriteText(ctx, writerFunc(func(p []byte) (int, error) {
		cancel()
		pieces = append(pieces, int64(len(p)))
		return len(p), nil
	}), natural.New(1).Lsh(3<<21), 2)
	assert.ErrorIs(t, err, context.Canceled)
	assert.Equal(t, []int64{n}, pieces)
}
