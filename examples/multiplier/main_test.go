package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural/circuit"
)

func output(t *testing.T, o options) string {
	t.Helper()
	var out strings.Builder
	require.NoError(t, run(&out, o, nil))
	return out.String()
}

func TestTableHasEveryDesign(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(output(t, options{bits: 8})), "\n")
	require.Len(t, lines, 1+len(circuit.Names()))
	for i, name := range circuit.Names() {
		assert.Equal(t, name, strings.Fields(lines[1+i])[0])
	}
	assert.Equal(t, strings.Fields("array 320 40 168 48 104 0 0 48 8 20 8"), strings.Fields(lines[1]))
}

func TestOneDesign(t *testing.T) {
	for _, name := range circuit.Names() {
		assert.Contains(t, output(t, options{bits: 4, design: name, verilog: true}),
			"module multiplier (\n  input [3:0] a,\n  input [3:0] b,\n  output [7:0] p\n);")
		assert.Regexp(t, `^digraph `, output(t, options{bits: 4, design: name, dot: true}))
		assert.Regexp(t, `(?s)products.*reduction.*final adder.*total`, output(t, options{bits: 4, design: name}))
	}
	assert.Regexp(t, `total +16 +7 `, output(t, options{bits: 3, popCount: true, synchronous: true}))
}

func TestBadOptionsWriteNothing(t *testing.T) {
	var out strings.Builder
	for message, o := range map[string]options{
		"limit of 2048":         {bits: 0},
		"is not one of array":   {bits: 8, design: "booth"},
		"need -design":          {bits: 8, verilog: true},
		"one of -verilog and":   {bits: 8, design: "array", verilog: true, dot: true},
		"one of -popcount and ": {bits: 8, design: "array", popCount: true},
	} {
		assert.ErrorContains(t, run(&out, o, nil), message)
	}
	assert.ErrorContains(t, run(&out, options{bits: 8}, []string{"dadda"}), "unexpected argument")
	assert.Empty(t, out.String())
}
