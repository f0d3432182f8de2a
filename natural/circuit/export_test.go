package circuit

import (
	"errors"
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
	verilogSize, dotSize := len(verilog(t, c, "m")), len(dot(t, c))
	for eighths := range 9 {
		assert.ErrorIs(t, c.WriteVerilog(new(fillingWriter((verilogSize-1)*eighths/8)), "m"), errFull)
		assert.ErrorIs(t, c.WriteDOT(new(fillingWriter((dotSize-1)*eighths/8))), errFull)
	}
}
