package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func axioms(line string) (status int, stdout, stderr string) {
	var out, errs strings.Builder
	status = run(strings.Fields(line), &out, &errs)
	return status, out.String(), errs.String()
}

func TestResultsAndSteps(t *testing.T) {
	for line, want := range map[string]string{
		"mult 182 217":         "result: 39494\nsteps: 65\n",
		"plus 0xb6 0b11011001": "result: 399\nsteps: 13\n",
		"inc 7":                "result: 8\nsteps: 4\n",
		"mult 0 5":             "result: 0\nsteps: 6\n",
		"-unary inc 7":         "result: 8\nsteps: 1\n",
		"plus -unary 3 4":      "result: 7\nsteps: 5\n",
		"mult 3 4 -unary":      "result: 12\nsteps: 21\n",
		"-h":                   "usage: ",
	} {
		status, stdout, stderr := axioms(line)
		assert.Zero(t, status, line)
		assert.True(t, strings.HasPrefix(stdout, want), "%s: %s", line, stdout)
		assert.Empty(t, stderr, line)
	}
}

func TestTrace(t *testing.T) {
	_, stdout, _ := axioms("-trace inc 1")
	assert.Equal(t, `        (Inc [nil.1])
Inc2  = [(Inc nil).0]
Inc3  = [[nil.1].0]
result: 2
steps: 2
       1  Inc2: (Inc [X.1]) = [(Inc X).0]
       1  Inc3: (Inc nil) = [nil.1]
`, stdout)
}

func TestFailures(t *testing.T) {
	for _, c := range []struct {
		line, message string
		status        int
	}{
		{"", "no operation given", 2},
		{"div 4 2", `unknown operation "div"`, 2},
		{"mult 4", "mult takes two numbers, not 1", 2},
		{"inc 4 5", "inc takes one number, not 2", 2},
		{"plus 4 five", "five", 2},
		{"plus 4 -5", "-5 is not a natural number", 2},
		{"plus 4 -unary -5", "-5 is not a natural number", 2},
		{"-fast inc 1", "not defined: -fast", 2},
		{"-limit 0 inc 1", "-limit must be at least 1", 2},
		{"-trace-limit 0 inc 1", "-trace-limit must be at least 1", 2},
		{"-prove div", `unknown operation "div"`, 2},
		{"-prove plus 2 3", "-prove takes at most one operation, and no numbers", 2},
		{"-prove plus mult", "-prove takes at most one operation, and no numbers", 2},
		{"-prove -unary", "takes no other flags", 2},
		{"-prove plus -trace", "takes no other flags", 2},
		{"-prove=false plus", "plus takes two numbers, not 0", 2},
		{"-limit 64 mult 182 217", "not finished after 64 steps\nUse -limit to allow more steps.\n", 1},
		{"-unary inc 99999999999999999999", "-unary takes numbers up to 1048576", 1},
	} {
		status, stdout, stderr := axioms(c.line)
		assert.Equal(t, c.status, status, c.line)
		assert.Contains(t, stderr, c.message, c.line)
		assert.Empty(t, stdout, c.line)
	}
}
