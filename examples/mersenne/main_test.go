package main

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/internal/ntt"
	"example.com/bignum/internal/test/effort"
)

// The digests are of GMP's output.
func TestDigitsOfKnownPrimes(t *testing.T) {
	if testing.Short() {
		t.Skip("millions of digits")
	}
	digests := map[string]string{"6972593": "d4759143b8f2d0fa2444d8d2656b49f675996b8fc3a00c18f965ad9552eeca2d"}
	if effort.Exhaustive() && ntt.Kernels() != "portable" {
		digests["136279841"] = "55fbaaba02ba3b45c77e55d749078eacb1f1bac06d19337501aeae6bbfb03a68"
	}
	for p, want := range digests {
		t.Run(p, func(t *testing.T) {
			hash, stderr := sha256.New(), new(strings.Builder)
			assert.Zero(t, command.Run(t.Context(), []string{"-digits", p}, hash, stderr, nil))
			assert.Equal(t, want, fmt.Sprintf("%x", hash.Sum(nil)))
			assert.Empty(t, stderr.String())
		})
	}
}

func TestSummary(t *testing.T) {
	for p, want := range map[string]string{
		"0":   "digits: 1\nfirst:  0\nlast:   0\n",
		"127": "digits: 39\nfirst:  170141183460469231731687303715\nlast:   460469231731687303715884105727\n",
	} {
		var stdout, stderr strings.Builder
		assert.Zero(t, command.Run(t.Context(), []string{p}, &stdout, &stderr, nil))
		assert.Contains(t, stdout.String(), want)
		assert.NotContains(t, stdout.String(), "prime")
	}
}

// interrupter cancels at the first sign of progress.
type interrupter struct {
	strings.Builder
	cancel func()
}

func (w *interrupter) Write(p []byte) (int, error) {
	w.cancel()
	return w.Builder.Write(p)
}

func TestProgressAndInterruption(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var stdout, stderr strings.Builder
	progress := &interrupter{cancel: cancel}
	assert.Equal(t, 130, command.Run(ctx, []string{"-digits", "1000000"}, &stdout, &stderr, progress))
	assert.Regexp(t, `^\rconverting to decimal: +\d+\.\d%.*\r +\r$`, progress.String())
	assert.Equal(t, "mersenne: interrupted\n", stderr.String())
	assert.Empty(t, stdout.String())
}

func TestBadArguments(t *testing.T) {
	for _, args := range [][]string{{"x"}, {"-5"}, {"1.5"}, {""}, {"3", "4"}, {"7", "-digits"}, {"17179869184"},
		{"-test"}, {"-test", "0"}, {"-test", "1"}, {"-test", "-digits", "7"}} {
		var stdout, stderr strings.Builder
		assert.Equal(t, 2, command.Run(t.Context(), args, &stdout, &stderr, nil), args)
		assert.Contains(t, stderr.String(), "usage:")
		assert.Empty(t, stdout.String())
	}
}

// The exponents of the Mersenne primes are sequence A000043 in the OEIS.
func TestVerdicts(t *testing.T) {
	primes := []int{2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279, 2203, 2281, 3217, 4253, 4423}
	exponents := []int{1277, 1279, 2203, 2207, 2281, 3217, 4253, 4421, 4423}
	for p := 2; p < 620; p++ {
		exponents = append(exponents, p)
	}
	for _, p := range exponents {
		want := "composite\n"
		if slices.Contains(primes, p) {
			want = "prime\n"
		}
		var stdout, stderr strings.Builder
		assert.Zero(t, command.Run(t.Context(), []string{"-test", fmt.Sprint(p)}, &stdout, &stderr, nil))
		assert.Equal(t, want, stdout.String()+stderr.String(), p)
	}
}

func TestAnInterruptedTestGivesNoVerdict(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var stdout, stderr strings.Builder
	progress := &interrupter{cancel: cancel}
	assert.Equal(t, 130, command.Run(ctx, []string{"-test", "6972593"}, &stdout, &stderr, progress))
	assert.Regexp(t, `^\rtesting: +0\.0%\r +\r$`, progress.String())
	assert.Equal(t, "mersenne: interrupted\n", stderr.String())
	assert.Empty(t, stdout.String())
}
