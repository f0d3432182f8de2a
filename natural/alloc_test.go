//go:build !race

// The race detector makes sync.Pool drop what it holds, which would be counted here.

package natural_test

import (
	"fmt"
	"math/big"
	"runtime"
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/internal/testwords"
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

func TestOneWordNeverAllocates(t *testing.T) {
	x, y, long, buffer := natural.New(1<<40+5), natural.New(1234567), randomNatural(1, 100), make([]byte, 0, 80)
	near, below, above, bytes, asBig := long.Add(y), pow2(640).SaturatingSub(one), pow2(640), x.Bytes(), x.Big()
	assertAllocations(t, 0, map[string]func(){
		"Add":           func() { sink = x.Add(y).Inc() },
		"Sub":           func() { intSink = y.Sub(x) },
		"Mul":           func() { sink = x.Mul(y) },
		"Pow":           func() { sink = natural.New(3).Pow(40) },
		"DivMod":        func() { sink, _ = x.DivMod(y) },
		"shifts":        func() { sink = natural.Cons(x.Lsh(20).Rsh(3).Tail(), 1) },
		"bits":          func() { sink = x.And(y).Or(x).Xor(y).AndNot(y).SetBit(63, 1) },
		"Cmp":           func() { intSink = natural.IntFrom(x.Cmp(y)) },
		"Int":           func() { intSink = x.Int().Neg().Mul(y.Int()).Rsh(3).Or(y.Int()).Div(y.Int()) },
		"DivModRound":   func() { intSink, _ = x.Int().Dec().DivModRound(y.Int().Neg(), big.ToNegativeInf) },
		"Word":          func() { sink = natural.New(x.Word(0) + long.Word(50)) },
		"Sum, Product":  func() { sink = natural.Sum(x, natural.Product(x, y)) },
		"Parse":         func() { sink, _ = natural.Parse("18446744073709551615") },
		"Parse hex":     func() { sink, _ = natural.Parse("0xffff_ffff_ffff_ffff") },
		"ParseInt":      func() { intSink, _ = natural.ParseInt("-1_000") },
		"Append":        func() { buffer = x.Append(buffer[:0], 10) },
		"FromBytes":     func() { sink = natural.FromBytes(bytes) },
		"FromBig":       func() { sink, _ = natural.FromBig(asBig) },
		"long − long":   func() { intSink = near.Sub(long); intSink = above.Sub(below) },
		"long mod word": func() { sink = long.Mod(y) },
		"long by long":  func() { sink, _ = near.DivMod(long) },
		"long shifted":  func() { sink = long.Rsh(uint(long.BitLen() - 64)) },
		"long bits":     func() { sink = long.And(x); sink = near.Xor(long); sink = near.AndNot(long) },
	})
}

func TestLongResultsAllocateOnce(t *testing.T) {
	for _, words := range []int{2, 3, 16, 50, 300, 3000, 20000} {
		t.Run(fmt.Sprint(words, " words"), func(t *testing.T) {
			x, y, word := randomNatural(1, words), randomNatural(2, words), natural.New(12345)
			negative, product := x.Int().Neg(), x.Mul(y)
			assertAllocations(t, 1, map[string]func(){
				"Add":         func() { sink = x.Add(y) },
				"Add a word":  func() { sink = word.Add(x) },
				"Sub":         func() { intSink = x.Sub(y) },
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
			if words <= 3 {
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
