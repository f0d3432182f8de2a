package natural_test

import (
	"math"
	"math/big"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
)

var one = natural.New(1)

func pow2(k uint) nat { return one.Lsh(k) }

func randomNatural(seed uint64, words int) nat {
	return natural.FromWords(testwords.New(seed).Uniform(words))
}

// requirePanic checks that f panics with an error of a kind, having allocated little.
func requirePanic(t *testing.T, kind error, f func()) {
	t.Helper()
	var err error
	allocated := testwords.AllocatedBy(func() {
		defer func() { err, _ = recover().(error) }()
		f()
	})
	require.ErrorIs(t, err, kind)
	require.Less(t, allocated, uint64(1<<20))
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

// The table's boundary sweep covers 0 and 1 wherever an oracle has a rule for
// them. These are the rest, and arguments at the top of their type.
func TestArgumentsAtTheEnds(t *testing.T) {
	const top = math.MaxUint64
	n, zero := natural.New, nat{}
	for i, c := range [][2]nat{
		{n(5).ModPow(one, n(3)), n(2)}, {n(7).ModPow(zero, one), zero}, {zero.ModPow(zero, n(2)), one},
		{zero.NextPrime(), n(2)}, {one.NextPrime(), n(2)}, {n(2).NextPrime(), n(3)}, {n(top - 58).NextPrime(), pow2(64).Add(n(13))},
		{zero.Root(math.MaxUint), zero}, {one.Root(math.MaxUint), one}, {pow2(200).Root(math.MaxUint), one},
		{natural.Factorial(0), one}, {natural.Factorial(1), one}, {natural.Fibonacci(0), zero}, {natural.Fibonacci(1), one},
		{natural.Binomial(0, 0), one}, {natural.Binomial(0, 1), zero}, {natural.Binomial(top, top), one},
		{natural.Binomial(1<<60, 2), pow2(59).Mul(n(1<<60 - 1))}, {natural.Binomial(top, top-2), n(top).Mul(n(top / 2))},
		{natural.MulRange(0, 0), zero}, {natural.MulRange(0, top), zero}, {natural.MulRange(1, 0), one},
		{natural.MulRange(top-1, top), n(top).Mul(n(top - 1))},
	} {
		assert.Equal(t, c[1], c[0], i)
	}
}
