package fraction

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	tw "example.com/bignum/internal/test/testwords"
)

func (x Value) rat() *big.Rat {
	r := new(big.Rat).SetFrac(tw.Big(x.Num), tw.Big(x.Den))
	if x.Negative {
		r.Neg(r)
	}
	return r
}

// requireLowestTerms wants the very parts of math/big's result.
func requireLowestTerms(t *testing.T, want *big.Rat, got Value) {
	t.Helper()
	tw.Require(t, new(big.Int).Abs(want.Num()), got.Num)
	tw.Require(t, want.Denom(), got.Den)
	require.True(t, want.Sign() == 0 || got.Negative == (want.Sign() < 0))
}

// someValues returns two fractions whose four parts are products of the same few factors.
func someValues(src tw.Source, words int) (x, y Value) {
	factors := [5]*big.Int{big.NewInt(2), big.NewInt(3), tw.Big(src.Trimmed(1)), tw.Big(src.Trimmed(words)), tw.Big(src.Trimmed(1 + src.IntN(words)))}
	part := func() []uint64 {
		p := big.NewInt(1)
		for range src.IntN(5) {
			p.Mul(p, factors[src.IntN(len(factors))])
		}
		return tw.FromBig(p)
	}
	return Value{part(), part(), src.IntN(2) == 0}, Value{part(), part(), src.IntN(2) == 0}
}

func TestResultsAreInLowestTermsWhateverTheOperands(t *testing.T) {
	src, j := tw.New(1), job.Start()
	defer j.Finish()
	for range tw.Rounds(10000) {
		x, y := someValues(src, 1+src.IntN(1<<src.IntN(6)))
		a, b := x.rat(), y.rat()
		for range 2 { // the second time, an operand in lowest terms is known
			mark := j.Mark()
			tw.Soil(j)
			requireLowestTerms(t, new(big.Rat).Add(a, b), Add(j, x, y))
			requireLowestTerms(t, new(big.Rat), Add(j, x, x.Neg()))
			requireLowestTerms(t, new(big.Rat).Mul(a, b), Mul(j, x, y))
			requireLowestTerms(t, new(big.Rat).Quo(a, b), Mul(j, x, y.Inverse()))
			j.Release(mark)
		}
		require.Equal(t, a.Abs(a).Cmp(b.Abs(b)), CmpAbs(x, y))
	}
}

func fromRegisters(top uint64, num, den double.Word, negative bool) Value {
	return Value{[]uint64{num.Lo, num.Hi, top}, []uint64{den.Lo, den.Hi}, negative}
}

func TestWordsAgreeWithValues(t *testing.T) {
	src, j := tw.New(2), job.Start()
	defer j.Finish()
	draw := func() (Word, Value) {
		w := Word{max(src.Word(), 1), max(src.Word(), 1), src.IntN(2) == 0}
		return w, Value{[]uint64{w.Num}, []uint64{w.Den}, w.Negative}
	}
	for range tw.Rounds(100000) {
		a, x := draw()
		b, y := draw()
		mark := j.Mark()
		requireLowestTerms(t, Add(j, x, y).rat(), fromRegisters(a.Add(b)))
		requireLowestTerms(t, Mul(j, x, y).rat(), fromRegisters(a.Mul(b)))
		requireLowestTerms(t, x.rat(), fromRegisters(a.Reduce()))
		require.Equal(t, CmpAbs(x, y), a.CmpAbs(b))
		j.Release(mark)

		top, shift := a.Leading()
		want, wantShift := Leading(x)
		if shift > wantShift { // it has a bit fewer
			want, wantShift = want>>1|want&1, wantShift+1
		}
		require.True(t, top == want && shift == wantShift, a)
	}
}

func TestAResultIsKnownUntilAnyOfItsBitsChanges(t *testing.T) {
	src, j := tw.New(3), job.Start()
	defer j.Finish()
	for _, words := range []int{1, 2, 3, 4, 17, 32, 256} {
		x := Value{Num: src.Uniform(words), Den: src.Uniform(words + 1)}
		require.False(t, IsKnownReduced(x))
		x = Reduce(j, x)
		assert.True(t, IsKnownReduced(Value{Num: j.Copy(x.Den), Den: j.Copy(x.Num), Negative: true}))
		for _, part := range [][]uint64{x.Num, x.Den} {
			for bit := range 64 * len(part) {
				part[bit/64] ^= 1 << (bit % 64)
				require.False(t, IsKnownReduced(x))
				part[bit/64] ^= 1 << (bit % 64)
			}
		}
		assert.True(t, IsKnownReduced(Add(j, x, Value{Num: []uint64{1}, Den: []uint64{6}})))
		assert.True(t, IsKnownReduced(Mul(j, x, x)))
	}
}

func TestShortResultsDoNotDisplaceALongOne(t *testing.T) {
	long := Remember(Value{Num: []uint64{1, 40: 1}, Den: []uint64{40: 1}})
	for i := range uint64(10 * slotsInClass) {
		Remember(Value{Num: []uint64{1, i + 1}, Den: []uint64{0, 1}})
	}
	assert.True(t, IsKnownReduced(long))
}

func TestRemoveFivesStopsAtEveryLimit(t *testing.T) {
	j := job.Start()
	defer j.Finish()
	times := func(fives int) *big.Int {
		power := new(big.Int).Exp(big.NewInt(5), big.NewInt(int64(fives)), nil)
		return power.Mul(power, big.NewInt(1<<40+2))
	}
	for fives := range 70 {
		for limit := range 72 {
			rest, count := removeFives(j, tw.FromBig(times(fives)), limit)
			require.Equal(t, min(fives, limit), count)
			tw.Require(t, times(fives-count), rest, fives, limit)
		}
	}
}
