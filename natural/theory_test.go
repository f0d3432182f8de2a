package natural_test

import (
	"bytes"
	"io"
	"math"
	"math/big"
	"math/rand/v2"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/testwords"
	"example.com/bignum/natural"
)

func TestTheoryMistakesPanic(t *testing.T) {
	var zero nat
	var unset natural.Modulus
	huge := pow2(1 << 20).Inc()
	for kind, calls := range map[error][]func(){
		natural.ErrDivisionByZero: {
			func() { huge.ModPow(huge, zero) }, func() { zero.ModPow(zero, zero) }, func() { one.ModInverse(zero) },
			func() { zero.ModSqrt(zero) }, func() { natural.Jacobi(one.Int(), zero) },
			func() { unset.Reduce(natural.Int{}) }, func() { unset.Add(one, one) }, func() { unset.Sub(one, one) },
			func() { unset.Mul(zero, zero) }, func() { unset.Pow(one, one) }, func() { unset.Inverse(zero) },
		},
		natural.ErrArgument: {
			func() { zero.Root(0) }, func() { huge.Digits(1) }, func() { zero.Digits(0) }, func() { one.Digits(63) },
			func() { natural.Jacobi(one.Int(), zero) }, func() { natural.Jacobi(one.Int(), pow2(64)) },
		},
		natural.ErrNegative: {func() { zero.ProbablyPrime(-1) }},
		natural.ErrTooLarge: {
			func() { natural.Factorial(1 << 60) }, func() { natural.Factorial(math.MaxUint64) },
			func() { natural.Fibonacci(1 << 60) }, func() { natural.Fibonacci(natural.MaxBits * 1441 / 1000) },
			func() { natural.Binomial(1<<60, 1<<59) }, func() { natural.Binomial(math.MaxUint64, 1<<30) },
			func() { natural.Binomial(natural.MaxBits+30, natural.MaxBits/2) },
			func() { natural.MulRange(1<<63, math.MaxUint64) }, func() { natural.MulRange(1<<63, 1<<63+natural.MaxBits/63+1) },
		},
	} {
		for _, f := range calls {
			requirePanic(t, kind, f)
		}
	}
	m, err := natural.NewModulus(zero)
	assert.Nil(t, m)
	assert.ErrorIs(t, err, natural.ErrDivisionByZero)
}

// The table's boundary sweep covers 0 and 1 wherever an oracle has a rule for
// them. These are the rest, and arguments at the top of their type.
func TestTheoryAtTheEnds(t *testing.T) {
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

// Short bases, short exponents and powers of two each have a shortcut.
func TestModPowShortcuts(t *testing.T) {
	odd := randomNatural(1, 3).Or(one)
	for _, m := range []nat{pow2(63), pow2(64), pow2(130), odd, odd.Lsh(1), odd.Lsh(128)} {
		for _, x := range []nat{natural.New(2), natural.New(3), natural.New(6), pow2(64), odd.Rsh(1), m.Inc()} {
			for e := range uint64(330) {
				require.Zero(t, new(big.Int).Exp(x.Big(), bigOf(uint(e)), m.Big()).Cmp(x.ModPow(natural.New(e), m).Big()))
			}
		}
	}
}

func TestAroundPowers(t *testing.T) {
	src := testwords.New(1)
	bases := []nat{pow2(32).SaturatingSub(one), pow2(40), pow2(40).Inc(), pow2(64).SaturatingSub(one), pow2(64).Inc(), pow2(300).SaturatingSub(one)}
	for b := range uint64(testwords.Rounds(40)) {
		bases = append(bases, natural.New(b+2), natural.FromWords(src.Trimmed(1+int(b%3))).Inc())
	}
	for _, b := range bases {
		primitive, degree, ok := b.PerfectPower()
		if !ok {
			primitive, degree = b, 1
		}
		for _, k := range []uint{2, 3, 4, 5, 6, 7, 9, 13, 19, 20, 40, 41, 63, 64, 65, 127, 210} {
			power := b.Pow(uint64(k))
			for offset, x := range []nat{power.SaturatingSub(one), power, power.Inc()} {
				short := uint64(max(1-offset, 0))
				require.Equal(t, b.SaturatingSub(natural.New(short)), x.Root(k))
				log, _ := x.Log(b)
				require.Equal(t, int(k)-int(short), log)
				if base, fits := natural.To[int](b); fits && base <= 62 {
					require.Equal(t, log+1, x.Digits(base))
				}
				gotBase, gotDegree, ok := x.PerfectPower()
				if offset == 1 {
					require.True(t, ok && gotBase == primitive && gotDegree == k*degree, "%v^%d", b, k)
				} else { // by Mihăilescu's theorem, 8 and 9 are the only neighbouring powers
					require.Equal(t, x == natural.New(8) || x == natural.New(9), ok)
				}
			}
		}
	}
}

// Changing a middle bit leaves both the low bits that suggest a root and the
// leading bits that would refute it.
func TestNearPowerIsNoPower(t *testing.T) {
	for _, b := range []nat{natural.New(3), randomNatural(1, 3).Or(one)} {
		x := b.Pow(211)
		_, _, ok := x.Xor(pow2(uint(x.BitLen() / 2))).PerfectPower()
		assert.False(t, ok)
	}
}

func TestLongCombinatorialNumbers(t *testing.T) {
	n := uint64(testwords.Rounds(70_000))
	assert.Zero(t, new(big.Int).MulRange(1, int64(n)).Cmp(natural.Factorial(n).Big()))
	assert.Zero(t, new(big.Int).MulRange(int64(n/3), int64(n)).Cmp(natural.MulRange(n/3, n).Big()))
	for _, top := range []uint64{n, 2 * n, 15 * n, 17 * n, math.MaxUint64} {
		assert.True(t, natural.Binomial(top, n).Mul(natural.Factorial(n)) == natural.MulRange(top-n+1, top), top)
	}
	// gcd(F(a), F(b)) = F(gcd(a, b)), and Cassini's identity.
	f := natural.Fibonacci
	assert.True(t, f(15*n).GCD(f(14*n)) == f(n))
	assert.Equal(t, natural.NewInt(1), f(10*n-1).Mul(f(10*n+1)).Sub(f(10*n).Square()))
}

func TestModSqrtOnEverySmallModulus(t *testing.T) {
	for m := uint64(1); m < uint64(30+testwords.Rounds(300)); m++ {
		least := map[uint64]uint64{}
		for r := m; r > 0; r-- {
			least[(r-1)*(r-1)%m] = r - 1
		}
		for x := range m + 2 {
			root, ok := natural.New(x).ModSqrt(natural.New(m))
			want, exists := least[x%m]
			r, _ := root.Uint64()
			if natural.New(m).ProbablyPrime(0) {
				require.True(t, ok == exists && r == want, "%d modulo %d", x, m)
			} else {
				require.True(t, ok && r*r%m == x%m || !ok && r == 0, "%d modulo %d", x, m)
			}
		}
	}
}

func TestModSqrtOnRareModuli(t *testing.T) {
	// Primes with a long power of two in p − 1, and their squares, for which no number has the symbol −1.
	for _, twos := range []uint{3, 32, 57, 64, 96, 192, 500} {
		p := pow2(twos).Inc()
		for !p.Big().ProbablyPrime(0) {
			p = p.Add(pow2(twos + 1))
		}
		for _, r := range []nat{natural.New(2), p.Rsh(1), randomNatural(1, 9).Mod(p.Rsh(1))} {
			root, ok := r.Square().ModSqrt(p)
			require.True(t, ok && root == r, twos)
			if root, ok = r.Square().ModSqrt(p.Square()); ok {
				require.Equal(t, r.Square(), root.Square().Mod(p.Square()))
			}
		}
	}
	// With x = 4, the search tries 4(t − 1)(t + 1). Modulo a prime that is 1 modulo 8
	// and every prime up to 100, those are all squares until long after patience runs out.
	step := natural.Factorial(100)
	p := step.Inc()
	for !p.Big().ProbablyPrime(0) {
		p = p.Add(step)
	}
	root, ok := natural.New(4).ModSqrt(p)
	assert.True(t, ok && root == natural.New(2))
	// The same prime makes the Lucas test search far for its parameter.
	assert.True(t, p.ProbablyPrime(0))
}

func TestCompositesThatFoolWeakerTests(t *testing.T) {
	for _, s := range []string{
		"561", "1105", "1729", "294409", "56052361", "9746347772161", // Carmichael numbers
		"2047", "1194649", "12327121", "3215031751", "3825123056546413051", // strong pseudoprimes; two are squares
		"318665857834031151167461", "3317044064679887385961981", // to every prime base up to 37, and 41
		"5459", "5777", "10877", "16109", "18971", "989", "3239", "27971", // strong and extra strong Lucas pseudoprimes
	} {
		assert.False(t, natural.MustParse(s).ProbablyPrime(0), s)
	}
	// Chernick's Carmichael numbers (6k+1)(12k+1)(18k+1), with no small factor.
	for k, found := uint64(1<<30), 0; found < 5; k++ {
		a, b, c := natural.New(6*k+1), natural.New(12*k+1), natural.New(18*k+1)
		if a.ProbablyPrime(0) && b.ProbablyPrime(0) && c.ProbablyPrime(0) {
			n := natural.Product(a, b, c)
			require.Equal(t, natural.New(7), natural.New(7).ModPow(n, n))
			require.False(t, n.ProbablyPrime(0))
			found++
		}
	}
}

func TestPrimesInOrder(t *testing.T) {
	for _, x := range []nat{{}, pow2(32), pow2(64).SaturatingSub(natural.New(500)), pow2(256)} {
		for range testwords.Rounds(3000 / (1 + x.BitLen()/4)) {
			want := bigNextPrime(x.Big())
			x = x.NextPrime()
			require.Zero(t, want.Cmp(x.Big()))
			require.True(t, x.ProbablyPrime(2))
		}
	}
	// A record gap, and the composites above a factorial.
	p := natural.MustParse("18361375334787046697")
	assert.Equal(t, p.Add(natural.New(1550)), p.NextPrime())
	long := natural.Factorial(150).Inc()
	assert.Zero(t, bigNextPrime(long.Big()).Cmp(long.NextPrime().Big()))
}

func TestRandomErrors(t *testing.T) {
	for want, r := range map[error]io.Reader{
		natural.ErrArgument: nil,
		io.EOF:              bytes.NewReader(nil),
		io.ErrUnexpectedEOF: bytes.NewReader([]byte{1}),
		io.ErrNoProgress:    bytes.NewReader(bytes.Repeat([]byte{0xff}, 1000)),
	} {
		x, err := natural.Random(r, natural.New(1000))
		assert.ErrorIs(t, err, want)
		assert.Zero(t, x)
	}
	_, err := natural.Random(rand.NewChaCha8([32]byte{}), nat{})
	assert.ErrorIs(t, err, natural.ErrArgument)
	x, err := natural.Random(bytes.NewReader(nil), one)
	assert.True(t, err == nil && x.IsZero())
}

func TestSharedModulus(t *testing.T) {
	x, e := randomNatural(1, 900), natural.New(37)
	m := mustModulus(t, randomNatural(2, 800).Or(one))
	want := new(big.Int).Exp(x.Big(), e.Big(), m.Natural().Big())
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() { assert.Zero(t, want.Cmp(m.Pow(x, e).Big())) })
	}
	group.Wait()
}

// Modulo a very long number, the method changes where the whole power grows
// longer than the modulus, and than its square.
func TestPowersAboutAsLongAsAVeryLongModulus(t *testing.T) {
	if testing.Short() {
		t.Skip("millions of bits")
	}
	odd, x := randomNatural(1, job.ExpectedWords).SetBit(0, 1), randomNatural(2, job.ExpectedWords/8)
	for _, e := range []uint64{7, 9, 15, 17} {
		whole := new(big.Int).Exp(x.Big(), new(big.Int).SetUint64(e), nil)
		for _, m := range []nat{odd, odd.Inc()} {
			want := new(big.Int).Mod(whole, m.Big())
			assert.Zero(t, want.Cmp(x.ModPow(natural.New(e), m).Big()), e)
			assert.Zero(t, want.Cmp(x.Add(m).ModPow(natural.New(e), m).Big()), e)
		}
	}
}
