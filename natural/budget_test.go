package natural_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/ntt"
	"example.com/bignum/internal/test/effort"
	"example.com/bignum/natural"
)

// A budgeted is a method of Budget on two operands, beside its plain form.
type budgeted struct {
	name string
	// bits is a length of x at which it takes some milliseconds. y has half as many.
	bits  int
	run   func(ctx context.Context, b natural.Budget, x, y nat) ([]nat, error)
	plain func(x, y nat) []nat
}

type (
	budget = natural.Budget
	ctxt   = context.Context
)

func single(z nat, err error) ([]nat, error)        { return []nat{z}, err }
func double(y, z nat, err error) ([]nat, error)     { return []nat{y, z}, err }
func list(results ...nat) []nat                     { return results }
func textResult(s string, err error) ([]nat, error) { return single(natural.FromBytes([]byte(s)), err) }

func checked(z nat, ok bool, err error) ([]nat, error) { return withFlag(z, ok), err }
func withFlag(z nat, ok bool) []nat                    { return list(z, flag(ok).Abs()) }
func count(n int, err error) ([]nat, error)            { return single(code(natural.IntFrom(n)), err) }
func coded(z natural.Int, err error) ([]nat, error)    { return single(code(z), err) }
func minus(x nat) natural.Int                          { return x.Int().Neg() }
func length(x nat) uint64                              { return uint64(x.BitLen()) }

// Inputs are built on one worker, so that any goroutine a test sees is the method's.
func digitsOf(x nat, base int) string {
	return mustSucceed(budget{Workers: 1}.Text(context.Background(), x, base))
}

func power(x nat, e uint64) nat {
	return mustSucceed(budget{Workers: 1}.Pow(context.Background(), x, e))
}
func powerOfTen(x nat) nat { return power(natural.New(10), length(x)/3) }

func mustSucceed[T nat | string | *natural.Modulus](input T, err error) T {
	if err != nil {
		panic(err)
	}
	return input
}

func modulusOf(x nat) *natural.Modulus { return mustSucceed(natural.NewModulus(x)) }

// code maps Ints to Naturals one to one.
func code(x natural.Int) nat { return natural.Cons(x.Abs(), flag(x.Sign() < 0).Abs().Head()) }

var mersennePrime = pow2(1279).SaturatingSub(one)

const budgetBits = 1 << 22

var budgetedMethods = []budgeted{
	{"Mul", budgetBits, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.Mul(c, x, y)) },
		func(x, y nat) []nat { return list(x.Mul(y)) }},
	{"Square", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.Square(c, x)) },
		func(x, _ nat) []nat { return list(x.Square()) }},
	{"Product", budgetBits / 4, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.Product(c, x, y, y, x)) },
		func(x, y nat) []nat { return list(x.Mul(y).Square()) }},
	{"Pow", budgetBits / 16, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.Pow(c, x.Lsh(1), 20)) },
		func(x, _ nat) []nat { return list(x.Lsh(1).Pow(20)) }},
	{"Lsh", 8 * budgetBits, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.Lsh(c, x, uint(y.BitLen())+63)) },
		func(x, y nat) []nat { return list(x.Lsh(uint(y.BitLen()) + 63)) }},
	{"DivMod", budgetBits, func(c ctxt, b budget, x, y nat) ([]nat, error) { return double(b.DivMod(c, x, y)) },
		func(x, y nat) []nat { return list(x.DivMod(y)) }},
	{"Div", budgetBits, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.Div(c, x, y)) },
		func(x, y nat) []nat { return list(x.Div(y)) }},
	{"Mod", budgetBits, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.Mod(c, x, y)) },
		func(x, y nat) []nat { return list(x.Mod(y)) }},
	{"Sqrt", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.Sqrt(c, x)) },
		func(x, _ nat) []nat { return list(x.Sqrt()) }},
	{"SqrtRem", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return double(b.SqrtRem(c, x)) },
		func(x, _ nat) []nat { return list(x.SqrtRem()) }},
	{"Text", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return textResult(b.Text(c, x, 10)) },
		func(x, _ nat) []nat { return list(natural.FromBytes([]byte(x.String()))) }},
	{"WriteText", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) {
		return textResult(written(func(w io.Writer) (int64, error) { return b.WriteText(c, w, x, 10) }))
	}, func(x, _ nat) []nat { return list(natural.FromBytes([]byte(x.String()))) }},
	{"Text in base 32", 2 * budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return textResult(b.Text(c, x, 32)) },
		func(x, _ nat) []nat { return list(natural.FromBytes([]byte(x.Text(32)))) }},
	{"Parse", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.Parse(c, digitsOf(x, 10))) },
		func(x, _ nat) []nat { return list(x) }},
	{"GCD", budgetBits / 8, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.GCD(c, x, y)) },
		func(x, y nat) []nat { return list(x.GCD(y)) }},
	{"LCM", budgetBits / 8, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.LCM(c, x, y)) },
		func(x, y nat) []nat { return list(x.LCM(y)) }},
	{"ExtendedGCD", budgetBits / 8, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		g, s, t, err := b.ExtendedGCD(c, x, y)
		return list(g, code(s), code(t)), err
	}, func(x, y nat) []nat { g, s, t := x.ExtendedGCD(y); return list(g, code(s), code(t)) }},
	{"ModInverse", budgetBits / 8, func(c ctxt, b budget, x, y nat) ([]nat, error) { return checked(b.ModInverse(c, x, y)) },
		func(x, y nat) []nat { return withFlag(x.ModInverse(y)) }},
	{"Jacobi", budgetBits / 8, func(c ctxt, b budget, x, y nat) ([]nat, error) { return count(b.Jacobi(c, x.Int().Neg(), y)) },
		func(x, y nat) []nat { return list(code(natural.IntFrom(natural.Jacobi(x.Int().Neg(), y)))) }},
	{"ModPow", 4096, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.ModPow(c, y, y, x)) },
		func(x, y nat) []nat { return list(y.ModPow(y, x)) }},
	{"ModSqrt", 128, func(c ctxt, b budget, _, y nat) ([]nat, error) {
		return checked(b.ModSqrt(c, y.Square(), mersennePrime))
	},
		func(_, y nat) []nat { return withFlag(y.Square().ModSqrt(mersennePrime)) }},
	{"ProbablyPrime", 128, func(c ctxt, b budget, _, _ nat) ([]nat, error) {
		ok, err := b.ProbablyPrime(c, mersennePrime, 3)
		return single(flag(ok).Abs(), err)
	}, func(_, _ nat) []nat { return list(one) }},
	{"NextPrime", 1024, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.NextPrime(c, x)) },
		func(x, _ nat) []nat { return list(x.NextPrime()) }},
	{"Root", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.Root(c, x, 3)) },
		func(x, _ nat) []nat { return list(x.Root(3)) }},
	{"Log", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) {
		k, ok, err := b.Log(c, powerOfTen(x), natural.New(10))
		return checked(natural.New(uint64(k)), ok, err)
	}, func(x, _ nat) []nat { return list(natural.New(uint64(x.BitLen()/3)), one) }},
	{"Digits", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return count(b.Digits(c, powerOfTen(x), 10)) },
		func(x, _ nat) []nat { return list(code(natural.IntFrom(x.BitLen()/3 + 1))) }},
	{"PerfectPower", budgetBits / 16, func(c ctxt, b budget, _, y nat) ([]nat, error) {
		base, k, ok, err := b.PerfectPower(c, y.Pow(3))
		return list(base, natural.New(uint64(k)), flag(ok).Abs()), err
	}, func(_, y nat) []nat { return list(y, natural.New(3), one) }},
	{"Factorial", 1 << 17, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.Factorial(c, length(x))) },
		func(x, _ nat) []nat { return list(natural.Factorial(length(x))) }},
	{"MulRange", 1 << 16, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.MulRange(c, 1<<40, 1<<40+length(x))) },
		func(x, _ nat) []nat { return list(natural.MulRange(1<<40, 1<<40+length(x))) }},
	{"Binomial", budgetBits / 4, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.Binomial(c, length(x), length(y)/2)) },
		func(x, y nat) []nat { return list(natural.Binomial(length(x), length(y)/2)) }},
	{"Fibonacci", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.Fibonacci(c, length(x))) },
		func(x, _ nat) []nat { return list(natural.Fibonacci(length(x))) }},
	{"ParseBase", 2 * budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.ParseBase(c, digitsOf(x, 8), 8)) },
		func(x, _ nat) []nat { return list(x) }},
	{"ParseInt", budgetBits / 4, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return coded(b.ParseInt(c, "-"+digitsOf(x, 10))) },
		func(x, _ nat) []nat { return list(code(minus(x))) }},
	{"ParseIntBase", budgetBits / 4, func(c ctxt, b budget, x, _ nat) ([]nat, error) {
		return coded(b.ParseIntBase(c, "-"+digitsOf(x, 7), 7))
	},
		func(x, _ nat) []nat { return list(code(minus(x))) }},
	{"ParseJSON", budgetBits / 4, func(c ctxt, b budget, x, _ nat) ([]nat, error) {
		return single(b.ParseJSON(c, []byte(digitsOf(x, 10))))
	},
		func(x, _ nat) []nat { return list(x) }},
	{"ParseIntJSON", budgetBits / 4, func(c ctxt, b budget, x, _ nat) ([]nat, error) {
		return coded(b.ParseIntJSON(c, fmt.Appendf(nil, `"-%s.0"`, digitsOf(x, 10))))
	}, func(x, _ nat) []nat { return list(code(minus(x))) }},
	{"Read", budgetBits / 4, func(c ctxt, b budget, x, _ nat) ([]nat, error) {
		return single(b.Read(c, strings.NewReader(digitsOf(x, 10))))
	},
		func(x, _ nat) []nat { return list(x) }},
	{"ReadInt", budgetBits / 4, func(c ctxt, b budget, x, _ nat) ([]nat, error) {
		return coded(b.ReadInt(c, strings.NewReader("-"+digitsOf(x, 10))))
	}, func(x, _ nat) []nat { return list(code(minus(x))) }},
	{"Sum", budgetBits, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		return single(b.Sum(c, slices.Repeat(list(x, y), 4)...))
	},
		func(x, y nat) []nat { return list(x.Add(y).Lsh(2)) }},
	{"DivRound", budgetBits, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.DivRound(c, x, y, big.ToNearestEven)) },
		func(x, y nat) []nat { return list(x.DivRound(y, big.ToNearestEven)) }},
	{"DivRoundInt", budgetBits, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		return coded(b.DivRoundInt(c, minus(x), y.Int(), big.ToNegativeInf))
	}, func(x, y nat) []nat { return list(code(minus(x).Div(y.Int()))) }},
	{"DivModRound", budgetBits, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		q, r, err := b.DivModRound(c, x.Int(), minus(y), big.ToNegativeInf)
		return double(code(q), code(r), err)
	}, func(x, y nat) []nat { q, r := minus(x).DivMod(y.Int()); return list(code(q), code(r.Neg())) }},
	{"MulAdd", budgetBits, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.MulAdd(c, x, y, x)) },
		func(x, y nat) []nat { return list(x.Mul(y.Inc())) }},
	{"MulAddInt", budgetBits, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		return coded(b.MulAddInt(c, minus(x), y.Int(), x.Int()))
	},
		func(x, y nat) []nat { return list(code(x.Int().Mul(one.Sub(y)))) }},
	{"MulDiv", budgetBits / 2, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.MulDiv(c, x, y, y.Inc())) },
		func(x, y nat) []nat { return list(x.Mul(y).Div(y.Inc())) }},
	{"MulDivRound", budgetBits / 2, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		return single(b.MulDivRound(c, x, y, y.Inc(), big.ToNearestEven))
	}, func(x, y nat) []nat { return list(x.Mul(y).DivRound(y.Inc(), big.ToNearestEven)) }},
	{"MulDivRoundInt", budgetBits / 2, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		return coded(b.MulDivRoundInt(c, x.Int(), minus(y), y.Inc().Int(), big.ToNegativeInf))
	}, func(x, y nat) []nat { return list(code(minus(x.Mul(y)).Div(y.Inc().Int()))) }},
	{"DivExact", budgetBits, func(c ctxt, b budget, _, y nat) ([]nat, error) { return checked(b.DivExact(c, power(y, 2), y)) },
		func(_, y nat) []nat { return withFlag(y, true) }},
	{"IsSquare", budgetBits, func(c ctxt, b budget, _, y nat) ([]nat, error) {
		ok, err := b.IsSquare(c, power(y, 2))
		return single(flag(ok).Abs(), err)
	}, func(_, _ nat) []nat { return list(one) }},
	{"RootRem", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return double(b.RootRem(c, x, 3)) },
		func(x, _ nat) []nat { return list(x.RootRem(3)) }},
	{"RemoveFactor", budgetBits / 4, func(c ctxt, b budget, x, _ nat) ([]nat, error) {
		rest, count, err := b.RemoveFactor(c, powerOfTen(x), natural.New(5))
		return double(rest, natural.New(uint64(count)), err)
	}, func(x, _ nat) []nat { return list(pow2(uint(length(x)/3)), natural.New(length(x)/3)) }},
	{"Kronecker", budgetBits / 8, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		return count(b.Kronecker(c, minus(x), minus(y.Inc())))
	},
		func(x, y nat) []nat { return list(code(natural.IntFrom(natural.Kronecker(minus(x), minus(y.Inc()))))) }},
	{"PrevPrime", 1024, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return checked(b.PrevPrime(c, x)) },
		func(x, _ nat) []nat { return withFlag(x.PrevPrime()) }},
	{"Lucas", budgetBits, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.Lucas(c, length(x)|1)) },
		func(x, _ nat) []nat { return list(natural.Lucas(length(x) | 1)) }},
	{"Primorial", budgetBits / 4, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.Primorial(c, length(x))) },
		func(x, _ nat) []nat { return list(natural.Primorial(length(x))) }},
	{"Multifactorial", 1 << 18, func(c ctxt, b budget, x, _ nat) ([]nat, error) { return single(b.Multifactorial(c, 3*length(x)+1, 3)) },
		func(x, _ nat) []nat { return list(natural.Multifactorial(3*length(x)+1, 3)) }},
	{"NewModulus", budgetBits / 2, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		m, err := b.NewModulus(c, x)
		if m == nil {
			return nil, err
		}
		return single(m.Mul(y, y.Square()), err)
	}, func(x, y nat) []nat { return list(y.Pow(3).Mod(x)) }},
	{"ModMul", budgetBits / 2, func(c ctxt, b budget, x, y nat) ([]nat, error) { return single(b.ModMul(c, x, x.Inc(), y)) },
		func(x, y nat) []nat { return list(x.Mul(x.Inc()).Mod(y)) }},
	{"PowProduct", 4096, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		return single(b.PowProduct(c, modulusOf(x), list(y, y.Inc(), x.Dec()), list(x, y, y)))
	}, func(x, y nat) []nat { return list(y.ModPow(x, x).ModMul(y.Inc().Mul(x.Dec()).ModPow(y, x), x)) }},
	{"FixedBase", 4096, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		table, err := b.FixedBase(c, modulusOf(x), y, y.BitLen())
		if table == nil {
			return nil, err
		}
		return single(table.Pow(y), err)
	}, func(x, y nat) []nat { return list(y.ModPow(y, x)) }},
	{"FixedBasePow", 4096, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		return single(b.FixedBasePow(c, modulusOf(x).FixedBase(y, y.BitLen()), y))
	}, func(x, y nat) []nat { return list(y.ModPow(y, x)) }},
	{"CRT", budgetBits / 8, func(c ctxt, b budget, x, y nat) ([]nat, error) {
		z, lcm, ok, err := b.CRT(c, list(x, x), list(y, x.Rsh(uint(y.BitLen())).Inc()))
		return list(z, lcm, flag(ok).Abs()), err
	}, func(x, y nat) []nat {
		lcm := y.LCM(x.Rsh(uint(y.BitLen())).Inc())
		return list(x.Mod(lcm), lcm, one)
	}},
}

func (m budgeted) operands() (x, y nat) {
	return randomNatural(1, m.bits/64).SetBit(0, 1), randomNatural(2, m.bits/128).SetBit(0, 1)
}

func eachBudgeted(t *testing.T, test func(t *testing.T, m budgeted, x, y nat)) {
	if testing.Short() {
		t.Skip("millions of bits")
	}
	for _, m := range budgetedMethods {
		x, y := m.operands()
		t.Run(m.name, func(t *testing.T) { test(t, m, x, y) })
	}
}

func requireZeros(t *testing.T, results []nat) {
	require.False(t, slices.ContainsFunc(results, func(z nat) bool { return !z.IsZero() }))
}

func TestBudgetAgreesWithPlainMethods(t *testing.T) {
	for _, m := range budgetedMethods {
		for _, words := range []int{1, 2, 5} {
			x, y := randomNatural(1, words).SetBit(0, 1), randomNatural(2, (words+1)/2).SetBit(0, 1)
			got, err := m.run(t.Context(), budget{}, x, y)
			require.NoError(t, err, m.name)
			require.Equal(t, m.plain(x, y), got, m.name)

			got, err = m.run(t.Context(), budget{MaxBits: 5}, x, y)
			require.ErrorIs(t, err, natural.ErrTooLarge, m.name)
			requireZeros(t, got)
		}
	}
}

func TestProgressIsEven(t *testing.T) {
	effort.SkipUnlessExhaustive(t, "millions of bits")
	eachBudgeted(t, func(t *testing.T, m budgeted, x, y nat) {
		goroutines := runtime.NumGoroutine()
		shares := []float64{0}
		_, err := m.run(t.Context(), budget{Workers: 1, Progress: func(done float64) {
			assert.Greater(t, done, shares[len(shares)-1])
			assert.LessOrEqual(t, runtime.NumGoroutine(), goroutines, "one worker starts no goroutine")
			shares = append(shares, done)
		}}, x, y)
		require.NoError(t, err)
		require.Equal(t, 1.0, shares[len(shares)-1])
		require.LessOrEqual(t, len(shares), 1002)
		// The estimates were fitted with vector kernels, and the gap to a prime is chance.
		if last := shares[len(shares)-2]; ntt.Kernels() != "portable" && m.name != "NextPrime" && m.name != "PrevPrime" {
			assert.True(t, last > 0.5 && last < 0.995, "the estimate ended at %.3f", last)
		}
	})
}

func TestCancellationSpoilsNothing(t *testing.T) {
	defer job.Pretend(4)()
	eachBudgeted(t, func(t *testing.T, m budgeted, x, y nat) {
		goroutines := runtime.NumGoroutine()
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		got, err := m.run(ctx, budget{Progress: func(float64) { cancel() }}, x, y)
		require.Equal(t, context.Canceled, err)
		requireZeros(t, got)
		for start := time.Now(); runtime.NumGoroutine() > goroutines; runtime.Gosched() { // one may be just exiting
			require.Less(t, time.Since(start), 10*time.Second, "a goroutine was left behind")
		}

		got, err = m.run(t.Context(), budget{}, x, y)
		require.NoError(t, err)
		require.True(t, slices.Equal(m.plain(x, y), got))
	})
}

func TestLimitIsExact(t *testing.T) {
	ctx, b := t.Context(), budget{MaxBits: 200}
	below := pow2(100).SaturatingSub(one)
	fits := func(_ nat, err error) bool {
		require.True(t, err == nil || errors.Is(err, natural.ErrTooLarge), err)
		return err == nil
	}
	assert.True(t, fits(b.Mul(ctx, below, below.Inc().Inc())))
	assert.False(t, fits(b.Mul(ctx, below, below.Inc().Inc().Inc())))
	assert.True(t, fits(b.Mul(ctx, pow2(199), nat{})))
	assert.True(t, fits(b.Pow(ctx, natural.New(3), 126)))
	assert.False(t, fits(b.Pow(ctx, natural.New(3), 127)))
	assert.True(t, fits(b.Pow(ctx, natural.New(2), 199)))
	assert.False(t, fits(b.Pow(ctx, natural.New(2), 200)))
	assert.True(t, fits(b.Lsh(ctx, below, 100)))
	assert.False(t, fits(b.Lsh(ctx, below, 101)))
	assert.True(t, fits(b.Lsh(ctx, nat{}, math.MaxUint)))
	assert.True(t, fits(b.Product(ctx, slices.Repeat([]nat{natural.New(3), one}, 126)...)))
	assert.True(t, fits(b.Parse(ctx, strings.Repeat("0", 1000)+pow2(200).SaturatingSub(one).String())))
	assert.False(t, fits(b.Parse(ctx, pow2(200).String())))
}

func TestRefusalComesBeforeTheWork(t *testing.T) {
	const limit = 1 << 24
	ctx, b := t.Context(), budget{MaxBits: limit}
	half, digits := natural.New(3).Lsh(limit/2-1), strings.Repeat("9", limit/3)
	for _, f := range []func() (nat, error){
		func() (nat, error) { return b.Mul(ctx, half, half) },
		func() (nat, error) { return b.Product(ctx, half, one, half) },
		func() (nat, error) { return b.Pow(ctx, natural.New(3), limit/3*2) },
		func() (nat, error) { return b.Lsh(ctx, one, limit) },
		func() (nat, error) { return b.Parse(ctx, digits) },
		func() (nat, error) { return b.Factorial(ctx, limit/16) },
		func() (nat, error) { return b.Fibonacci(ctx, limit*3/2) },
		func() (nat, error) { return b.Binomial(ctx, 2*limit, limit) },
		func() (nat, error) { return b.MulRange(ctx, 1<<60, 1<<60+limit/50) },
	} {
		requirePanic(t, natural.ErrTooLarge, func() { _, err := f(); panic(err) })
	}
}

func TestBudgetReturnsErrors(t *testing.T) {
	ctx := t.Context()
	_, err := budget{}.Mod(ctx, one, nat{})
	assert.ErrorIs(t, err, natural.ErrDivisionByZero)
	_, err = budget{}.ModMul(ctx, one, one, nat{})
	assert.ErrorIs(t, err, natural.ErrDivisionByZero)
	_, err = budget{}.NewModulus(ctx, nat{})
	assert.ErrorIs(t, err, natural.ErrDivisionByZero)
	_, err = budget{}.DivRound(ctx, one, one, big.ToPositiveInf+1)
	assert.ErrorIs(t, err, natural.ErrArgument)
	_, err = budget{}.Text(ctx, one, 63)
	assert.ErrorIs(t, err, natural.ErrArgument)
	_, err = budget{Workers: -1}.Sqrt(ctx, one)
	assert.ErrorIs(t, err, natural.ErrArgument)
	_, err = budget{MaxBits: -1}.Sqrt(ctx, one)
	assert.ErrorIs(t, err, natural.ErrArgument)
	_, err = budget{MaxBits: math.MaxInt}.Pow(ctx, natural.New(3), 1<<62)
	assert.ErrorIs(t, err, natural.ErrTooLarge)

	var parseError *natural.ParseError
	_, err = budget{}.ParseInt(ctx, "-1,0")
	require.ErrorAs(t, err, &parseError)
	assert.Equal(t, 2, parseError.Offset)
	x, err := budget{}.ParseInt(ctx, "-0x10")
	assert.True(t, x == natural.NewInt(-16) && err == nil)

	assert.PanicsWithValue(t, "not ours", func() { _, _ = budget{Progress: func(float64) { panic("not ours") }}.Sqrt(ctx, one) })
	assert.PanicsWithValue(t, natural.ErrSyntax, func() {
		_, _ = budget{Progress: func(float64) { panic(natural.ErrSyntax) }}.Sqrt(ctx, pow2(1<<14).Inc())
	})
}

func ExampleBudget() {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	budget := natural.Budget{MaxBits: 1 << 20, Workers: 1}

	fmt.Println(budget.Pow(ctx, natural.New(9), 9))
	_, err := budget.Pow(ctx, natural.New(9), 387420489)
	fmt.Println(errors.Is(err, natural.ErrTooLarge))
	// Output:
	// 387420489 <nil>
	// true
}
