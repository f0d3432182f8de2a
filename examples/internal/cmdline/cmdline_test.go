package cmdline_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/examples/internal/cmdline"
)

func TestRun(t *testing.T) {
	const usage = "usage: 100% made up\n"
	refusal := func(reason string) string { return "echo: " + reason + "\n\n" + usage }
	for line, want := range map[string]struct {
		status         int
		stdout, stderr string
	}{
		"one 7":            {0, "{one 7 0} 0", ""},
		"-n 3 two 0x10 2":  {0, "{two 16 2} 3", ""},
		"two 1 -n 3 2":     {0, "{two 1 2} 3", ""},
		"two 1 2 -n=3":     {0, "{two 1 2} 3", ""},
		"one -h -5":        {0, usage, ""},
		"one 0":            {1, "", "echo: zero\n"},
		"one -5":           {2, "", refusal("-5 is not a natural number")},
		"one -n 3 -5":      {2, "", refusal("-5 is not a natural number")},
		"one 5 -n -3":      {2, "", refusal("-n is negative")},
		"one 5 -m":         {2, "", refusal("flag provided but not defined: -m")},
		"two 5":            {2, "", refusal("two takes two numbers, not 1")},
		"-n 3":             {2, "", refusal("no operation given")},
		"three 1 2 3 -n 3": {2, "", refusal(`unknown operation "three"`)},
	} {
		flags := cmdline.NewFlags()
		n := flags.Int("n", 0, "")
		echo := cmdline.Command{
			Name: "echo", Usage: usage, Arity: map[string]int{"one": 1, "two": 2}, Flags: flags,
			Check: func(cmdline.Call) error {
				if *n < 0 {
					return errors.New("-n is negative")
				}
				return nil
			},
			Print: func(out io.Writer, call cmdline.Call) error {
				if call.X.IsZero() {
					return errors.New("zero")
				}
				_, err := fmt.Fprint(out, call, *n)
				return err
			},
		}
		var stdout, stderr strings.Builder
		assert.Equal(t, want.status, echo.Run(strings.Fields(line), &stdout, &stderr), line)
		assert.Equal(t, want.stdout, stdout.String(), line)
		assert.Equal(t, want.stderr, stderr.String(), line)
	}
}
