package primes_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
	"example.com/bignum/natural/primes"
)

func TestFunctionsOfFactorsByTheirDefinitions(t *testing.T) {
	for n := uint64(1); n <= 2400; n++ {
		x := natural.New(n)
		var divisors []natural.Natural
		coprime := uint64(0)
		for d := uint64(1); d <= n; d++ {
			if n%d == 0 {
				divisors = append(divisors, natural.New(d))
			}
			if n <= 400 && x.GCD(natural.New(d)) == natural.New(1) {
				coprime++
			}
		}
		f := primes.Factor(x)
		require.Equal(t, x, f.Natural())
		require.Equal(t, divisors, slices.Collect(f.Divisors()))
		require.Equal(t, natural.New(uint64(len(divisors))), f.DivisorCount())
		require.Equal(t, natural.Sum(divisors...), f.DivisorSum())
		if n <= 400 {
			require.Equal(t, natural.New(coprime), f.Totient())
		}
	}
}

func TestDivisorsAreLazy(t *testing.T) {
	f := primes.Factor(natural.Factorial(1000)) // which has 10^106 divisors
	want := uint64(1)
	for d := range f.Divisors() {
		if want == 1009 {
			assert.Equal(t, natural.New(1010), d)
			break
		}
		require.Equal(t, natural.New(want), d)
		want++
	}
	assert.EqualValues(t, 1009, want)
}

func TestString(t *testing.T) {
	for n, want := range map[uint64]string{1: "1", 2: "2", 120: "2^3 * 3 * 5", 1 << 40: "2^40"} {
		assert.Equal(t, want, fmt.Sprint(primes.Factor(natural.New(n))))
	}
}

func TestFactorsBuiltByHand(t *testing.T) {
	power := func(p uint64, e int) primes.Power { return primes.Power{Prime: natural.New(p), Exponent: e} }
	five := primes.Factors{power(2, 0), power(5, 1), power(7, 0)}
	assert.Equal(t, natural.New(4), five.Totient())
	assert.Equal(t, []natural.Natural{natural.New(1), natural.New(5)}, slices.Collect(five.Divisors()))

	for _, f := range []primes.Factors{{power(2, -1)}, {power(1, 1)}, {{}}, {power(3, 1), power(2, 1)}, {power(3, 1), power(3, 1)}} {
		assertPanicsWith(t, natural.ErrArgument, func() { f.Divisors() })
		for _, method := range []func() natural.Natural{f.Natural, f.Totient, f.DivisorCount, f.DivisorSum} {
			assertPanicsWith(t, natural.ErrArgument, func() { method() })
		}
	}
}

func assertPanicsWith(t *testing.T, want error, f func()) {
	t.Helper()
	defer func() {
		err, _ := recover().(error)
		assert.ErrorIs(t, err, want)
	}()
	f()
}
