package main

import (
	"encoding/xml"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural/circuit"
)

func multiplier(line string) (status int, stdout, stderr string) {
	var out, errs strings.Builder
	status = run(strings.Fields(line), &out, &errs)
	return status, out.String(), errs.String()
}

func output(t *testing.T, line string) string {
	t.Helper()
	status, stdout, stderr := multiplier(line)
	require.Zero(t, status, "%s: %s", line, stderr)
	require.Empty(t, stderr, line)
	return stdout
}

func TestTableHasEveryDesign(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(output(t, "-bits 8")), "\n")
	require.Len(t, lines, 1+len(circuit.Names()))
	for i, name := range circuit.Names() {
		assert.Equal(t, name, strings.Fields(lines[1+i])[0])
	}
	assert.Equal(t, strings.Fields("array 320 40 168 48 104 0 0 48 8 20 8"), strings.Fields(lines[1]))
}

func TestOneDesign(t *testing.T) {
	for _, name := range circuit.Names() {
		one := "-bits 4 -design " + name
		assert.Contains(t, output(t, one+" -verilog"), "module multiplier (\n  input [3:0] a,\n  input [3:0] b,\n  output [7:0] p\n);")
		assert.Regexp(t, `^digraph `, output(t, one+" -dot"))
		assert.Regexp(t, `^aig \d+ 8 0 8 `, output(t, one+" -aiger"))
		assert.Regexp(t, `^\d+ \d+\n2 4 4\n1 8\n\n`, output(t, one+" -bristol"))
		assert.Regexp(t, `(?s)products.*reduction.*final adder.*total`, output(t, one))
	}
	assert.Regexp(t, `total +16 +7 `, output(t, "-bits 3 -popcount -synchronous"))
}

func TestWidthsSignsAndModules(t *testing.T) {
	for flags, want := range map[string]string{
		"-design dadda -bits 5x3 -module m53": "module m53 (\n  input [4:0] a,\n  input [2:0] b,\n  output [7:0] p\n",
		"-design dadda -bits 2×3 -signed":     "(\n  input signed [1:0] a,\n  input signed [2:0] b,\n  output signed [4:0] p\n",
		"-design dadda -bits 0x3":             "(\n  input [2:0] a,\n  input [2:0] b,\n",
		"-popcount -bits 3":                   "module popcount (",
		"-popcount -bits 3 -module ones":      "module ones (",
	} {
		assert.Contains(t, output(t, "-verilog "+flags), want, flags)
	}
}

func TestProve(t *testing.T) {
	assert.Equal(t, "proved\n", output(t, "-bits 12x9 -design smallest -signed -prove"))
	assert.Equal(t, "proved\n", output(t, "-bits 20 -popcount -prove"))
	assert.Equal(t, output(t, "-bits 9")+"proved\n", output(t, "-bits 9 -prove"))

	status, stdout, stderr := multiplier("-bits 9 -design dadda -bristol -prove")
	assert.Zero(t, status)
	assert.Equal(t, output(t, "-bits 9 -design dadda -bristol"), stdout)
	assert.Equal(t, "proved\n", stderr)

	if !testing.Short() {
		status, stdout, stderr = multiplier("-bits 600 -design array -verilog -prove")
		assert.Equal(t, 1, status)
		assert.Empty(t, stdout)
		assert.Contains(t, stderr, "neither proved nor disproved")
	}
}

func TestDiagramAsText(t *testing.T) {
	assert.Equal(t, `7 × 5 by carry-shower

      1 1 1   a = 7

      1 0 1   b = 5

  1 0 1 1 1   to add: height 3
    1 0 0
      1

  0 1 0 1 1   after round 1: height 2
  1 1 0

1 0 0 0 1 1   p = 35
`, output(t, "7 5"))

	for line, want := range map[string]string{
		"182 217":                        `(?s)height 8.*height 4.*height 3.*height 2.*1 0 0 1 1 0 1 0 0 1 0 0 0 1 1 0   p = 39494\n$`,
		"0xb6 217 -design dadda":         `(?s)^182 × 217 by dadda\n.*height 8.*height 6.*p = 39494\n$`,
		"-signed -8 -design smallest -1": `(?s)^-8 × -1 by smallest, in two's complement, modulo 2\^5\nA row that is subtracted.*\n0 1 0 0 0   p = 8\n$`,
		"-bits 4x2 0 0 -prove":           `\n0 0 0 0 0 0   p = 0\nproved\n$`,
		"-popcount 182":                  `(?s)height 8.*count = 5\n$`,
	} {
		assert.Regexp(t, want, output(t, line))
	}
}

func TestSVGHasADotForEachDigitOfTheText(t *testing.T) {
	var picture struct {
		Panels []struct {
			Dots []struct {
				X    int    `xml:"cx,attr"`
				Y    int    `xml:"cy,attr"`
				Fill string `xml:"fill,attr"`
			} `xml:"circle"`
		} `xml:"g"`
	}
	svg := output(t, "182 217 -svg")
	require.NoError(t, xml.Unmarshal([]byte(svg), &picture))
	panels := strings.Split(output(t, "182 217"), "\n\n")[1:]
	require.Len(t, picture.Panels, len(panels))
	for i, panel := range picture.Panels {
		lines, digits := strings.Split(panels[i], "\n"), 0
		for _, line := range lines {
			digits += len(strings.Fields(line[:min(len(line), 2*16)]))
		}
		require.Len(t, panel.Dots, digits)
		for _, dot := range panel.Dots {
			digit := lines[(dot.Y-panel.Dots[0].Y)/pitch][2*(dot.X/pitch-1)]
			assert.Equal(t, digit == '1', dot.Fill == inkColor)
		}
	}

	documented, err := os.ReadFile("../../docs/dot-diagram.svg")
	require.NoError(t, err)
	assert.Equal(t, svg, strings.ReplaceAll(string(documented), "\r\n", "\n"), "docs/dot-diagram.svg is out of date")
}

func TestBadOptionsWriteNothing(t *testing.T) {
	for line, message := range map[string]string{
		"-bits 0":                           "limit of 2048",
		"-bits -1":                          "limit of 2048",
		"-bits 8x3000":                      "limit of 2048",
		"-design booth":                     "is not one of array",
		"-verilog":                          "-verilog needs -design",
		"-design array -verilog -dot":       "one of -verilog and -dot",
		"-design array -bristol -aiger":     "one of -aiger and -bristol",
		"-design array -popcount":           "one of -popcount and ",
		"-popcount -signed":                 "one unsigned operand",
		"-popcount -bits 3x4":               "one unsigned operand",
		"-popcount 1 2":                     "takes one number, not 2",
		"-design array -module m":           "-module needs -verilog",
		"-design array -verilog -module 8x": "not a Verilog identifier",
		"dadda":                             "unexpected argument",
		"182":                               "two numbers, not 1",
		"-5 7":                              "needs -signed",
		"-svg":                              "-svg needs numbers",
		"-dot 3 4":                          "takes no numbers",
		"-bits 4 182 3":                     "a is outside the range of 4 unsigned bits",
		"-bits 2048 1 1":                    "limit is 256",
	} {
		status, stdout, stderr := multiplier(line)
		assert.Equal(t, 1, status, line)
		assert.Contains(t, stderr, message, line)
		assert.Empty(t, stdout, line)
	}
	for _, line := range []string{"-bits 8x", "-bits x8", "-bits 1x2x3", "-bits eight", "-fast"} {
		status, stdout, stderr := multiplier(line)
		assert.Equal(t, 2, status, line)
		assert.Contains(t, stderr, "usage:", line)
		assert.Empty(t, stdout, line)
	}
}
