package logic_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
	"example.com/bignum/natural/logic"
)

// must is for calls within the limits, where an error is a fault.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func list(x uint64) logic.List   { return must(logic.FromNatural(natural.New(x))) }
func unary(x uint64) logic.Unary { return must(logic.UnaryFromNatural(natural.New(x))) }

// padded returns x under some leading zeros.
func padded(x natural.Natural, zeros int) logic.List {
	var l logic.List
	for i := x.BitLen() + zeros - 1; i >= 0; i-- {
		l = logic.Cons(l, x.Bit(i))
	}
	return l
}

func allOnes(n uint) natural.Natural { return natural.New(1).Lsh(n).SaturatingSub(natural.New(1)) }

func TestEmptyListIsZero(t *testing.T) {
	var x logic.List
	assert.True(t, x.IsNil())
	assert.True(t, x.Tail().IsNil())
	assert.Zero(t, x.Head())
	assert.Zero(t, x.Len())
	assert.Zero(t, x.Natural())
	assert.Equal(t, "nil", x.String())
}

func TestListKeepsLeadingZeros(t *testing.T) {
	x := padded(natural.New(6), 1)
	assert.Equal(t, "[[[[nil.0].1].1].0]", x.String())
	assert.Equal(t, []uint{0, 1, 1, 0}, slices.Collect(x.Bits()))
	assert.Equal(t, 4, x.Len())
	assert.Equal(t, natural.New(6), x.Natural())
}

func TestConsSharesItsTail(t *testing.T) {
	tail := must(logic.FromNatural(allOnes(1000)))
	var even, odd logic.List
	assert.LessOrEqual(t, testing.AllocsPerRun(10, func() {
		even, odd = logic.Cons(tail, 0), logic.Cons(logic.Cons(tail, 0).Tail(), 1)
	}), 3.0)
	assert.Equal(t, allOnes(1000).Lsh(1), even.Natural())
	assert.Equal(t, allOnes(1001), odd.Natural())
	assert.Equal(t, allOnes(1000), tail.Natural())
}

func TestConsRefusesOtherDigits(t *testing.T) {
	defer func() {
		err, _ := recover().(error)
		assert.ErrorIs(t, err, natural.ErrArgument)
	}()
	logic.Cons(logic.List{}, 2)
}

func TestUnary(t *testing.T) {
	var zero logic.Unary
	assert.True(t, zero.IsZero())
	assert.True(t, zero.Pred().IsZero())
	assert.Equal(t, "0", zero.String())
	for n := range uint64(40) {
		want := strings.Repeat("S", int(n)) + "0"
		assert.Equal(t, want, unary(n).String())
		assert.Equal(t, want, unary(n).Suc().Pred().String())
		assert.Equal(t, want, must(logic.U(padded(natural.New(n), 2))).String())
		assert.Equal(t, natural.New(n), unary(n).Natural())
	}
}

func TestConversionsStopAtMaxLen(t *testing.T) {
	_, err := logic.FromNatural(allOnes(logic.MaxLen + 1))
	require.ErrorIs(t, err, logic.ErrTooLong)
	for _, x := range []natural.Natural{natural.New(logic.MaxLen + 1), natural.New(1).Lsh(64)} {
		_, err = logic.UnaryFromNatural(x)
		require.ErrorIs(t, err, logic.ErrTooLong)
		_, err = logic.U(padded(x, 0))
		require.ErrorIs(t, err, logic.ErrTooLong)
	}
}
