package circuit

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func aiger(t *testing.T, c *Circuit) []byte {
	t.Helper()
	var file bytes.Buffer
	require.NoError(t, c.WriteAIGER(&file))
	return file.Bytes()
}

// 6 = 4∧2 is the carry, and 12 = ¬10∧¬8 the sum, from 8 = 4∧2 and 10 = ¬4∧¬2.
func TestAIGEROfAHalfAdder(t *testing.T) {
	assert.Equal(t, "aig 6 2 0 2 4\n12\n6\n\x02\x02\x04\x02\x05\x02\x01\x02i0 x[0]\ni1 x[1]\no0 count[0]\no1 count[1]\n",
		string(aiger(t, popCount(t, 2, false))))
}

func TestYosysReadsTheAIGERBack(t *testing.T) {
	needTools(t, "yosys")
	all := append(exhibits(t, 7, 6), exhibit{"32 bits", multiplier(t, 32, 32, named(t, "smallest")), product})
	for _, e := range all {
		t.Run(e.name, func(t *testing.T) {
			// Yosys names a port after each symbol.
			script, want := "read_aiger -module_name exported circuit.aig\n", ""
			for _, operands := range sampleCases(e.circuit, 5)[1:] {
				script += "eval"
				for p, port := range e.circuit.inputs {
					for i := range port.Width {
						script += fmt.Sprintf(" -set \\%s[%d] %d", port.Name, i, operands[p].Bit(i))
					}
				}
				for i := range e.circuit.results {
					script += fmt.Sprintf(" -show \\%s[%d]", e.circuit.output, i)
					want += fmt.Sprint(e.want(operands).Bit(i))
				}
				script += "\n"
			}
			w := newWorkbench(t, "")
			require.NoError(t, os.WriteFile(filepath.Join(string(w), "circuit.aig"), aiger(t, e.circuit), 0o600))
			require.NoError(t, os.WriteFile(filepath.Join(string(w), "script.ys"), []byte(script), 0o600))
			var got strings.Builder
			for _, match := range regexp.MustCompile(`Eval result: .* = 1'([01])\.`).FindAllStringSubmatch(w.run(t, "yosys", "script.ys"), -1) {
				got.WriteString(match[1])
			}
			assert.Equal(t, want, got.String())
		})
	}
}
