package limb

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/double"
	tw "example.com/bignum/internal/testwords"
)

// bench places three operands against unreadable pages.
type bench struct {
	tw.Source
	fences [3]tw.Fence
	upper  bool
}

func newBench(t *testing.T) *bench {
	b := &bench{Source: tw.New(1)}
	for i := range b.fences {
		b.fences[i] = tw.NewFence(t, 4*MaxFactor)
	}
	return b
}

func (b *bench) place(i int, x []uint64) []uint64 { return b.fences[i].Place(x, b.upper) }

// eachLength runs check at every short length, with the real limit on one
// assembly call and with a tiny one.
func eachLength(t *testing.T, from int, check func(b *bench, n int)) {
	b := newBench(t)
	for _, limit := range []int{maxRun, 5} {
		tw.Override(t, &maxRun, limit)
		for n := from; n <= 42; n++ {
			for round := range tw.Rounds(100) {
				b.upper = round%2 == 0
				check(b, n)
			}
		}
	}
}

func withTop(x []uint64, top uint64) []uint64 { return append(slices.Clone(x), top) }

func plus(values ...*big.Int) *big.Int {
	sum := new(big.Int)
	for _, v := range values {
		sum.Add(sum, v)
	}
	return sum
}

func word(w uint64) *big.Int { return new(big.Int).SetUint64(w) }

func TestAddAndSubKernels(t *testing.T) {
	eachLength(t, 0, func(b *bench, n int) {
		x, y, in := b.place(0, b.Words(n)), b.place(1, b.Words(n)), b.Uint64N(2)
		for _, kernel := range []func(z, x, y []uint64, c uint64) uint64{add, addGo} {
			z := b.place(2, tw.Junk(n))
			out := kernel(z, x, y, in)
			tw.Require(t, plus(tw.Big(x), tw.Big(y), word(in)), withTop(z, out), n)
		}
		for _, kernel := range []func(z, x, y []uint64, c uint64) uint64{sub, subGo} {
			z := b.place(2, x)
			out := kernel(z, z, y, in)
			tw.Require(t, plus(tw.Big(z), tw.Big(y), word(in)), withTop(x, out), n)
		}
	})
}

func TestUnequalLengths(t *testing.T) {
	eachLength(t, 1, func(b *bench, n int) {
		x, y, z := b.Words(n), b.Words(b.IntN(n+1)), tw.Junk(n)
		sum, difference := plus(tw.Big(x), tw.Big(y)), new(big.Int).Sub(tw.Big(x), tw.Big(y))

		carry := AddShorter(z, x, y)
		tw.Require(t, sum, withTop(z, carry), n)
		require.Equal(t, carry, SubFrom(z, y))
		require.Equal(t, x, z)

		z = tw.Junk(n)
		borrow := SubShorter(z, x, y)
		tw.Require(t, plus(tw.Big(z), tw.Big(y)), withTop(x, borrow), n)
		require.Equal(t, borrow, AddTo(z, y))
		require.Equal(t, x, z)

		require.Equal(t, difference.Sign(), Cmp(Trim(x), Trim(y)))
		z = tw.Junk(n)
		require.Equal(t, difference.Sign() < 0, Distance(z, x, y))
		tw.Require(t, difference.Abs(difference), z, n)

		copy(z, x)
		Negate(z)
		AddTo(z, x)
		require.True(t, IsZero(z))
		require.Equal(t, tw.Big(x).BitLen(), BitLen(Trim(x)))
		if !IsZero(x) {
			require.Equal(t, int(tw.Big(x).TrailingZeroBits()), TrailingZeros(x))
		}
	})
}

func TestLogic(t *testing.T) {
	oracles := []func(z, x, y *big.Int) *big.Int{(*big.Int).And, (*big.Int).AndNot, (*big.Int).Or, (*big.Int).Xor}
	eachLength(t, 0, func(b *bench, n int) {
		op, x, y := Logic(b.IntN(len(oracles))), b.place(0, b.Words(n)), b.place(1, b.Words(b.IntN(2*n+1)))
		z := b.place(2, tw.Junk(op.Len(n, len(y))))
		op.Apply(z, x, y)
		tw.Require(t, oracles[op](new(big.Int), tw.Big(x), tw.Big(y)), z, n)
		require.Equal(t, strings.Count(tw.Big(x).Text(2), "1"), OnesCount(x))
	})
}

func TestSetCutsOrClears(t *testing.T) {
	for _, want := range [][]uint64{{1}, {1, 2}, {1, 2, 0, 0}} {
		z := tw.Junk(len(want))
		Set(z, []uint64{1, 2})
		require.Equal(t, want, z)
	}
}

func TestRowKernels(t *testing.T) {
	type rowKernel = func(z, x []uint64, y, c uint64) uint64
	eachLength(t, 0, func(b *bench, n int) {
		x, before, y, in := b.place(0, b.Words(n)), b.Words(n), b.Word(), b.Word()
		row := plus(tw.Product(x, []uint64{y}), word(in))
		for _, kernel := range []rowKernel{MulWord, mulWordGo} {
			z := b.place(1, before)
			out := kernel(z, x, y, in)
			tw.Require(t, row, withTop(z, out), n)
		}
		for _, kernel := range []rowKernel{addMulWord, addMulWordGo} {
			z := b.place(1, before)
			out := kernel(z, x, y, in)
			tw.Require(t, plus(row, tw.Big(before)), withTop(z, out), n)
		}
		for _, kernel := range []rowKernel{subMulWord, subMulWordGo} {
			z := b.place(1, before)
			out := kernel(z, x, y, in)
			tw.Require(t, plus(row, tw.Big(z)), withTop(before, out), n)
		}
	})
}

func TestShifts(t *testing.T) {
	require.Zero(t, Lsh(nil, nil, 1))
	require.NotPanics(t, func() { Rsh(nil, nil, 1) })
	eachLength(t, 1, func(b *bench, n int) {
		x, z, s := b.place(0, b.Words(n)), b.place(1, tw.Junk(n)), b.UintN(64)
		left, right := new(big.Int).Lsh(tw.Big(x), s), new(big.Int).Rsh(tw.Big(x), s)
		out := Lsh(z, x, s)
		tw.Require(t, left, withTop(z, out), n)
		Rsh(z, x, s)
		tw.Require(t, right, z, n)
		z = b.place(1, tw.Junk(n-1))
		Rsh(z, x, s)
		require.Equal(t, tw.Fill(right, n)[:n-1], z)

		gap := b.IntN(6)
		shared := append(slices.Clone(x), tw.Junk(gap)...)
		out = Lsh(shared[gap:], shared[:n], s)
		tw.Require(t, left, withTop(shared[gap:], out), n, gap)
		shared = append(tw.Junk(gap), x...)
		Rsh(shared[:n], shared[gap:], s)
		tw.Require(t, right, shared[:n], n, gap)
	})
}

func checkProducts(t *testing.T, b *bench, n int) {
	x, y := b.place(0, b.Words(n)), b.place(1, b.Words(n-b.IntN(2)*b.IntN(n)))
	for _, kernel := range []func(z, x, y []uint64){Mul, mulRows} {
		z := b.place(2, tw.Junk(n+len(y)))
		kernel(z, x, y)
		tw.Require(t, tw.Product(x, y), z, n, len(y))
	}
	for _, kernel := range []func(z, x []uint64){Square, squareRows} {
		z := b.place(2, tw.Junk(2*n))
		kernel(z, x)
		tw.Require(t, tw.Product(x, x), z, n)
	}
}

func TestProductKernels(t *testing.T) {
	eachLength(t, 1, func(b *bench, n int) { checkProducts(t, b, n) })
	b := newBench(t)
	for round := range tw.Rounds(10) {
		for n := 1; n <= MaxFactor+1; n++ {
			b.upper = round%2 == 0
			checkProducts(t, b, n)
		}
		checkProducts(t, b, 2*MaxFactor) // too long for the frame of any kernel
	}
}

func TestDivisionByWord(t *testing.T) {
	eachLength(t, 0, func(b *bench, n int) {
		d := max(b.Word()>>(b.UintN(2)*b.UintN(64)), 1)
		x, q := b.place(0, b.Words(n)), b.place(1, tw.Junk(n))
		if n > 0 && b.IntN(2) == 0 { // exact multiples reach the rare second correction
			x[n-1] = MulWord(x[:n-1], x, d, 0)
		}
		wantQ, wantR := new(big.Int).QuoRem(tw.Big(x), word(d), new(big.Int))
		require.Equal(t, wantR.Uint64(), NewDivisor1(d).DivMod(q, x))
		tw.Require(t, wantQ, q, n)
		require.Equal(t, wantR.Uint64(), NewDivisor1(d).Mod(x))

		top := b.Word() % d
		wantQ.QuoRem(tw.Big(withTop(x, top)), word(d), wantR)
		require.Equal(t, wantR.Uint64(), NewDivisor1(d).DivModCarry(q, x, top))
		tw.Require(t, wantQ, q, n)
	})
}

func TestLongDivision(t *testing.T) {
	eachLength(t, 2, func(b *bench, n int) {
		n += 40 * b.IntN(2)
		d, wantQ := b.place(0, b.Normal(n)), b.Words(b.IntN(17))
		wantR := []*big.Int{new(big.Int), plus(tw.Big(d), big.NewInt(-1)), new(big.Int).Mod(tw.Big(b.Words(n)), tw.Big(d))}[b.IntN(3)]
		dividend := tw.Fill(plus(tw.Product(wantQ, d), wantR), n+len(wantQ))

		q, u := b.place(1, tw.Junk(len(wantQ))), b.place(2, dividend)
		Div(q, u, d)
		require.Equal(t, wantQ, q)
		tw.Require(t, wantR, u[:n], n)

		top := double.NewDivisor(double.Of(d[n-2:]))
		done := divGo(q, dividend, d, &top)
		require.Equal(t, wantQ[len(q)-done:], q[len(q)-done:])
	})
}

func TestShortDivision(t *testing.T) {
	b := newBench(t)
	for round := range tw.Rounds(100_000) {
		b.upper = round%2 == 0
		n := 2 + b.IntN(9)
		d, wantQ := b.place(0, b.Trimmed(n)), b.Words(b.IntN(7))
		wantR := []*big.Int{new(big.Int), plus(tw.Big(d), big.NewInt(-1)), new(big.Int).Mod(tw.Big(b.Words(n)), tw.Big(d))}[b.IntN(3)]
		dividend := plus(tw.Product(wantQ, d), wantR)
		length := max((dividend.BitLen()+63)/64, n)
		for _, kernel := range []func(q, r, x, d []uint64, h Head){divShortRun, divShortGo} {
			q, x := b.place(1, tw.Junk(length-n+1)), b.place(2, tw.Fill(dividend, length))
			kernel(q, x[:n], x, d, NewHead(d))
			tw.Require(t, tw.Big(wantQ), q, round)
			tw.Require(t, wantR, x[:n], round)
		}
	}
}
