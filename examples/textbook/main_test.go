package main

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func textbook(line string) (status int, stdout, stderr string) {
	var out, errs strings.Builder
	status = run(strings.Fields(line), &out, &errs)
	return status, out.String(), errs.String()
}

// output returns what a line that must succeed prints.
func output(t *testing.T, line string) string {
	t.Helper()
	status, stdout, stderr := textbook(line)
	require.Zero(t, status, stderr)
	require.Empty(t, stderr)
	return stdout
}

// ones returns the largest number of n bits.
func ones(n uint) string { return natural.New(1).Lsh(n).SaturatingSub(natural.New(1)).String() }

func TestHelp(t *testing.T) {
	for _, line := range []string{"-h", "power 3 -help"} {
		assert.Regexp(t, `^usage: textbook [^%]*$`, output(t, line))
	}
}

func TestFailures(t *testing.T) {
	for _, c := range []struct {
		line, message string
		status        int
	}{
		{"", "no operation given", 2},
		{"toom 4 2", `unknown operation "toom"`, 2},
		{"power 4", "power takes two numbers, not 1", 2},
		{"schoolbook 4 five", "five", 2},
		{"power 2 -1", "-1 is not a natural number", 2},
		{"karatsuba -cutoff 2 -5 3", "-5 is not a natural number", 2},
		{"karatsuba -cutoff -2 5 3", `invalid value "-2" for flag -cutoff`, 2},
		{"karatsuba -cutoff few 5 3", `invalid value "few"`, 2},
		{"schoolbook -cutoff 1 5 3", "-cutoff is only for karatsuba", 2},
		{"schoolbook 1 " + ones(513), "up to 512 bits, not 513", 1},
		{"schoolbook " + ones(513) + " 1", "up to 512 bits, not 513", 1},
		{"karatsuba 1 " + ones(4097), "up to 4096 bits, not 4097", 1},
		{"karatsuba " + ones(4097) + " 1", "up to 4096 bits, not 4097", 1},
		{"power 1 " + ones(257), "up to 256 bits, not 257", 1},
		{"power 3 524289", "exponents up to 524288", 1},
		{"power 2 18446744073709551617", "exponents up to 524288", 1},
	} {
		status, stdout, stderr := textbook(c.line)
		assert.Equal(t, c.status, status, c.line)
		assert.Contains(t, stderr, c.message, c.line)
		assert.Empty(t, stdout, c.line)
	}
}

func TestReportsAtTheLimitsFitATerminal(t *testing.T) {
	if testing.Short() {
		t.Skip("takes millions of bit operations")
	}
	for _, line := range []string{
		"schoolbook " + ones(maxSchoolbookBits) + " " + ones(maxSchoolbookBits),
		"karatsuba -cutoff 23 " + ones(maxKaratsubaBits) + " " + ones(24),
		"power 1 " + ones(maxExponentBits),
		"power 3 524288",
		"power " + ones(maxPowerBits) + " 1",
	} {
		assert.Less(t, len(output(t, line)), 1<<20, "%.40s", line)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("disk full") }

func TestFailedWrite(t *testing.T) {
	var stderr strings.Builder
	assert.Equal(t, 1, run([]string{"power", "3", "15"}, fullDisk{}, &stderr))
	assert.Equal(t, "textbook: disk full\n", stderr.String())
}
