package bench

import (
	"fmt"
	"io"
	"math"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/bench/internal/gmp"
	"example.com/bignum/internal/measure/paired"
	"example.com/bignum/internal/test/testwords"
	fast "example.com/bignum/natural/big"
)

// BenchmarkFloat times every method of natural/big's Float that is not math/big's own.

// floating is a pointer to either Float, whose package has the Rat R.
type floating[T, R any] interface {
	*T
	fmt.Formatter
	fmt.Scanner
	fmt.Stringer
	MarshalText() ([]byte, error)
	Mul(x, y *T) *T
	Quo(x, y *T) *T
	Rat(z *R) (*R, big.Accuracy)
	SetRat(x *R) *T
	SetString(s string) (*T, bool)
	Sqrt(x *T) *T
	Text(format byte, prec int) string
	UnmarshalText(text []byte) error
}

// A floatSet is two numbers near 1 that use all of their precision, and other operands of that precision.
type floatSet struct {
	x, y, small, whole *big.Float // small has one word, and whole a quarter of the precision
	fraction           *big.Rat
	digits             int
	text, tiny         string // x in so many digits, and that times 10^−300
	bytes              []byte
}

func floatSets(bits int) []floatSet {
	src, sets := source{testwords.New(uint64(bits))}, make([]floatSet, setsFor(bits))
	draw := func(length, exponent int) *big.Float {
		x := new(big.Float).SetPrec(uint(bits)).SetInt(src.bits(length).Big())
		return x.SetMantExp(x, exponent-length)
	}
	for i := range sets {
		s := floatSet{x: draw(bits, 1+src.IntN(3)), y: draw(bits, 2), small: draw(20, 20), whole: draw(bits/4, bits/4), digits: bits*3/10 + 1}
		s.fraction = new(fast.Rat).SetFrac(asFast(src.bits(bits).Int()), asFast(src.bits(bits).Int())).Std()
		s.text = fast.FloatFromStd(s.x).Text('f', s.digits-1)
		s.tiny, s.bytes = s.text+"e-300", []byte(s.text)
		sets[i] = s
	}
	return sets
}

type floatCall[P, R any] struct {
	*floatSet
	x, y, small, whole, z P
	fraction, r           *R
}

type floatRow[P, R any] struct {
	name string
	peer gmp.RealOp
	// slow rows take quadratic time in math/big, which is left out above 2^17 bits.
	slow bool
	run  func(c *floatCall[P, R])
}

var floatSizes = []int{53, 128, 256, 512, 1024, 2048, 4096, 1 << 14, 1 << 17, 1 << 20, 1 << 23}

func floatRowsOf[T, R any, P floating[T, R]]() []floatRow[P, R] {
	type c = floatCall[P, R]
	reader := new(strings.Reader)
	return []floatRow[P, R]{
		{"Mul", "float_mul", false, func(c *c) { c.z.Mul(c.x, c.y) }},
		{"Square", "", false, func(c *c) { c.z.Mul(c.x, c.x) }},
		{"MulByWord", "", false, func(c *c) { c.z.Mul(c.x, c.small) }},
		{"MulExact", "", false, func(c *c) { c.z.Mul(c.whole, c.whole) }},
		{"Quo", "float_quo", false, func(c *c) { c.z.Quo(c.x, c.y) }},
		{"QuoByWord", "", false, func(c *c) { c.z.Quo(c.x, c.small) }},
		{"Sqrt", "float_sqrt", false, func(c *c) { c.z.Sqrt(c.x) }},
		{"SetRat", "", false, func(c *c) { c.z.SetRat(c.fraction) }},
		{"Rat", "", true, func(c *c) { c.x.Rat(c.r) }},
		{"Text", "float_text", true, func(c *c) { textSink = c.x.Text('e', c.digits-1) }},
		{"TextWhole", "", true, func(c *c) { textSink = c.whole.Text('f', 0) }},
		{"Shortest", "float_text", true, func(c *c) { bytesSink, _ = c.x.MarshalText() }},
		{"String", "", true, func(c *c) { textSink = c.x.String() }},
		{"Format", "", true, func(c *c) { orderSink, _ = fmt.Fprintf(io.Discard, "%12.4f", c.x) }},
		{"SetString", "float_parse", true, func(c *c) { c.z.SetString(c.text) }},
		{"SetTiny", "", true, func(c *c) { c.z.SetString(c.tiny) }},
		{"SetShort", "", false, func(c *c) { c.z.SetString("12.75") }},
		{"SetWhole", "", false, func(c *c) { c.z.SetString("1275") }},
		{"SetRound", "", false, func(c *c) { c.z.SetString("1e5") }},
		{"SetHuge", "", true, func(c *c) { c.z.SetString("1e99999999") }},
		{"UnmarshalText", "", true, func(c *c) { _ = c.z.UnmarshalText(c.bytes) }},
		{"Scan", "", true, func(c *c) { reader.Reset(c.text); _, _ = fmt.Fscan(reader, c.z) }},
	}
}

func floatContender[P, R any](name string, row floatRow[P, R], sets []floatSet, z *big.Float, float func(*big.Float) P, rat func(*big.Rat) *R) (paired.Contender, string) {
	calls, r := make([]floatCall[P, R], len(sets)), new(big.Rat)
	for i, s := range sets {
		calls[i] = floatCall[P, R]{&sets[i], float(s.x), float(s.y), float(s.small), float(s.whole), float(z), rat(s.fraction), rat(r)}
	}
	contender, sinks := inRotation(name, calls, row.run)
	return contender, sinks + z.Text('p', 0) + hexFraction(r)
}

// checkValue compares z with a float that MPFR has computed.
func checkValue(tb testing.TB, z *big.Float, result string) {
	want, _, err := big.ParseFloat(result, 0, z.Prec(), big.ToZero)
	require.NoError(tb, err)
	require.Zero(tb, z.Cmp(want), "%d bits, %v", z.Prec(), z.Mode())
}

// checkDigits compares a text in the format 'e' with one that MPFR has printed.
func checkDigits(tb testing.TB, text, result string) {
	digits, point, _ := strings.Cut(result[len("0."):], "e")
	exponent, err := strconv.Atoi(point)
	require.NoError(tb, err)
	require.True(tb, text == fmt.Sprintf("%s.%se%+03d", digits[:1], digits[1:], exponent-1), "%d digits", len(digits))
}

func eachFloatRow(mostBits int, visit func(name string, contenders func(testing.TB) []paired.Contender)) {
	theirs := floatRowsOf[big.Float, big.Rat]()
	for i, row := range floatRowsOf[fast.Float, fast.Rat]() {
		for _, bits := range (shape{sizes: floatSizes}).upTo(mostBits).sizes {
			timesStd := bits <= 1<<17 || !row.slow && bits <= *bigBits
			if !timesStd && row.peer == "" {
				continue
			}
			visit(fmt.Sprintf("op=%s/bits=%d", row.name, bits), func(tb testing.TB) []paired.Contender {
				sets, z := floatSets(bits), new(big.Float).SetPrec(uint(bits))
				ours, got := floatContender("bignum", row, sets, z, fast.FloatFromStd, fast.RatFromStd)
				all := []paired.Contender{ours}
				if gmp.Available && row.peer != "" {
					operands := make([]gmp.RealOperands, len(sets))
					for i, s := range sets {
						operands[i] = gmp.RealOperands{X: s.x.Text('p', 0), Y: s.y.Text('p', 0), Digits: s.text, N: uint64(s.digits)}
					}
					peer, result := peerOf(tb, row.peer, bits, operands)
					switch {
					case row.name == "Text":
						checkDigits(tb, textSink, result)
					case row.name != "Shortest": // MPFR has no such form, and prints as for Text
						checkValue(tb, z, result)
					}
					all = append(all, peer)
				}
				if timesStd {
					std, want := floatContender("big", theirs[i], sets, new(big.Float).SetPrec(uint(bits)), same, same)
					assert.True(tb, got == want, "%s of %d bits", row.name, bits)
					all = append(all, std)
				}
				return all
			})
		}
	}
}

func BenchmarkFloat(b *testing.B) {
	eachFloatRow(math.MaxInt, func(name string, contenders func(testing.TB) []paired.Contender) {
		b.Run(name, func(b *testing.B) { paired.Compare(b, contenders(b)...) })
	})
}

func TestFloatContendersAgree(t *testing.T) {
	eachFloatRow(256, func(_ string, contenders func(testing.TB) []paired.Contender) { contenders(t) })
}
