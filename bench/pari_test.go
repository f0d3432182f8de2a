package bench

import (
	"bufio"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// pari is a running PARI/GP on one thread.
type pari struct {
	tb  testing.TB
	in  io.Writer
	out *bufio.Reader
}

func startPARI(tb testing.TB) pari {
	if _, err := exec.LookPath("gp"); err != nil {
		tb.Skip("needs the command gp, from Debian's pari-gp")
	}
	command := exec.Command("gp", "-q", "-f", "-s", "1000000000", "-D", "nbthreads=1", "-D", "recover=0")
	in, err := command.StdinPipe()
	require.NoError(tb, err)
	out, err := command.StdoutPipe()
	require.NoError(tb, err)
	require.NoError(tb, command.Start())
	tb.Cleanup(func() {
		require.NoError(tb, in.Close())
		require.NoError(tb, command.Wait())
	})
	return pari{tb, in, bufio.NewReader(out)}
}

// ask runs a line that prints one line, and returns that.
func (p pari) ask(line string) string {
	_, err := fmt.Fprintln(p.in, line)
	require.NoError(p.tb, err)
	answer, err := p.out.ReadString('\n')
	require.NoError(p.tb, err)
	return strings.TrimSpace(answer)
}
