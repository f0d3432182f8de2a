package bench

import (
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/bench/internal/gmp"
	"example.com/bignum/internal/measure/paired"
	"example.com/bignum/internal/test/testwords"
	fast "example.com/bignum/natural/big"
)

// BenchmarkRat times every method of natural/big's Rat that is not math/big's own.

// rational is a pointer to either Rat, whose parts have the type I.
type rational[T, I any] interface {
	*T
	fmt.Scanner
	fmt.Stringer
	Add(x, y *T) *T
	Cmp(y *T) int
	Denom() *I
	Float32() (float32, bool)
	Float64() (float64, bool)
	FloatPrec() (int, bool)
	FloatString(prec int) string
	MarshalText() ([]byte, error)
	Mul(x, y *T) *T
	Num() *I
	Quo(x, y *T) *T
	RatString() string
	SetFloat64(f float64) *T
	SetFrac(a, b *I) *T
	SetFrac64(a, b int64) *T
	SetInt64(x int64) *T
	SetString(s string) (*T, bool)
	Sub(x, y *T) *T
	UnmarshalText(text []byte) error
}

// A ratSet is two fractions with parts of the same length, and other forms of the first.
type ratSet struct {
	x, y              *big.Rat
	fraction, decimal string
	bytes             []byte
	real              float64
	bits              int
}

func ratSets(bits int) []ratSet {
	src, sets := source{testwords.New(uint64(bits))}, make([]ratSet, setsFor(bits))
	draw := func() *fast.Rat {
		return new(fast.Rat).SetFrac(asFast(src.bits(bits).Int()), asFast(src.bits(bits).Int()))
	}
	for i := range sets {
		x := draw()
		sets[i] = ratSet{x.Std(), draw().Std(), x.String(), x.FloatString(bits * 3 / 10), []byte(x.String()), src.NormFloat64(), bits}
	}
	return sets
}

type ratCall[P any] struct {
	*ratSet
	x, y, z, term P
}

type ratRow[P any] struct {
	name  string
	sizes []int
	peer  gmp.RealOp
	run   func(c *ratCall[P])
}

var ratSizes = []int{8, 30, 64, 128, 256, 1024, 3000, 1 << 14, 150_000}

// ratRowsOf is given the Add of either Int.
func ratRowsOf[T, I any, P rational[T, I]](add func(z, x, y *I) *I) []ratRow[P] {
	type c = ratCall[P]
	reader := new(strings.Reader)
	return []ratRow[P]{
		{"Add", ratSizes, "rat_add", func(c *c) { c.z.Add(c.x, c.y) }},
		{"Sub", ratSizes, "rat_sub", func(c *c) { c.z.Sub(c.x, c.y) }},
		{"Mul", ratSizes, "rat_mul", func(c *c) { c.z.Mul(c.x, c.y) }},
		{"Quo", ratSizes, "rat_quo", func(c *c) { c.z.Quo(c.x, c.y) }},
		{"Harmonic", []int{20, 20_000}, "harmonic", func(c *c) { // its size is the number of terms
			c.z.SetInt64(0)
			for k := range int64(c.bits) {
				c.z.Add(c.z, c.term.SetFrac64(1, k+1))
			}
		}},
		{"AddChanged", ratSizes, "", func(c *c) { // neither operand is known to be in lowest terms
			add(c.x.Num(), c.x.Num(), c.x.Denom())
			add(c.y.Num(), c.y.Num(), c.y.Denom())
			c.z.Add(c.x, c.y)
		}},
		{"Square", ratSizes, "", func(c *c) { c.z.Mul(c.x, c.x) }},
		{"Cmp", ratSizes, "", func(c *c) { orderSink = c.x.Cmp(c.y) }},
		{"SetFrac", ratSizes, "", func(c *c) { // the parts are new each time, and so unknown
			c.z.SetFrac(add(c.x.Num(), c.x.Num(), c.y.Num()), c.x.Denom())
		}},
		{"SetFrac64", []int{8, 30, 62}, "", func(c *c) { c.z.SetFrac64(c.ratSet.x.Num().Int64(), c.ratSet.y.Num().Int64()) }},
		{"SetFloat64", []int{53}, "", func(c *c) { c.z.SetFloat64(c.real) }},
		{"Float64", ratSizes, "", func(c *c) { realSink, _ = c.x.Float64() }},
		{"Float32", ratSizes, "", func(c *c) { f, _ := c.x.Float32(); realSink = float64(f) }},
		{"String", ratSizes, "", func(c *c) { textSink = c.x.String() }},
		{"RatString", ratSizes, "", func(c *c) { textSink = c.x.RatString() }},
		{"MarshalText", ratSizes, "", func(c *c) { bytesSink, _ = c.x.MarshalText() }},
		{"FloatString", ratSizes, "", func(c *c) { textSink = c.x.FloatString(c.bits * 3 / 10) }},
		{"FloatPrec", ratSizes, "", func(c *c) { orderSink, _ = c.x.FloatPrec() }},
		{"SetString", ratSizes, "", func(c *c) { c.z.SetString(c.fraction) }},
		{"SetDecimal", ratSizes, "", func(c *c) { c.z.SetString(c.decimal) }},
		{"UnmarshalText", ratSizes, "", func(c *c) { _ = c.z.UnmarshalText(c.bytes) }},
		{"Scan", ratSizes, "", func(c *c) { reader.Reset(c.decimal); _, _ = fmt.Fscan(reader, c.z) }},
	}
}

func ratContender[P any](name string, row ratRow[P], sets []ratSet, z *big.Rat, convert func(*big.Rat) P) (paired.Contender, string) {
	calls, term := make([]ratCall[P], len(sets)), convert(new(big.Rat))
	for i, s := range sets {
		calls[i] = ratCall[P]{&sets[i], convert(new(big.Rat).Set(s.x)), convert(new(big.Rat).Set(s.y)), convert(z), term}
	}
	contender, sinks := inRotation(name, calls, row.run)
	return contender, sinks + hexFraction(z)
}

func hexFraction(x *big.Rat) string { return fmt.Sprintf("%x/%x", x.Num(), x.Denom()) }

func eachRatRow(mostBits int, visit func(name string, contenders func(testing.TB) []paired.Contender)) {
	theirs := ratRowsOf[big.Rat]((*big.Int).Add)
	for i, row := range ratRowsOf[fast.Rat]((*fast.Int).Add) {
		for _, bits := range (shape{sizes: row.sizes}).upTo(mostBits).sizes {
			visit(fmt.Sprintf("op=%s/bits=%d", row.name, bits), func(tb testing.TB) []paired.Contender {
				sets, z := ratSets(bits), new(big.Rat)
				ours, got := ratContender("bignum", row, sets, z, fast.RatFromStd)
				all := []paired.Contender{ours}
				if row.name != "Harmonic" || bits < 1000 { // math/big takes many seconds
					std, want := ratContender("big", theirs[i], sets, new(big.Rat), same)
					assert.True(tb, got == want, "%s of %d bits", row.name, bits)
					all = append(all, std)
				}
				if !gmp.Available || row.peer == "" {
					return all
				}
				operands := make([]gmp.RealOperands, len(sets))
				for i, s := range sets {
					operands[i] = gmp.RealOperands{X: hexFraction(s.x), Y: hexFraction(s.y), N: uint64(bits)}
				}
				peer, want := peerOf(tb, row.peer, 64, operands)
				assert.True(tb, hexFraction(z) == want, "%s of %d bits, by GMP", row.name, bits)
				return append(all, peer)
			})
		}
	}
}

func BenchmarkRat(b *testing.B) {
	eachRatRow(math.MaxInt, func(name string, contenders func(testing.TB) []paired.Contender) {
		b.Run(name, func(b *testing.B) { paired.Compare(b, contenders(b)...) })
	})
}

func TestRatContendersAgree(t *testing.T) {
	eachRatRow(256, func(_ string, contenders func(testing.TB) []paired.Contender) { contenders(t) })
}
