package circuit

import (
	"bufio"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func verilog(t *testing.T, c *Circuit, module string) string {
	t.Helper()
	var text strings.Builder
	require.NoError(t, c.WriteVerilog(&text, module))
	return text.String()
}

func TestModuleNames(t *testing.T) {
	c := multiplier(t, 2, 2, Design{})
	for _, name := range []string{"m", "_", "Module", "mul_8x8$1", strings.Repeat("m", 1024)} {
		assert.Contains(t, verilog(t, c, name), "module "+name+" (")
	}
	for _, name := range []string{"", "8x8", "$m", "carry-shower", "a b", "m\n", "m(); endmodule", "é", `\m `, "module", "xor", "logic", strings.Repeat("m", 1025)} {
		var text strings.Builder
		assert.ErrorIs(t, c.WriteVerilog(&text, name), ErrModuleName, "%q", name)
		assert.Empty(t, text.String())
	}
}

var errFull = errors.New("disk full")

// A fillingWriter fails once it has taken that many bytes.
type fillingWriter int

func (w *fillingWriter) Write(p []byte) (int, error) {
	n := min(len(p), int(*w))
	*w -= fillingWriter(n)
	if n < len(p) {
		return n, errFull
	}
	return n, nil
}

func TestExportsReportWriteErrors(t *testing.T) {
	c := multiplier(t, 12, 12, Design{})
	for name, write := range map[string]func(io.Writer) error{
		"Verilog": func(w io.Writer) error { return c.WriteVerilog(w, "m") },
		"DOT":     c.WriteDOT, "AIGER": c.WriteAIGER, "Bristol": c.WriteBristol,
		"bare DOT": func(w io.Writer) error { return c.writeBareGraph(bufio.NewWriter(w)) },
	} {
		var whole strings.Builder
		require.NoError(t, write(&whole), name)
		for eighths := range 9 {
			assert.ErrorIs(t, write(new(fillingWriter((whole.Len()-1)*eighths/8))), errFull, name)
		}
	}
}

func TestVerilogDeclaresSignedPorts(t *testing.T) {
	assert.Contains(t, verilog(t, signedMultiplier(t, 3, 2, Design{}), "m"),
		"(\n  input signed [2:0] a,\n  input signed [1:0] b,\n  output signed [4:0] p\n);")
}
