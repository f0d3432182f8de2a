package primes_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/effort"
	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
	"example.com/bignum/natural/primes"
)

// factorsOf returns the Factors of a product of primes.
func factorsOf(list ...natural.Natural) primes.Factors {
	var f primes.Factors
	for _, p := range slices.SortedFunc(slices.Values(list), natural.Natural.Cmp) {
		if len(f) == 0 || f[len(f)-1].Prime != p {
			f = append(f, primes.Power{Prime: p})
		}
		f[len(f)-1].Exponent++
	}
	return f
}

func requireRecovers(t *testing.T, list ...natural.Natural) {
	t.Helper()
	require.Equal(t, factorsOf(list...).String(), primes.Factor(natural.Product(list...)).String())
}

// requireIsFactorization has math/big check the result. By unique factorization, only one result passes.
func requireIsFactorization(t *testing.T, x natural.Natural) {
	t.Helper()
	f := primes.Factor(x)
	require.Equal(t, x, f.Natural())
	for _, power := range f {
		require.True(t, power.Prime.Big().ProbablyPrime(0) && power.Exponent > 0, "%v = %v", x, f)
	}
}

func randomPrime(src testwords.Source, bits int) natural.Natural {
	x := natural.FromWords(src.Uniform(bits/64 + 1)).LowBits(uint(bits))
	return x.SetBit(bits-1, 1).NextPrime()
}

func powerOfTwo(n uint) natural.Natural { return natural.New(1).Lsh(n) }

func TestEveryNumberToAMillion(t *testing.T) {
	limit := 1_000_000
	if testing.Short() {
		limit = 3000
	}
	least := make([]int, limit+1) // prime factor
	for p := 2; p <= limit; p++ {
		for n := p; least[p] == 0 || least[p] == p; n += p {
			if n > limit {
				break
			}
			if least[n] == 0 {
				least[n] = p
			}
		}
	}
	for n := 1; n <= limit; n++ {
		var list []natural.Natural
		for rest := n; rest > 1; rest /= least[rest] {
			list = append(list, natural.New(uint64(least[rest])))
		}
		got := primes.Factor(natural.New(uint64(n)))
		if !slices.Equal(factorsOf(list...), got) {
			t.Fatalf("%d = %v", n, got)
		}
	}
}

func TestZero(t *testing.T) {
	assertPanicsWith(t, natural.ErrArgument, func() { primes.Factor(natural.Natural{}) })
}

func TestEdgesOfWords(t *testing.T) {
	for _, bits := range []uint{32, 40, 63, 64, 65, 127, 128} {
		for d := range uint64(testwords.Rounds(100)) {
			requireIsFactorization(t, powerOfTwo(bits).Add(natural.New(d)))
			requireIsFactorization(t, powerOfTwo(bits).SaturatingSub(natural.New(d+1)))
		}
	}
}

// The products are just below and just above each power of four.
func TestNeighbouringPrimes(t *testing.T) {
	for bits := uint(8); bits <= 64; bits++ {
		if testing.Short() && bits%16 != 0 {
			continue
		}
		above := powerOfTwo(bits).NextPrime()
		below, _ := above.PrevPrime()
		further, _ := below.PrevPrime()
		requireRecovers(t, further, below)
		requireRecovers(t, above, above.NextPrime())
	}
}

func TestRepeatedPrimes(t *testing.T) {
	src := testwords.New(1)
	for _, bits := range []int{5, 11, 12, 15, 22, 33, 41} {
		for range testwords.Rounds(10) {
			p, q, r := randomPrime(src, bits), randomPrime(src, bits), randomPrime(src, 2+src.IntN(24))
			requireRecovers(t, p, p, q)
			requireRecovers(t, p, p, p, r, r)
			requireRecovers(t, p, p, q, q, r, r, r, r)
			requireRecovers(t, slices.Repeat([]natural.Natural{p}, 2+src.IntN(40))...)
		}
	}
	long := randomPrime(src, 400) // no method but the root would find it
	requireRecovers(t, long, long, long)
	requireRecovers(t, long, long, natural.New(3), natural.New(1_000_003))
}

// A walk or a curve tends to find all of these at once.
func TestManyPrimesJustPastTrialDivision(t *testing.T) {
	var list []natural.Natural
	for p := range primes.Between(1000, 1000+uint64(8*testwords.Rounds(150))) {
		for _, q := range list {
			requireRecovers(t, q, natural.New(p))
		}
		list = append(list, natural.New(p))
		for count := 3; count <= min(len(list), 12); count++ {
			requireRecovers(t, list[len(list)-count:]...)
		}
	}
}

func TestSmoothNumbers(t *testing.T) {
	n := uint64(testwords.Rounds(20_000))
	var want primes.Factors
	for p := range primes.Between(0, n) {
		exponent := 0 // by Legendre's formula
		for rest := n / p; rest > 0; rest /= p {
			exponent += int(rest)
		}
		want = append(want, primes.Power{Prime: natural.New(p), Exponent: exponent})
	}
	assert.Equal(t, want, primes.Factor(natural.Factorial(n)))

	src := testwords.New(2)
	var list []natural.Natural
	for range testwords.Rounds(100) {
		list = append(list, randomPrime(src, 28))
	}
	requireRecovers(t, list...)

	power := primes.Factors{{Prime: natural.New(3), Exponent: 5}, {Prime: natural.New(1<<61 - 1), Exponent: testwords.Rounds(10_000)}}
	assert.Equal(t, power, primes.Factor(power.Natural()))
}

func TestPublishedFactorizations(t *testing.T) {
	known := []string{
		// Carmichael numbers
		"3 * 11 * 17", "1171 * 2341 * 3511", "13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 61 * 67 * 71 * 73 * 97 * 127 * 199 * 281 * 397",
		// The least strong pseudoprimes to the first 4, 9, 12 and 13 prime bases, and a strong Lucas pseudoprime
		"151 * 751 * 28351", "149491 * 747451 * 34233211", "399165290221 * 798330580441", "1287836182261 * 2575672364521", "73 * 149",
		// The squares of the Wieferich primes are strong pseudoprimes to base 2.
		"1093^2", "3511^2",
		// 2^67 − 1, 2^64 + 1 and 2^128 + 1
		"193707721 * 761838257287", "274177 * 67280421310721", "59649589127497217 * 5704689200685129054721",
	}
	if !testing.Short() { // 2^256 + 1
		known = append(known, "1238926361552897 * 93461639715357977769163558199606896584051237541638188580280321")
	}
	for _, want := range known {
		x := natural.New(1)
		for term := range strings.SplitSeq(want, " * ") {
			prime, exponent, _ := strings.Cut(term, "^")
			e, _ := strconv.ParseUint(exponent, 10, 64)
			x = x.Mul(natural.MustParse(prime).Pow(max(e, 1)))
		}
		assert.Equal(t, want, primes.Factor(x).String())
	}
}

// Chernick's (6k + 1)(12k + 1)(18k + 1) is a Carmichael number whenever all three are prime.
func TestLongCarmichaelNumbers(t *testing.T) {
	for _, k := range []uint64{1 << 12, 1 << 20, 1 << 30} {
		three := func() []natural.Natural {
			return []natural.Natural{natural.New(6*k + 1), natural.New(12*k + 1), natural.New(18*k + 1)}
		}
		for slices.ContainsFunc(three(), func(p natural.Natural) bool { return !p.ProbablyPrime(0) }) {
			k++
		}
		requireRecovers(t, three()...)
	}
}

func TestRandomPrimesComeBack(t *testing.T) {
	parameters := gopter.DefaultTestParameters()
	parameters.MinSuccessfulTests = testwords.Rounds(200)
	properties := gopter.NewProperties(parameters)
	properties.Property("a product of primes gives those primes, on any number of workers", prop.ForAll(
		func(seed uint64, count, longest, workers int) bool {
			src := testwords.New(seed)
			list := []natural.Natural{randomPrime(src, longest)}
			for range count {
				p := randomPrime(src, 2+src.IntN(40))
				list = append(list, slices.Repeat([]natural.Natural{p}, 1+src.IntN(4)/2*src.IntN(3))...)
			}
			found, rest, err := primes.FactorWithin(t.Context(), natural.Budget{Workers: workers}, natural.Product(list...))
			return err == nil && rest == natural.New(1) && slices.Equal(factorsOf(list...), found)
		},
		gen.UInt64(), gen.IntRange(0, 5), gen.IntRange(2, 300), gen.IntRange(0, 3)))
	properties.TestingRun(t)
}

func TestLongFactors(t *testing.T) {
	effort.SkipUnlessExhaustive(t, "it takes some seconds")
	src := testwords.New(3)
	requireRecovers(t, randomPrime(src, 98), randomPrime(src, 98))
	requireRecovers(t, randomPrime(src, 60), randomPrime(src, 60), randomPrime(src, 60))
	requireRecovers(t, randomPrime(src, 60), randomPrime(src, 440))
}
