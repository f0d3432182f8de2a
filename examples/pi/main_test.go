package main

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/examples/internal/digits"
)

func output(t *testing.T, args ...string) string {
	var stdout, stderr strings.Builder
	require.Zero(t, command.Run(t.Context(), args, &stdout, &stderr, nil))
	require.Empty(t, stderr.String())
	return stdout.String()
}

// The digest is of PARI/GP's output.
func TestAMillionDecimals(t *testing.T) {
	if testing.Short() {
		t.Skip("a million digits")
	}
	assert.Equal(t, "b50ea720602439dcb8a56265b75fadfa4d0a0fbd46d9705693dde14b8a053fb0",
		fmt.Sprintf("%x", sha256.Sum256([]byte(output(t, "-digits", "1000000")))))
}

// Six nines follow decimal 761, so a few guard digits leave a doubt there.
func TestDecimalsAreCut(t *testing.T) {
	all := output(t, "-digits", "1000")
	require.Equal(t, "999999", all[2+761:][:6])
	for _, n := range []int{0, 1, 4, 13, 14, 15, 28, 760, 761, 762, 766, 767} {
		assert.Equal(t, all[:2+n]+"\n", output(t, "-digits", strconv.Itoa(n)))
	}
	for n := range uint64(800) {
		pi, err := decimals(t.Context(), n, 1, new(digits.Stages))
		require.NoError(t, err)
		require.Equal(t, "3"+all[2:2+n], pi.String())
	}
}

func TestSummary(t *testing.T) {
	assert.Contains(t, output(t, "50"), "digits: 51\nfirst:  3.1415926535897932384626433832\nlast:   264338327950288419716939937510\nSeries: ")
}

func TestProgressRisesAndCancellationEndsTheSeries(t *testing.T) {
	for _, workers := range []int{1, 2, 3} {
		shares := []float64{0}
		whole, err := sum(t.Context(), 0, 5000, plan{workers: workers, progress: func(done float64) { shares = append(shares, done) }})
		require.NoError(t, err)
		assert.True(t, whole == quick(0, 5000))
		assert.IsIncreasing(t, shares)
		assert.InDelta(t, 1, shares[len(shares)-1], 1e-9)

		ctx, cancel := context.WithCancel(t.Context())
		_, err = sum(ctx, 0, 1<<26, plan{workers: workers, progress: func(float64) { cancel() }})
		assert.ErrorIs(t, err, context.Canceled)
	}
}

func TestTooManyDecimalsAreRefused(t *testing.T) {
	assert.Equal(t, 2, command.Run(t.Context(), []string{fmt.Sprint(command.Most + 1)}, io.Discard, io.Discard, nil))
}
