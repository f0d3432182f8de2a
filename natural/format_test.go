package natural_test

import (
	"bytes"
	"fmt"
	"go/parser"
	"log/slog"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func TestFormatPrintsAsMathBig(t *testing.T) {
	values := ints{{}, natural.NewInt(7), natural.NewInt(-255), pow2(64).Int(), natural.MustParseInt("-0xabcdef0123456789abcdef")}
	for chosen := range 1 << 5 {
		flags := ""
		for i, c := range "+-# 0" {
			if chosen>>i&1 == 1 {
				flags += string(c)
			}
		}
		for _, verb := range "boOdxXsv" {
			if verb == 'v' && strings.Contains(flags, "#") {
				continue
			}
			for _, size := range []string{"", "1", "5", "40", ".", ".0", ".1", ".5", ".30", "5.0", "8.3", "3.8", "40.30"} {
				layout := "%" + flags + size + string(verb)
				layout += "|" + layout + "|%d" // the last must not inherit anything
				for _, x := range values {
					require.Equal(t, fmt.Sprintf(layout, x.Big(), x.Abs().Big(), x.Big()), fmt.Sprintf(layout, x, x.Abs(), x), layout)
				}
			}
		}
		for _, verb := range []string{"e", "E", "g", "G", ".0e", ".0g", ".1g", "12.2E", "12G", "3.30e", "40.30g"} {
			for _, x := range values {
				require.Equal(t, fmt.Sprintf("%"+flags+verb, new(big.Float).SetInt(x.Big())), fmt.Sprintf("%"+flags+verb, x), flags+verb)
			}
		}
	}
}

func init() {
	const layout = "%.[2]*[1]e %.[2]*[1]g %[1]G"
	register(op("%e and %g", func(v in) nat { return text(fmt.Sprintf(layout, v.x, int(v.n%50))) },
		func(v bigIn) *big.Int { return bigText(fmt.Sprintf(layout, new(big.Float).SetInt(v.x), int(v.n%50))) }).upTo(3000))
}

func TestScientificTiesGoToEvenPastTheRangeOfFloat64(t *testing.T) {
	unit := natural.New(10).Pow(100_000)
	times := func(n uint64) nat { return unit.Mul(natural.New(n)) }
	assert.Equal(t, "1.2e+100002 1.3e+100002 1.4e+100002 1.3e+100002 1.0e+100003 1.25e+100002",
		fmt.Sprintf("%.1e %.1e %.1e %.2g %.1e %g", times(125), times(125).Inc(), times(135), times(135).Dec(), times(995), times(125)))
}

func TestFormatBeyondMathBig(t *testing.T) {
	five, minus := natural.New(5), natural.NewInt(-5)
	assert.Equal(t, "\"5\"|  \"-5\"|\"5\"  |`5`", fmt.Sprintf("%q|%6q|%-5q|%#q", five, minus, five, five))
	assert.Equal(t, "%!f(natural.Natural=5) %!c(natural.Int=-5)", fmt.Sprintf("%f %c", five, minus))
	assert.Equal(t, "5 <nil> [5] {5} 0x5", fmt.Sprintf("%v %v %v %v %#x", &five, (*nat)(nil), []nat{five}, struct{ N nat }{five}, natural.Bare{Natural: five}))
}

func TestGoSyntax(t *testing.T) {
	for want, x := range map[string]fmt.GoStringer{
		`natural.New(0)`:                               natural.New(0),
		`natural.New(18446744073709551615)`:            natural.New(18446744073709551615),
		`natural.MustParse("18446744073709551616")`:    natural.MustParse("18446744073709551616"),
		`natural.NewInt(-9223372036854775808)`:         natural.NewInt(-9223372036854775808),
		`natural.MustParseInt("9223372036854775808")`:  natural.MustParseInt("9223372036854775808"),
		`natural.MustParseInt("-9223372036854775809")`: natural.MustParseInt("-9223372036854775809"),
		`natural.Bare{Natural: natural.New(5)}`:        natural.Bare{Natural: natural.New(5)},
		`natural.BareInt{Int: natural.NewInt(-5)}`:     natural.BareInt{Int: natural.NewInt(-5)},
	} {
		assert.Equal(t, want, fmt.Sprintf("%#v", x))
		_, err := parser.ParseExpr(x.GoString())
		assert.NoError(t, err)
	}
}

func TestLogValue(t *testing.T) {
	var out bytes.Buffer
	for _, handler := range []slog.Handler{slog.NewTextHandler(&out, nil), slog.NewJSONHandler(&out, nil)} {
		slog.New(handler).Info("", "a", pow2(64), "x", natural.NewInt(-5))
	}
	assert.Contains(t, out.String(), ` a=18446744073709551616 x=-5`)
	assert.Contains(t, out.String(), `"a":"18446744073709551616","x":"-5"`)
}
