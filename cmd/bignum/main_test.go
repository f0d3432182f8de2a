package main

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"math/big"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
	"example.com/bignum/natural/primes"
)

type outcome struct {
	out, err string
	status   int
}

func runOn(ctx context.Context, c console, input string, args ...string) outcome {
	var out, err strings.Builder
	c.in, c.out, c.err = strings.NewReader(input), &out, &err
	status := c.run(ctx, args)
	return outcome{out.String(), err.String(), status}
}

func piped(t *testing.T, input string, args ...string) outcome {
	return runOn(t.Context(), console{}, input, args...)
}

func TestResults(t *testing.T) {
	for expression, want := range map[string]string{
		"1 + 2*3 - 4": "3", "(1 + 2)*3": "9", "10 - 3 - 2": "5", "100 / 10 / 5": "2", "7 % 4 * 2": "6",
		"2^3^2": "512", "-2^2": "-4", "(-2)^3": "-8", "2*-3": "-6", "- -5": "5", "--5": "5", "+5": "5", "-(1+2)": "-3", "2^+3": "8", "-0": "0",
		"3!": "6", "-3!": "-6", "2^3!": "64", "3!^2": "36", "(3!)!": "720", "0!": "1",
		"0^0": "1", "0^1e30": "0", "1^-5": "1", "(-1)^-3": "-1", "(-1)^1e30": "1", "(-1)^(1e30+1)": "-1",
		"2**10": "1024", "6×7": "42", "6 · 7": "42", "7#seven": "7", "x=1; - -x": "1", "--abs(1)": "1", "factorial(4)": "24", "primorial(13)": "30030", "84÷2": "42", "−3−4": "-7", "1\u00a0+\t2": "3", "\ufeff7": "7",
		"1e18": "1000000000000000000", "1E+3": "1000", "1.5e3": "1500", "6_0.2e2": "6020", "1_000e-3": "1", "2.50e1": "25", "1e2-1": "99",
		"0e99999999999999999999": "0", "0.0e-9": "0", "1_000": "1000", "010": "10", "0xFF": "255", "0XfF": "255", "0x1e+1": "31", "0b101": "5", "0o17": "15",
		"1 + 1 # two": "2", "x = 6; X*7": "42", "x=2;x=x^x;-x": "-4", "Größe = 3; größe": "3",
		"abs(-3)": "3", "GCD(12, -18)": "6", "gcd(12,180)": "12", "gcd(12,18,8)": "2", "gcd(12, 180, 240)": "12", "lcm(4, 6, 10)": "60", "lcm(0, 5)": "0",
		"Sqrt(99)": "9", "root(1000, 3)": "10", "root(-28, 3)": "-3", "root(5, 1e30)": "1", "root(-5, 1e30+1)": "-1", "root(7, 1)": "7",
		"modpow(2, 10, 1000)": "24", "modpow(-2, 3, 7)": "6", "modpow(3, -1, 7)": "5", "modpow(7, 0, 1)": "0", "modinverse(-3, 7)": "2",
		"isprime(2^127-1)": "1", "isprime(561)": "0", "isprime(-7)": "0", "nextprime(7)": "11", "nextprime(-7)": "2",
		"totient(1)": "1", "totient(36)": "12", "binomial(52, 5)": "2598960", "binomial(5, -1)": "0", "binomial(1e20, 0)": "1", "binomial(1e20, 1e20-1)": "100000000000000000000",
		"binomial(1e20, 3)": "166666666666666666661666666666666666666700000000000000000000", "binomial(5, 1e30)": "0",
		"fibonacci(90)": "2880067194370816120", "digits(2^4423-1)": "1332", "digits(-255, 16)": "2", "-digits(0)": "-1",
		"factor(360)": "2^3 * 3^2 * 5", "factor(1)": "1", "factor(-1)": "-1", "(factor(-12))": "-1 * 2^2 * 3",
	} {
		assert.Equal(t, outcome{out: want + "\n"}, piped(t, "", expression), expression)
		assert.Equal(t, outcome{out: want + "\n"}, piped(t, expression), expression)
	}
}

func TestSignsAgainstMathBig(t *testing.T) {
	var numbers []*big.Int
	for _, text := range []string{"1", "2", "7", "18446744073709551616", "340282366920938463463374607431768211457123"} {
		x, _ := new(big.Int).SetString(text, 10)
		numbers = append(numbers, x, new(big.Int).Neg(x))
	}
	operations := map[string]func(z, x, y *big.Int) *big.Int{
		"+": (*big.Int).Add, "-": (*big.Int).Sub, "*": (*big.Int).Mul, "/": (*big.Int).Div, "%": (*big.Int).Mod,
	}
	var input, want strings.Builder
	for _, x := range append(numbers, new(big.Int)) {
		for _, y := range numbers {
			for symbol, operation := range operations {
				fmt.Fprintln(&input, x, symbol, y)
				fmt.Fprintln(&want, operation(new(big.Int), x, y))
			}
		}
	}
	assert.Equal(t, outcome{out: want.String()}, piped(t, input.String()))
}

func TestFactorPrintsAsFactorsDo(t *testing.T) {
	for n := uint64(1); n < 100; n++ {
		assert.Equal(t, primes.Factor(natural.New(n)).String()+"\n", piped(t, fmt.Sprintf("factor(%d)", n)).out)
	}
}

func TestMistakes(t *testing.T) {
	for expression, want := range map[string]string{
		"1,000": "2: a comma could group", "1,5": "2: a comma could group", "(1,000)": "3: a comma", "1 000": "3: two numbers", "1'000": `2: "'" is not part`,
		"gcd(1,000)": "6: this comma", "gcd(5, 1,234)": "9: this comma", "sqrt(1,234)": "7: this comma", "digits(1,024)": "9: this comma",
		"1.5": `1: "1.5" has a point`, "2×1.000": `3: "1.000" has a point`, ".5": `1: ".5" has a point`, "1.25e1": `1: "1.25e1" is not a whole`,
		"1e-3": `1: "1e-3" is not a whole`, "1e": `1: "1e" is not a number`, "1e+": `1: "1e+" is not a number`, ".e5": `1: ".e5" is not a number`,
		"1.2.3e5": `1: "1.2.3e5" is not a number`, "2x": `1: "2x" is not a number`, "1__0": `1: "1__0" is not a number`, "0x": `1: "0x" is not a number`,
		"7 // 2": `3: "//" could divide`, "5!!": `3: "!!" could mean`, "2(3)": `2: expected an operator, but found "("`, "2 x 3": "3: expected an operator",
		"2²": `2: "²" is not part`, "6\xd77": `2: "\xd7" is not UTF-8`, "1 +": "4: the expression ends", "(1": `1: this "(" is never`, "1)": "2: expected an operator",
		"x =": "4: the expression ends", "3 = 4": "3: expected an operator", "gcd = 4": "1: gcd is a function", "y": `1: the variable "y" has no value`,
		"sin(1)": `1: there is no function "sin"`, "sqrt 4": "1: write sqrt(x)", "sqrt()": "6: expected a number", "gcd(4)": "1: wrong number", "root(1, 2, 3)": "1: wrong number",
		"1/0": "2: division by zero", "1%0": "2: division by zero", "0^-1": "2: division by zero", "2^-1": "2: a negative exponent", "(-1)!": "5: a factorial needs",
		"sqrt(-1)": "1: a negative number", "root(4, 0)": "1: the degree", "modinverse(2, 4)": "1: there is no inverse", "modpow(2, 2, 0)": "1: the modulus",
		"factor(0)": "1: 0 has no", "factor(4)+1": "1: factor gives a list", "x = factor(4)": "5: factor gives a list", "totient(0)": "1: totient needs",
		"binomial(-1, 1)": "1: binomial needs", "fibonacci(-1)": "1: a Fibonacci number needs", "digits(5, 1e30)": "1: the base",
		"9^9^9^9": "4: the number is too large", "2^1e30": "2: the number is too large", "1e99999999999999999999": "1: the number is too large",
		"1e30!": "5: the number is too large", "1e9!": "4: the number is too large", "fibonacci(1e30)": "1: the number is too large",
		"binomial(1e30, 1e8)": "1: the number is too large",
		"13#+1":               `3: "#" could mean`, "13#": `3: "#" could mean`, "3·14": `2: "·" could multiply`, "ibase=16": "1: this is not bc", "1+ ++x": "4: two signs",
		"x += 1": "3: an assignment looks", "x == 1": "3: there are no comparisons", "modpow(2, 1,234)": "12: this comma", "1\u2028-2": `2: "\u2028" is not part`,
		"binomial(1e18, 1e17)": "1: the number is too large",
	} {
		got := piped(t, "", expression)
		assert.Equal(t, outcome{err: got.err, status: statusFailed}, got, expression)
		assert.True(t, strings.HasPrefix(got.err, "bignum: argument 1, column "+want), "%s gave %s", expression, got.err)
	}
}

func TestLimitsOnShape(t *testing.T) {
	for _, nest := range [][2]string{{"(", ")"}, {"-", ""}, {"1^", ""}, {"abs(", ")"}} {
		nested := func(depth int) string { return strings.Repeat(nest[0], depth) + "1" + strings.Repeat(nest[1], depth) }
		assert.Equal(t, outcome{out: "1\n"}, piped(t, nested(maxDepth)))
		assert.Contains(t, piped(t, nested(maxDepth+1)).err, "at most 1000 deep")
	}
	assert.Equal(t, outcome{out: "20001\n"}, piped(t, strings.Repeat("1+", 20000)+"1"))
	if !testing.Short() {
		assert.Contains(t, piped(t, strings.Repeat("1+", maxTokens/2)+"1").err, "at most 1000000 parts")
	}
	testwords.Override(t, &maxLineBytes, 5000)
	assert.Equal(t, outcome{"1\n", "bignum: line 2: a line must be shorter than 5000 bytes\n", statusFailed}, piped(t, "1\n"+strings.Repeat("1", 5000)))
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const file = "# a comment\nx = 6\n\n  \n// another\nx * 7\ny\nx!"
	want := outcome{"42\n720\n", "bignum: line 7, column 1: the variable \"y\" has no value\n", statusFailed}
	for _, ending := range []string{"\n", "\r\n", "\r"} {
		text := strings.ReplaceAll(file, "\n", ending)
		assert.Equal(t, want, piped(t, text))
		assert.Equal(t, want, piped(t, "\ufeff"+text+ending))

		var out, err strings.Builder
		status := console{in: iotest.OneByteReader(strings.NewReader(text)), out: &out, err: &err}.run(t.Context(), nil)
		assert.Equal(t, want, outcome{out.String(), err.String(), status})
	}
	utf16 := piped(t, "\xff\xfe1\x00\n\x002\x00")
	assert.Empty(t, utf16.out)
	assert.Equal(t, 2, strings.Count(utf16.err, "save the input as UTF-8"))
	assert.Equal(t, outcome{}, piped(t, "exit()\n1"))
	assert.Contains(t, piped(t, "", "1", "2\n\n+").err, "argument 2, line 3, column 2")
	assert.Equal(t, outcome{out: "1\n"}, piped(t, "1\nQUIT\n2"))
}

func TestAFailedAssignmentLeavesNoStaleValue(t *testing.T) {
	for _, bad := range []string{"x = 1.5", "x = 1/0", "x = 1,000", "x = (", "x += 1", "x := 2"} {
		got := piped(t, "x = 1\n"+bad+"\nx\n2")
		assert.Equal(t, outcome{"2\n", got.err, statusFailed}, got)
		assert.Contains(t, got.err, `line 3, column 1: the variable "x" has no value`)
	}
}

func TestFlags(t *testing.T) {
	for want, args := range map[string][]string{
		"ff\n-10\n": {"-base", "16", "255", "-16"}, "101\n": {"5", "--base=2"}, "2^10 * 11\n": {"-base", "16", "factor(17*2^16)"},
		"-6\n": {"base=6", "--", "-base"}, "-7\n": {"x=7", "-x", "-digits"}, "64\n": {"-maxbits", "64", "digits(2^63, 2)"},
	} {
		assert.Equal(t, outcome{out: want}, piped(t, "", args...))
	}
	for _, args := range [][]string{{"-base"}, {"-base", "1"}, {"-base=63"}, {"-base", "x"}, {"--bass"}, {"-b", "16", "255"}, {"2", "+", "3"}, {"-maxbits", "0"}, {"-timeout", "-1s"}} {
		got := piped(t, "1", args...)
		assert.Equal(t, outcome{err: got.err, status: statusBadFlags}, got)
		assert.NotEmpty(t, got.err)
	}
	for _, expression := range []string{"2^63 + 2^63", "-2^63 - 2^63", "2^32 * 2^32", "18446744073709551616", "21!"} {
		assert.Contains(t, piped(t, expression, "-maxbits=64").err, "the limit is 64 bits", expression)
	}
	for _, arg := range []string{"-h", "--help", "help"} {
		assert.Equal(t, outcome{out: usage()}, piped(t, "", arg))
	}
}

// hard has two primes of 384 bits, so factoring it does not end.
const hard = "nextprime(2^384) * nextprime(3^242)"

func TestTimeoutEndsOnlyOneStatement(t *testing.T) {
	got := piped(t, "factor("+hard+")", "-timeout", "50ms")
	assert.Regexp(t, `^bignum: line 1, column \d+: gave up after 50ms\n$`, got.err)
	assert.Equal(t, statusFailed, got.status)
}

func TestOnlyATerminalAbbreviates(t *testing.T) {
	all := new(big.Int).Exp(big.NewInt(-3), big.NewInt(20001), nil).String()
	short := fmt.Sprintf("%s…%s (%d digits)\n", all[:31], all[len(all)-30:], len(all)-1)
	screen := console{shown: true}
	assert.Equal(t, outcome{out: short}, runOn(t.Context(), screen, "(-3)^20001"))
	assert.Equal(t, outcome{out: all + "\n"}, runOn(t.Context(), screen, "(-3)^20001", "-digits"))
	assert.Equal(t, outcome{out: all + "\n"}, piped(t, "(-3)^20001"))
	assert.Len(t, runOn(t.Context(), screen, "2^4423-1").out, 1332+1)
}

// The digest is of GMP's output.
func TestAPipeGetsEveryDigit(t *testing.T) {
	if testing.Short() {
		t.Skip("millions of digits")
	}
	got := sha256.Sum256([]byte(piped(t, "2^6972593-1").out))
	assert.Equal(t, "d4759143b8f2d0fa2444d8d2656b49f675996b8fc3a00c18f965ad9552eeca2d", fmt.Sprintf("%x", got))
}

// A watcher calls a function before each write.
type watcher struct {
	text   strings.Builder
	before func(text string) error
}

func (w *watcher) Write(p []byte) (int, error) {
	if err := w.before(string(p)); err != nil {
		return 0, err
	}
	return w.text.Write(p)
}

func TestInterruptEndsTheCalculationButNotThePrompt(t *testing.T) {
	testwords.Override(t, &progressDelay, 0)
	var interrupt func()
	var out strings.Builder
	reader, writer := io.Pipe()
	typed := []string{"x = 6\n", "x = 1/0\n", "x = " + strings.Repeat("1", maxTypedBytes) + "\n", "factor(12 * " + hard + ")\n", "", "x * 7\n"} // "" is Ctrl-C at the prompt
	screen := &watcher{before: func(text string) error {
		switch {
		case strings.Contains(text, "factoring:"):
			interrupt()
		case text != "> ":
		case len(typed) == 0:
			return writer.Close()
		case typed[0] == "":
			typed = typed[1:]
			interrupt()
		default:
			go writer.Write([]byte(typed[0])) //nolint:errcheck // the output shows whether it arrived
			typed = typed[1:]
		}
		return nil
	}}
	s := newSession(console{in: reader, out: &out, err: screen, typed: true, watched: true}, options{base: 10, maxBits: defaultMaxBits})
	status := s.converse(func() (ctx context.Context, stop context.CancelFunc) {
		ctx, stop = context.WithCancel(t.Context())
		interrupt = stop
		return ctx, stop
	})
	assert.Equal(t, outcome{out: "42\n"}, outcome{out: out.String(), status: status})
	assert.Regexp(t, `%\r +\rcolumn 1: interrupted; found 2\^2 \* 3, and the rest is \d{232}\n> \n> `, screen.text.String())
}

func TestInterruptEndsAScript(t *testing.T) {
	testwords.Override(t, &progressDelay, 0)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var out strings.Builder
	screen := &watcher{before: func(text string) error {
		if strings.Contains(text, "converting") {
			cancel()
		}
		return nil
	}}
	assert.Equal(t, 130, console{out: &out, err: screen, watched: true}.run(ctx, []string{"2^1000000", "7"}))
	assert.Regexp(t, `\rbignum: argument 1, column 2: interrupted while printing, so the result is not complete\n$`, screen.text.String())
	assert.Empty(t, out.String())
}

func TestDigitsThatWereCutShortSaySo(t *testing.T) {
	var out strings.Builder
	c := calculation{ctx: t.Context()}
	for _, digits := range []int{10, 10_000} {
		err := c.printLine(console{out: &out}, token{}, func(p printer) error {
			fmt.Fprint(p.w, strings.Repeat("7", digits))
			return context.Canceled
		})
		assert.ErrorContains(t, err, "not complete")
	}
	assert.Equal(t, strings.Repeat("7", 10_000)+"... (incomplete)\n", out.String())
}

func TestBrokenStreams(t *testing.T) {
	broken := errors.New("broken")
	for _, expression := range []string{"1", "2^100000", "factor(6)"} {
		var err strings.Builder
		out := &watcher{before: func(string) error { return broken }}
		require.Equal(t, statusFailed, console{out: out, err: &err}.run(t.Context(), []string{expression, "x"}))
		assert.Equal(t, "bignum: writing the result: broken\n", err.String())
	}
	// The read may have failed in the middle of a number.
	var out, err strings.Builder
	in := io.MultiReader(strings.NewReader("1\n23"), iotest.ErrReader(broken))
	status := console{in: in, out: &out, err: &err}.run(t.Context(), nil)
	assert.Equal(t, outcome{"1\n", "bignum: line 2: broken\n", statusFailed}, outcome{out.String(), err.String(), status})
}
