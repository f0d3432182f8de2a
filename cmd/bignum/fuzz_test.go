package main

import (
	"math/big"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"
)

// parenthesized writes steps out again, with nothing left to precedence.
func parenthesized(steps []step) string {
	var stack []string
	for _, s := range steps {
		below := len(stack) - s.operands
		text, operands := s.text, stack[below:]
		switch {
		case s.operands == 0:
		case s.kind == name:
			text += "(" + strings.Join(operands, ", ") + ")"
		case s.text == "!":
			text = "(" + operands[0] + " !)"
		case s.operands == 1:
			text = "(" + text + operands[0] + ")"
		default:
			text = "(" + operands[0] + " " + text + " " + operands[1] + ")"
		}
		stack = append(stack[:below], text)
	}
	return strings.Join(stack, ";")
}

// Any text gives mistakes that point into it, or steps that survive being written out and parsed again.
func FuzzParser(f *testing.F) {
	for _, seed := range []string{"-2^3!**−x", "x = gcd(1,000, 0xe+1.5e3) # c", "factor(1_0e-1); (1 // 2", "\ufeffmodpow(2,3,5)×7%\xff", "12.50e+1"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if len(text) > maxDepth/2 {
			t.Skip()
		}
		for tokens := range statements(text) {
			s, err := parse(tokens)
			if err != nil {
				var m *mistake
				require.ErrorAs(t, err, &m)
				require.True(t, m.column >= 1 && m.column <= utf8.RuneCountInString(text)+1)
				continue
			}
			written, count := parenthesized(s.steps), 0
			for tokens := range statements(written) {
				again, err := parse(tokens)
				require.NoError(t, err, written)
				require.Equal(t, written, parenthesized(again.steps))
				count++
			}
			require.Equal(t, 1, count)
		}
		got := piped(t, text, "-maxbits=100")
		require.Equal(t, got.status != 0, got.err != "")
	})
}

// Whatever is read as a decimal number has the value that math/big gives it.
func FuzzLiteral(f *testing.F) {
	for _, seed := range []string{"12.50e+1", "1_000e-3", "0.0e-9", "007", ".5E1", "3e333303"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		l := lexer{rest: text}
		first := l.next()
		if first.kind != number || hasBasePrefix(first.text) {
			t.Skip()
		}
		c := calculation{ctx: t.Context(), options: options{maxBits: 1000}}
		got, err := c.literal(first.text)
		mantissa, _, _ := strings.Cut(strings.ToLower(first.text), "e")
		if err != nil || strings.Trim(mantissa, "0._") == "" {
			require.True(t, got.IsZero())
			return
		}
		want, ok := new(big.Rat).SetString(strings.ReplaceAll(first.text, "_", ""))
		require.True(t, ok)
		require.Equal(t, want.RatString(), got.String())
	})
}
