//go:build !race

package natural_test

import (
	"math/rand/v2"
	"testing"

	"example.com/bignum/natural"
)

func TestOneWordTheoryNeverAllocates(t *testing.T) {
	x, y, p := natural.New(1<<63+12345), natural.New(1234567), natural.New(1<<64-1<<32+1)
	m, power, stream := mustModulus(t, p), natural.New(3).Pow(39), rand.NewChaCha8([32]byte{})
	assertAllocations(t, 0, map[string]func(){
		"GCD, LCM":      func() { sink = x.GCD(y).LCM(y) },
		"ExtendedGCD":   func() { sink, intSink, _ = x.ExtendedGCD(y) },
		"ModInverse":    func() { sink, _ = x.ModInverse(p) },
		"Jacobi":        func() { intSink = natural.IntFrom(natural.Jacobi(x.Int().Neg(), p)) },
		"ModPow":        func() { sink = x.ModPow(y, p).ModPow(p, x.Inc()) },
		"ModSqrt":       func() { sink, _ = m.Mul(x, x).ModSqrt(p) },
		"Modulus":       func() { sink = m.Pow(m.Sub(y, m.Add(x, x)), m.Reduce(y.Int().Neg())) },
		"ProbablyPrime": func() { intSink = flag(p.ProbablyPrime(20)) },
		"NextPrime":     func() { sink = x.NextPrime() },
		"Root":          func() { sink = x.Root(3).Add(power.Root(13)) },
		"Log, Digits":   func() { k, _ := x.Log(y); intSink = natural.IntFrom(k + power.Digits(3)) },
		"PerfectPower":  func() { sink, _, _ = power.PerfectPower() },
		"sequences": func() {
			sink = natural.Factorial(20).Or(natural.Fibonacci(93)).Or(natural.Binomial(67, 33)).Or(natural.MulRange(100, 105))
		},
		"Random": func() { sink, _ = natural.Random(stream, x) },
	})
}
