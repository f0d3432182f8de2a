//go:build !race

// The race detector makes sync.Pool drop what it holds, which would be counted here.

package natural_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"reflect"
	"runtime"
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
)

var (
	sink     nat
	intSink  natural.Int
	textSink string
)

func assertAllocations(t *testing.T, want float64, operations map[string]func()) {
	t.Helper()
	defer debug.SetGCPercent(debug.SetGCPercent(-1)) // after a collection, pools allocate their own tables again
	for name, f := range operations {
		got := testing.AllocsPerRun(testwords.Rounds(20), f)
		if got > want { // the count is the whole process's, and cleanups from an earlier collection may still run
			got = testing.AllocsPerRun(40, f)
		}
		assert.Equal(t, want, got, name)
	}
}

func TestLongResultsAllocateOnce(t *testing.T) {
	for _, words := range []int{3, 4, 16, 50, 300, 3000, 20000} {
		t.Run(fmt.Sprint(words, " words"), func(t *testing.T) {
			x, y, word := randomNatural(1, words), randomNatural(2, words), natural.New(12345)
			negative, product, negativeProduct := x.Int().Neg(), x.Mul(y), one.Sub(x.Mul(y))
			assertAllocations(t, 1, map[string]func(){
				"Add":         func() { sink = x.Add(y) },
				"Add a word":  func() { sink = word.Add(x) },
				"Sub":         func() { intSink = x.Sub(y) },
				"MulAdd":      func() { sink = x.MulAdd(y, x) },
				"MulDiv":      func() { sink = x.MulDiv(y, y) },
				"Pow":         func() { sink = x.Pow(3) },
				"Int.Div":     func() { intSink = negativeProduct.Div(y.Int()) },
				"Int.And":     func() { intSink = negative.And(negative) },
				"Mul":         func() { sink = x.Mul(y) },
				"Mul by word": func() { sink = word.Mul(x) },
				"Square":      func() { sink = x.Square() },
				"Lsh":         func() { sink = x.Lsh(67) },
				"Rsh":         func() { sink = x.Rsh(3) },
				"Int.Rsh":     func() { intSink = negative.Rsh(30) },
				"Xor":         func() { sink = x.Xor(y) },
				"Sum":         func() { sink = natural.Sum(x, y, word) },
				"Div":         func() { sink = product.Div(y) },
			})
			if words <= 4 {
				digits := x.String()
				assertAllocations(t, 1, map[string]func(){
					"String": func() { textSink = x.String() },
					"Parse":  func() { sink, _ = natural.Parse(digits) },
				})
			}
		})
	}
}

func liveHeap() int64 {
	runtime.GC()
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestShortResultPinsNothing(t *testing.T) {
	const words = 1 << 17
	before := liveHeap()
	var kept []nat
	for seed := range uint64(4) {
		long, short := randomNatural(seed, words), pow2(200)
		kept = append(kept, long.Add(short).SaturatingSub(long), long.Add(short).Mod(long), long.Rsh(64*words-200),
			long.Xor(long.Xor(short)), short.SetBit(64*words, 1).SetBit(64*words, 0))
	}
	assert.Less(t, liveHeap()-before, int64(8*words))
	runtime.KeepAlive(kept)
}

func TestGrownAccumulatorNeverAllocates(t *testing.T) {
	for _, words := range []int{1, 2, 30, 300, 3000} {
		t.Run(fmt.Sprint(words, " words"), func(t *testing.T) {
			x, y := randomNatural(1, 2*words).Int().Neg(), randomNatural(2, words)
			a, other := new(acc), accumulatorOf(y.Int())
			operations := map[string]func(){
				"products": func() { a.SetInt(x); a.AddMul(y, y); a.SubMulAcc(other, a); a.SubMulWord(y, 7); a.AddMulAccWord(a, 7) },
				"shifts":   func() { a.SetInt(x); a.Lsh(1000); a.Neg(); a.Rsh(77) },
				"readings": func() { intSink = natural.IntFrom(a.Cmp(y) + a.CmpWord(1) + a.CmpAcc(other) + a.BitLen()) },
			}
			for _, c := range accumulations {
				operations[c.name] = func() {
					a.SetInt(x)
					c.natural(a, y)
					c.int(a, x)
					c.word(a, 12345)
					c.acc(a, other)
				}
			}
			assertAllocations(t, 0, operations)
		})
	}
}

func TestResidueNeverAllocates(t *testing.T) {
	for _, words := range []int{1, 2, 4, 6, 9, 30, 100, 300, 3000} {
		odd := randomNatural(1, words).SetBit(0, 1)
		for shape, modulus := range []nat{odd, odd.Lsh(1), odd.Lsh(uint(32 * words)), pow2(uint(64 * words)), pow2(uint(64 * words)).Dec(), natural.New(3).Lsh(uint(64 * words)).Inc()} {
			m, number, e := mustModulus(t, modulus), randomNatural(2, 2*words), natural.New(1023)
			x, y, z := m.Residue(number), m.Residue(modulus.Dec().Dec()), m.Residue(one)
			if words <= 30 {
				e = pow2(70).Dec()
			}
			t.Run(fmt.Sprint(words, " words, shape ", shape), func(t *testing.T) {
				assertAllocations(t, 0, map[string]func(){
					"arithmetic": func() { z.Set(x).Mul(z, y).Square(z).Add(z, x).Sub(z, y).Neg(z) },
					"readings":   func() { intSink = flag(x.Equal(y) || x.IsZero()) },
					"SetNatural": func() { z.SetNatural(number) },
					"Pow":        func() { z.Pow(x, e) },
					"Inverse":    func() { z.Inverse(y) },
				})
			})
		}
	}
}

func TestValuesAreFourWords(t *testing.T) {
	const want = 16 + 2*bits.UintSize/8
	assert.Equal(t, [2]uintptr{want, want}, [2]uintptr{reflect.TypeFor[nat]().Size(), reflect.TypeFor[natural.Int]().Size()})
}

// inlineOperations have operands and results of at most 128 bits, if x has that many and y half.
func inlineOperations(t *testing.T, x, y nat) map[string]func() {
	less, minusX, minusY := x.Rsh(1), x.Int().Neg(), y.Int().Neg()
	field, buffer, asBig, stream := make([]byte, 32), make([]byte, 0, 200), minusX.Big(), rand.NewChaCha8([32]byte{})
	p, _ := x.PrevPrime()
	m, even, square, cube := mustModulus(t, p), less.Lsh(1), y.Square(), x.Root(3).Pow(3)
	texts := []string{x.String(), "0x_" + x.Text(16), "0b" + x.Text(2), "+0_" + x.String()}
	base36, signedText, quoted := x.Text(36), []byte(minusX.String()), []byte(`"`+minusX.String()+`.0"`)
	stored, _ := minusX.MarshalBinary()
	item, _ := minusX.MarshalCBOR()
	count := func(n int) { intSink = natural.IntFrom(n) }
	return map[string]func(){
		"Add, Sub": func() { sink = less.Add(less).Inc().SaturatingSub(y); intSink = y.Sub(x) },
		"Mul":      func() { sink = y.Mul(y); sink = less.Mul(natural.New(2)); sink = y.Square() },
		"lists":    func() { sink = natural.Sum(less, y, y); sink = natural.Product(y, one, y) },
		"Pow":      func() { sink = natural.New(3).Pow(80); sink = y.Pow(2); intSink = natural.NewInt(-2).Pow(127) },
		"division": func() { sink, _ = x.DivMod(y); sink = x.Div(less).Mod(y); sink, _ = square.DivExact(y) },
		"rounding": func() {
			sink = x.DivRound(less, big.ToNearestEven)
			intSink, _ = minusX.DivModRound(minusY, big.AwayFromZero)
		},
		"MulAdd": func() { sink = y.MulAdd(y, y); intSink = x.Int().MulAdd(natural.NewInt(2), minusX) },
		"MulDiv": func() {
			sink = x.MulDiv(less, x).MulDivRound(x, x, big.ToNearestAway)
			intSink = minusX.MulDiv(minusY, y.Inc().Int()).MulDivRound(minusX, minusX, big.ToNegativeInf)
		},
		"shifts": func() { sink = natural.Cons(less.Lsh(1).Rsh(3).Tail(), 1); intSink = minusX.Rsh(5).Lsh(2) },
		"bits":   func() { sink = x.And(less).Or(x).Xor(y).AndNot(y).SetBit(127, 1).SetBit(127, 0) },
		"counts": func() { count(x.Cmp(less) + x.OnesCount() + x.BitLen() + int(x.Bit(100)+x.TrailingZeroBits())) },
		"Int": func() {
			intSink = minusX.Add(y.Int()).Sub(minusY).Div(minusY).Mul(minusY).Mod(minusY).Quo(minusY).Rem(minusY).Dec()
		},
		"Int's bits": func() { intSink = minusX.And(less.Int()).Or(minusY).Xor(y.Int()).AndNot(y.Int()).SetBit(100, 0).Not() },

		"CRT":                  func() { sink, _, _ = natural.CRT(list(x, less, x, one), list(y, natural.New(7), one, y)) },
		"Dec, LowBits, ModMul": func() { sink = x.Dec().LowBits(100).ModMul(x, p); intSink, _ = minusX.DivExact(minusY) },
		"Sqrt":                 func() { sink, _ = x.SqrtRem(); intSink = flag(square.IsSquare()); sink = x.Sqrt() },
		"Root":                 func() { sink, _ = x.RootRem(3); sink = x.Root(13) },
		"Log":                  func() { k, _ := square.Log(y); count(k + x.Digits(10)) },
		"PerfectPower":         func() { sink, _, _ = cube.PerfectPower(); sink, _, _ = p.PerfectPower() },
		"RemoveFactor":         func() { sink, _ = square.RemoveFactor(y) },
		"GCD":                  func() { sink = x.GCD(less); sink = square.LCM(y); sink, intSink, _ = x.ExtendedGCD(less) },
		"Jacobi":               func() { count(natural.Jacobi(minusX, p) + natural.Kronecker(minusX, even.Int())) },
		"ModInverse":           func() { sink, _ = less.ModInverse(p); sink, _ = m.Inverse(x) },
		"ModPow":               func() { sink = x.ModPow(less, p).ModPow(p, even).ModPow(natural.New(3), p) },
		"ModSqrt":              func() { sink, _ = m.Mul(x, x).ModSqrt(p) },
		"Modulus":              func() { sink = m.Pow(m.Sub(y, m.Add(x, x)), m.Reduce(minusY)) },
		"primes":               func() { intSink = flag(p.ProbablyPrime(5)); sink, _ = less.NextPrime().PrevPrime() },
		"Random":               func() { sink, _ = natural.Random(stream, x) },
		"factorials": func() {
			sink = natural.Factorial(34).Or(natural.MulRange(100, 117)).Or(natural.Multifactorial(56, 2)).Or(natural.Primorial(102))
		},
		"sequences": func() {
			sink = natural.Fibonacci(186).Or(natural.Lucas(184)).Or(natural.Binomial(131, 65)).Or(natural.Binomial(1<<20, 7))
		},

		"Parse": func() {
			for _, s := range texts {
				sink = natural.MustParse(s)
			}
			intSink, _ = natural.ParseIntBase(base36, 36)
		},
		"Append": func() { buffer = minusX.Append(x.Append(buffer[:0], 10), 2); buffer = x.Append(buffer[:0], 36) },
		"bytes": func() {
			_, _ = x.FillBytesLE(field), minusX.FillSignedBytes(field)
			intSink, sink = natural.IntFromSignedBytes(field), natural.FromBytesLE(field[16:])
		},
		"appenders": func() { _, _ = minusX.AppendText(buffer[:0]); _, _ = minusX.AppendBinary(buffer[:0]) },
		"decoders": func() {
			require.NoError(t, errors.Join(intSink.UnmarshalText(signedText), intSink.UnmarshalJSON(quoted), intSink.UnmarshalBinary(stored), intSink.UnmarshalCBOR(item)))
		},
		"floats": func() { f, _ := less.Float64(); intSink, _ = natural.IntFromFloat64(-f) },
		"conversions": func() {
			intSink = natural.IntFromBig(asBig)
			sink = natural.FromWords([]uint64{x.Word(0), x.Word(1), 0})
		},
	}
}

func TestInlineValuesNeverAllocate(t *testing.T) {
	for _, n := range []uint{40, 64, 65, 100, 128} {
		t.Run(fmt.Sprint(n, " bits"), func(t *testing.T) {
			x := randomNatural(1, 2).SetBit(127, 1).Rsh(128 - n)
			assertAllocations(t, 0, inlineOperations(t, x, x.Rsh((n+1)/2)))
		})
	}
}

func TestInlineResultsOfLongOperandsNeverAllocate(t *testing.T) {
	for _, words := range []int{4, 100} {
		x, y, long := randomNatural(1, 2), natural.New(1234567), randomNatural(2, words)
		near, below, above := long.Add(x), pow2(640).SaturatingSub(one), pow2(640)
		assertAllocations(t, 0, map[string]func(){
			"Sub":    func() { intSink = near.Sub(long); intSink = above.Sub(below) },
			"Mod":    func() { sink = long.Mod(y); sink = long.Mod(x) },
			"DivMod": func() { sink, _ = near.DivMod(long) },
			"Rsh":    func() { sink = long.Rsh(uint(long.BitLen() - 128)) },
			"bits":   func() { sink = long.And(x); sink = long.Xor(long); sink = natural.New(long.Word(50)) },
		})
	}
}
