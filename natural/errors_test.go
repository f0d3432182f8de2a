package natural_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/natural"
)

func TestModularAndCombinatorialMistakesPanic(t *testing.T) {
	var zero nat
	var unset natural.Modulus
	huge, seven := pow2(1<<20).Inc(), mustModulus(t, natural.New(7))
	for kind, calls := range map[error][]func(){
		natural.ErrDivisionByZero: {
			func() { huge.ModPow(huge, zero) }, func() { zero.ModPow(zero, zero) }, func() { one.ModInverse(zero) },
			func() { zero.ModSqrt(zero) }, func() { natural.Jacobi(one.Int(), zero) },
			func() { one.MulDiv(one, zero) }, func() { zero.MulDivRound(huge, zero, big.ToZero) }, func() { natural.Int{}.MulDiv(one.Int(), natural.Int{}) },
			func() { huge.DivExact(zero) }, func() { zero.RemoveFactor(zero) }, func() { unset.Mul(huge, huge) },
			func() { unset.Reduce(natural.Int{}) }, func() { unset.Add(one, one) }, func() { unset.Sub(one, one) },
			func() { unset.Mul(zero, zero) }, func() { unset.Pow(one, one) }, func() { unset.Inverse(zero) },
			func() { unset.Square(one) }, func() { unset.Residue(one) }, func() { unset.PowProduct(nil, nil) }, func() { unset.FixedBase(one, 1) },
			func() { new(natural.FixedBase).Pow(zero) }, func() { huge.ModMul(huge, zero) }, func() { one.Int().DivExact(natural.Int{}) },
			func() { natural.CRT(list(zero, one, one), list(huge, huge, zero)) },
		},
		natural.ErrArgument: {
			func() { huge.RootRem(0) }, func() { natural.Multifactorial(0, 0) }, func() { zero.MulDivRound(one, one, 6) },
			func() { zero.Root(0) }, func() { huge.Digits(1) }, func() { zero.Digits(0) }, func() { one.Digits(63) },
			func() { natural.Jacobi(one.Int(), zero) }, func() { natural.Jacobi(one.Int(), pow2(64)) },
			func() { seven.PowProduct(list(one), nil) }, func() { natural.CRT(nil, list(one)) },
		},
		natural.ErrNegative: {func() { zero.ProbablyPrime(-1) }, func() { zero.Dec() }, func() { seven.FixedBase(one, -1) }},
		natural.ErrTooLarge: {
			func() { seven.FixedBase(natural.New(3), natural.MaxBits+1) }, func() { accumulatorOf(natural.NewInt(-1)).LowBits(natural.MaxBits + 1) },
			func() { natural.Lucas(natural.MaxBits * 1441 / 1000) }, func() { natural.Lucas(math.MaxUint64) },
			func() { natural.Primorial(natural.MaxBits * 694 / 1000) }, func() { natural.Primorial(math.MaxUint64) },
			func() { natural.Multifactorial(math.MaxUint64, 1<<30) }, func() { natural.Multifactorial(1<<40, 2) },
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
