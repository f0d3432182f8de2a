package natural_test

import (
	"math"
	"math/big"
	"runtime"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/testwords"
	"example.com/bignum/natural"
)

var one = natural.New(1)

func pow2(k uint) nat { return one.Lsh(k) }

func randomNatural(seed uint64, words int) nat {
	return natural.FromWords(testwords.New(seed).Uniform(words))
}

func allocatedBy(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

// requirePanic checks that f panics with an error of a kind, having allocated little.
func requirePanic(t *testing.T, kind error, f func()) {
	t.Helper()
	var err error
	allocated := allocatedBy(func() {
		defer func() { err, _ = recover().(error) }()
		f()
	})
	require.ErrorIs(t, err, kind)
	require.Less(t, allocated, uint64(1<<20))
}

func TestResultsPastMaxBitsAreRefused(t *testing.T) {
	long := pow2(1 << 20)
	many := make([]nat, natural.MaxBits>>20)
	for i := range many {
		many[i] = long
	}
	for _, f := range []func(){
		func() { natural.New(3).Pow(1 << 62) },
		func() { natural.New(3).Pow(math.MaxUint64) },
		func() { natural.New(2).Pow(natural.MaxBits) },
		func() { natural.New(3).Pow(natural.MaxBits / 1000 * 631) }, // log₂3 · 0.631 = 1.0001
		func() { natural.NewInt(-6).Pow(natural.MaxBits / 2) },
		func() { long.Pow(natural.MaxBits >> 20) },
		func() { one.Lsh(natural.MaxBits) },
		func() { long.Lsh(math.MaxUint) },
		func() { one.SetBit(natural.MaxBits, 1) },
		func() { natural.NewInt(-1).SetBit(math.MaxInt, 0) },
		func() { natural.Product(many...) },
	} {
		requirePanic(t, natural.ErrTooLarge, f)
	}
}

func TestHugeArgumentsWithSmallResults(t *testing.T) {
	assert.Equal(t, one, one.Pow(1<<62))
	assert.Equal(t, natural.NewInt(-1), natural.NewInt(-1).Pow(math.MaxUint64))
	assert.Equal(t, natural.NewInt(-1), pow2(200).Int().Neg().Rsh(math.MaxUint))
	assert.Equal(t, one, one.SetBit(math.MaxInt, 0))
	assert.Equal(t, uint(1), natural.NewInt(-2).Bit(math.MaxInt))
	assert.Zero(t, nat{}.Pow(1<<62))
	assert.Zero(t, nat{}.Lsh(math.MaxUint))
	assert.Zero(t, pow2(200).Rsh(math.MaxUint))
}

func TestMistakesPanic(t *testing.T) {
	for _, x := range []nat{{}, one, pow2(5000)} {
		requirePanic(t, natural.ErrDivisionByZero, func() { x.Div(nat{}) })
		requirePanic(t, natural.ErrDivisionByZero, func() { x.Mod(nat{}) })
		requirePanic(t, natural.ErrDivisionByZero, func() { x.DivMod(nat{}) })
		requirePanic(t, natural.ErrDivisionByZero, func() { x.Int().Neg().Div(natural.Int{}) })
		requirePanic(t, natural.ErrNegative, func() { x.Bit(-1) })
		requirePanic(t, natural.ErrNegative, func() { x.Word(-1) })
		requirePanic(t, natural.ErrNegative, func() { x.Int().Neg().SetBit(-1, 1) })
		requirePanic(t, natural.ErrArgument, func() { x.SetBit(0, 2) })
		requirePanic(t, natural.ErrArgument, func() { natural.Cons(x, 2) })
		requirePanic(t, natural.ErrArgument, func() { x.Text(1) })
		requirePanic(t, natural.ErrArgument, func() { x.Append(nil, 63) })
	}
	requirePanic(t, natural.ErrSyntax, func() { natural.MustParse("x") })
}

func TestStorageIsNeverShared(t *testing.T) {
	for _, digits := range []string{"47", "470000000000000000000000000000000000000047"} {
		want := natural.MustParse(digits)
		v, b, w := want.Big(), want.Bytes(), want.Words()
		fromBig, _ := natural.FromBig(v)
		fromBytes, fromWords := natural.FromBytes(b), natural.FromWords(w)
		clear(v.Bits())
		clear(b)
		clear(w)
		for _, x := range []nat{want, fromBig, fromBytes, fromWords} {
			assert.Equal(t, digits, x.String())
		}
	}
}

func TestOneZero(t *testing.T) {
	x := pow2(200)
	for _, zero := range (ints{x.Sub(x), natural.MustParseInt("-0"), natural.NewInt(-5).Mul(natural.Int{}), natural.IntFromBig(nil), natural.Int{}.Neg()}) {
		assert.True(t, zero == natural.Int{})
	}
	_, ok := natural.FromBig(nil)
	assert.False(t, ok)
}

func TestKnownFaultsOfOtherLibraries(t *testing.T) {
	assert.Equal(t, pow2(200000), pow2(100000).Square())
	for _, k := range []uint{31, 200} {
		assert.Equal(t, natural.NewInt(-1), natural.NewInt(-1).Rem(pow2(k).Int()))
	}
	for _, x := range []nat{one, pow2(64), randomNatural(1, 3000)} {
		q, r := x.DivMod(x)
		assert.Equal(t, []nat{one, {}}, []nat{q, r})
	}
}

func TestMapKeys(t *testing.T) {
	names := map[nat]string{pow2(128): "parsed"}
	assert.Equal(t, "parsed", names[natural.MustParse("340282366920938463463374607431768211456")])
}

func checkIntegerType[T int8 | uint8 | int32 | uint32 | int64 | uint64](t *testing.T, least, most T) {
	for _, v := range []T{least, 0, most} {
		x := natural.IntFrom(v)
		back, ok := natural.IntTo[T](x)
		assert.True(t, ok && back == v, v)
		n, ok := natural.From(v)
		wantN, wantOK := x.Natural()
		assert.True(t, n == wantN && ok == wantOK, v)
	}
	for _, x := range (ints{natural.IntFrom(least).Sub(one.Int()), natural.IntFrom(most).Inc(), pow2(64).Int().Neg(), pow2(64).Inc().Int()}) {
		v, ok := natural.IntTo[T](x)
		assert.True(t, !ok && v == 0, x)
	}
}

func TestIntegerTypes(t *testing.T) {
	checkIntegerType[int8](t, math.MinInt8, math.MaxInt8)
	checkIntegerType[uint8](t, 0, math.MaxUint8)
	checkIntegerType[int32](t, math.MinInt32, math.MaxInt32)
	checkIntegerType[uint32](t, 0, math.MaxUint32)
	checkIntegerType[int64](t, math.MinInt64, math.MaxInt64)
	checkIntegerType[uint64](t, 0, math.MaxUint64)
}

// The race detector watches this one.
func TestSharedValues(t *testing.T) {
	x, y := randomNatural(1, testwords.Rounds(20000)), randomNatural(2, testwords.Rounds(15000))
	want := new(big.Int).Mul(x.Big(), y.Big()).String()
	var callers sync.WaitGroup
	for range 6 {
		callers.Go(func() {
			z := x.Mul(y)
			assert.True(t, z.String() == want && natural.MustParse(want) == z && z.Div(y) == x)
		})
	}
	callers.Wait()
}
