package bench

import (
	"context"
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/measure/paired"
	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
	"example.com/bignum/natural/primes"
)

// A factoring is a kind of number. A turn factors a batch of them, since their times vary.
type factoring struct {
	name   string
	batch  int
	number func(source) natural.Natural
}

// prime has its two top bits set, so a product of two has the sum of their lengths.
func (s source) prime(bits int) natural.Natural { return s.bits(bits).SetBit(bits-2, 1).NextPrime() }

func semiprimes(bits, batch int) factoring {
	return factoring{fmt.Sprint("semiprime=", bits), batch, func(s source) natural.Natural { return s.prime(bits / 2).Mul(s.prime(bits - bits/2)) }}
}

func randomNumbers(bits, batch int) factoring {
	return factoring{fmt.Sprint("random=", bits), batch, func(s source) natural.Natural { return s.bits(bits) }}
}

func bitsOfDigits(digits int) int { return int(float64(digits) * math.Log2(10)) }

func factorsOf150Digits(digits, batch int) factoring {
	bits := bitsOfDigits(digits)
	return factoring{fmt.Sprint("factor-digits=", digits), batch, func(s source) natural.Natural {
		return s.prime(bits).Mul(s.prime(bitsOfDigits(150) - bits))
	}}
}

func (f factoring) fill(batch []natural.Natural, src source) {
	for i := range batch {
		batch[i] = f.number(src)
	}
}

// inTurns fills batch anew for each round, and passes it to prepare. Then each contender has a turn on it.
func (f factoring) inTurns(b *testing.B, batch []natural.Natural, prepare func(), first, second paired.Contender) {
	src, turns := source{testwords.New(1)}, 0
	paired.CompareTurns(b, func() {
		if turns%2 == 0 {
			f.fill(batch, src)
			prepare()
		}
		turns++
	}, []int{1, 1}, first, second)
}

// sumOfPrimes factors each number, and adds up their distinct primes.
func sumOfPrimes(tb testing.TB, batch []natural.Natural, workers int) (sum natural.Natural) {
	for _, x := range batch {
		found, _, err := primes.FactorWithin(context.Background(), natural.Budget{Workers: workers}, x)
		if err != nil {
			tb.Fatal(err)
		}
		for _, power := range found {
			sum = sum.Add(power.Prime)
		}
	}
	return sum
}

func BenchmarkFactor(b *testing.B) {
	for _, f := range []factoring{
		semiprimes(62, 300), semiprimes(90, 100), semiprimes(126, 20), semiprimes(170, 3), semiprimes(205, 1), semiprimes(230, 1),
		randomNumbers(64, 3000), randomNumbers(128, 200), randomNumbers(192, 40),
		factorsOf150Digits(20, 4),
	} {
		b.Run(f.name, func(b *testing.B) {
			gp, batch := startPARI(b), make([]natural.Natural, f.batch)
			send := func() { gp.ask("v = " + strings.ReplaceAll(fmt.Sprint(batch), " ", ",") + "; print(#v)") }
			var ours natural.Natural
			f.inTurns(b, batch, send,
				paired.Repeating("bignum", f.batch, func() { ours = sumOfPrimes(b, batch, 1) }),
				paired.Repeating("pari", f.batch, func() {
					require.Equal(b, gp.ask("print(sum(i = 1, #v, vecsum(factor(v[i])[,1])))"), ours.String())
				}))
		})
	}
}

// BenchmarkFactorWorkers reports the time on one worker divided by the time on two.
func BenchmarkFactorWorkers(b *testing.B) {
	for _, f := range []factoring{semiprimes(126, 20), semiprimes(170, 5), semiprimes(205, 1), semiprimes(230, 1)} {
		b.Run(f.name, func(b *testing.B) {
			batch := make([]natural.Natural, f.batch)
			f.inTurns(b, batch, func() {},
				paired.Repeating("one", f.batch, func() { sumOfPrimes(b, batch, 1) }),
				paired.Repeating("two", f.batch, func() { sumOfPrimes(b, batch, 2) }))
		})
	}
}

// BenchmarkFactorReach reports the mean time for one number, on all workers.
func BenchmarkFactorReach(b *testing.B) {
	all := []factoring{factorsOf150Digits(15, 100), factorsOf150Digits(20, 30), factorsOf150Digits(25, 10), factorsOf150Digits(30, 4)}
	for i, batch := range []int{1000, 200, 50, 10, 3, 2, 1, 1} {
		digits := 20 + 10*i
		f := semiprimes(bitsOfDigits(digits), batch)
		f.name = fmt.Sprint("digits=", digits)
		all = append(all, f)
	}
	for _, f := range all {
		b.Run(f.name, func(b *testing.B) {
			batch := make([]natural.Natural, f.batch)
			f.fill(batch, source{testwords.New(1)})
			for b.Loop() {
				sumOfPrimes(b, batch, 0)
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*f.batch), "ns/op")
		})
	}
}

// BenchmarkBetween counts the primes below 10^9.
func BenchmarkBetween(b *testing.B) {
	gp, count := startPARI(b), 0
	paired.CompareTurns(b, func() {}, []int{1, 1},
		paired.Repeating("bignum", 1, func() {
			count = 0
			for range primes.Between(0, 1e9) {
				count++
			}
		}),
		paired.Repeating("pari", 1, func() {
			require.Equal(b, gp.ask("count = 0; forprime(p = 2, 10^9, count++); print(count)"), strconv.Itoa(count))
		}))
}

// BenchmarkFactorCancel cancels FactorWithin at twenty moments, and reports the longest wait for it to return.
func BenchmarkFactorCancel(b *testing.B) {
	src := source{testwords.New(1)}
	mersenne := func(p uint) natural.Natural { return natural.New(1).Lsh(p).Dec() }
	for _, c := range []struct {
		name string
		x    natural.Natural
		span time.Duration // the moments are spread over this time
	}{
		{"sieve", semiprimes(190, 1).number(src), 400 * time.Millisecond},
		{"long-sieve", semiprimes(250, 1).number(src), 3 * time.Second},
		{"curves", semiprimes(1000, 1).number(src), time.Second},
		{"long-curves", mersenne(9941).Mul(mersenne(11213)), 2 * time.Second},
		{"smooth", natural.Factorial(100_000), 500 * time.Millisecond},
		{"huge", src.bits(1<<28).SetBit(0, 1), 200 * time.Millisecond},
		{"huge-even", src.bits(1<<28).SetBit(0, 0), 200 * time.Millisecond},
	} {
		b.Run(c.name, func(b *testing.B) {
			var longest time.Duration
			for b.Loop() {
				for moment := range time.Duration(20) {
					deadline := time.Now().Add(c.span * (moment + 1) / 20)
					ctx, cancel := context.WithDeadline(b.Context(), deadline)
					_, _, _ = primes.FactorWithin(ctx, natural.Budget{}, c.x)
					longest = max(longest, time.Since(deadline))
					cancel()
				}
			}
			b.ReportMetric(longest.Seconds()*1000, "ms-longest-wait")
		})
	}
}
