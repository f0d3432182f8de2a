package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTraceStopsAtTheLastLineThatFits(t *testing.T) {
	for _, line := range []string{"-trace mult 3 2", "-trace -unary mult 2 2"} {
		_, whole, _ := axioms(line)
		trace, _, _ := strings.Cut(whole, "result:")
		fits := ""
		for next := range strings.Lines(trace) {
			limit := len(fits+next) - 1
			status, stdout, stderr := axioms(fmt.Sprint(line, " -trace-limit ", limit))
			require.Equal(t, 1, status, line)
			require.Equal(t, fits, stdout, line)
			require.Equal(t, fmt.Sprintf("axioms: the trace stops here, as its next line would take it past %d bytes\n"+
				"Use -trace-limit to allow more bytes, or drop -trace to get only the result and the steps.\n", limit), stderr)
			fits += next
		}
		status, stdout, _ := axioms(fmt.Sprint(line, " -trace-limit ", len(trace)))
		assert.Zero(t, status, line)
		assert.Equal(t, whole, stdout, "the report does not count towards the limit")
	}
}

// Each trace is a few times the limit, so that losing the limit fails the test and fills no memory.
func TestTraceIsLimitedByDefault(t *testing.T) {
	if testing.Short() {
		t.Skip("builds megabytes of trace")
	}
	for line, empty := range map[string]bool{
		"-unary mult 40 40":                 false,
		"inc 0x" + strings.Repeat("f", 200): false,
		"-unary inc 1048576":                true, // the first line is too long
	} {
		status, stdout, stderr := axioms("-trace " + line)
		assert.Equal(t, 1, status, line)
		assert.Contains(t, stderr, "past 1048576 bytes", line)
		assert.LessOrEqual(t, len(stdout), 1<<20, line)
		assert.Equal(t, empty, stdout == "", line)
	}
}
