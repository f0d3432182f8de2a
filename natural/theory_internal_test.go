package natural

import (
	"context"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/testwords"
)

// halves runs the two halves of the Baillie–PSW test, with no trial division to hide a fault.
func halves(x Natural) [2]bool {
	m := newModulus(nil, x, mul.KeepNothing)
	return [2]bool{m.isStrongProbablePrime(nil, New(2)), m.isLucasProbablePrime(nil)}
}

// The lists are sequences A001262 and A217719 of the OEIS.
func TestEachHalfHasExactlyItsPseudoprimes(t *testing.T) {
	var fooled [2][]uint64
	for n := uint64(3); n < 80_000; n += 2 {
		isPrime := true
		for d := uint64(3); d*d <= n && isPrime; d += 2 {
			isPrime = n%d != 0
		}
		for i, passes := range halves(New(n)) {
			if passes != isPrime {
				fooled[i] = append(fooled[i], n)
			}
		}
	}
	assert.Equal(t, [2][]uint64{
		{2047, 3277, 4033, 4681, 8321, 15841, 29341, 42799, 49141, 52633, 65281, 74665},
		{989, 3239, 5777, 10877, 27971, 29681, 30739, 31631, 39059, 72389, 73919, 75077},
	}, fooled)
}

func TestLongPseudoprimesFoolOneHalf(t *testing.T) {
	// Composite Mersenne and Fermat numbers are strong pseudoprimes to base 2, and
	// take the longest runs of squarings.
	for _, k := range []uint{67, 101, 257, 1277} {
		assert.Equal(t, [2]bool{true, false}, halves(New(1).Lsh(k).minus(New(1))), k)
	}
	for _, k := range []uint{64, 128, 1024} {
		assert.Equal(t, [2]bool{true, false}, halves(New(1).Lsh(k).Inc()), k)
	}
	for _, k := range []uint{61, 89, 127, 521, 1279} {
		assert.Equal(t, [2]bool{true, true}, halves(New(1).Lsh(k).minus(New(1))), k)
	}
	// A composite F(p) is a Lucas pseudoprime if the prime p and F(p) are both ±2 modulo 5.
	for _, p := range []uint64{97, 103, 107, 113, 373, 1013} {
		assert.Equal(t, [2]bool{false, true}, halves(Fibonacci(p)), p)
	}
	// A square has no Lucas parameter, and here no small factor ends the search.
	assert.Equal(t, [2]bool{true, false}, halves(New(3511).Square()))
	assert.Equal(t, [2]bool{false, false}, halves(New(1<<61-1).Square()))
}

func TestRandomBasesCatchWhatTwoMisses(t *testing.T) {
	m, caught := newModulus(nil, New(1).Lsh(67).minus(New(1)), mul.KeepNothing), 0
	for range 100 {
		if !m.isStrongProbablePrime(nil, randomBase(m.value)) {
			caught++
		}
	}
	assert.Greater(t, caught, 75)
}

func TestComparePowerByDividing(t *testing.T) {
	power := New(7).Pow(100)
	for offset := int64(-8); offset <= 8; offset++ {
		x := power.Int().Add(NewInt(offset)).abs
		assert.Equal(t, power.Cmp(x), comparePowerByDividing(nil, New(7), 100, x))
	}
}

func TestLimitsRefuseOnlyWhatIsTooLong(t *testing.T) {
	for i, f := range []func(limit int) Natural{
		func(limit int) Natural { return factorial(nil, 3000, limit) },
		func(limit int) Natural { return factorial(nil, 5, limit) },
		func(limit int) Natural { return mulRange(nil, math.MaxUint64-9, math.MaxUint64, limit) },
		func(limit int) Natural { return mulRange(nil, 256, 256, limit) },
		func(limit int) Natural { return fibonacci(nil, 5000, limit) },
		func(limit int) Natural { return binomial(nil, 4000, 2000, limit) },
		func(limit int) Natural { return binomial(nil, math.MaxUint64, 40, limit) },
		func(limit int) Natural { return binomial(nil, 1<<20, 1, limit) },
		func(limit int) Natural { return Fibonacci(900).lcm(nil, Fibonacci(600), limit) },
	} {
		want := f(MaxBits)
		require.Equal(t, want, f(want.BitLen()), i)
		require.PanicsWithValue(t, ErrTooLarge, func() { f(want.BitLen() - 3) }, i)
	}
}

// Each call is cancelled at its second tick, so one that ends normally has not passed its Job down.
func TestLongCallsCanBeCancelled(t *testing.T) {
	src := testwords.New(1)
	x, y, mersenne := FromWords(src.Uniform(3000)), FromWords(src.Uniform(3000)).Or(New(1)), New(1).Lsh(1279).minus(New(1))
	cube := y.Pow(3)
	for name, f := range map[string]func(j *job.Job){
		"gcd":           func(j *job.Job) { x.gcd(j, y) },
		"lcm":           func(j *job.Job) { x.lcm(j, y, MaxBits) },
		"extendedGCD":   func(j *job.Job) { x.extendedGCD(j, y) },
		"modInverse":    func(j *job.Job) { x.modInverse(j, y) },
		"jacobi":        func(j *job.Job) { jacobi(j, x.Int(), y) },
		"modPow":        func(j *job.Job) { New(3).modPow(j, x, mersenne) },
		"modPow, word":  func(j *job.Job) { New(3).modPow(j, x, New(1001)) },
		"modSqrt":       func(j *job.Job) { New(4).modSqrt(j, mersenne) },
		"probablyPrime": func(j *job.Job) { mersenne.probablyPrime(j, 0) },
		"nextPrime":     func(j *job.Job) { mersenne.nextPrime(j) },
		"root":          func(j *job.Job) { x.root(j, 3) },
		"log":           func(j *job.Job) { cube.log(j, y) },
		"digits":        func(j *job.Job) { New(10).Pow(9999).digits(j, 10) },
		"perfectPower":  func(j *job.Job) { cube.perfectPower(j) },
		"factorial":     func(j *job.Job) { factorial(j, 1e5, MaxBits) },
		"binomial":      func(j *job.Job) { binomial(j, 1e9, 1e4, MaxBits) },
		"fibonacci":     func(j *job.Job) { fibonacci(j, 1e6, MaxBits) },
	} {
		ctx, cancel := context.WithCancel(t.Context())
		ticks := 0
		report := func(int64) {
			if ticks++; ticks == 2 {
				cancel()
			}
		}
		assert.ErrorIs(t, job.Run(ctx, job.Options{Workers: 1, Report: report, BySteps: strings.HasPrefix(name, "modPow")}, f), context.Canceled, name)
		cancel()
	}
}
