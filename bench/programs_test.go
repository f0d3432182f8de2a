package bench

import (
	"math"
	"math/big"
	"sync"

	"example.com/bignum/bench/internal/gmp"
	"example.com/bignum/natural"
)

// Whole programs that end in decimal digits. The size is the program's argument.

// eSeries gives the digits wanted, and enough terms of Σ 1/k! for them.
func eSeries(_ source, digits int) set {
	terms := 1
	for log := 0.0; log < float64(digits+10); log += math.Log10(float64(terms)) {
		terms++
	}
	return set{x: natural.New(uint64(digits)), y: natural.New(uint64(terms))}
}

// series returns p and q with p/q = Σ a!/k! for k from a+1 to b, by binary
// splitting. The first split uses a goroutine, as a Go program would.
func series(a, b uint64, split bool) (p, q natural.Natural) {
	if b-a == 1 {
		return natural.New(1), natural.New(b)
	}
	var p2, q2 natural.Natural
	if split {
		p, q, p2, q2 = inParallel(func(from, to uint64) (p, q natural.Natural) { return series(from, to, false) }, a, b)
	} else {
		p, q = series(a, (a+b)/2, false)
		p2, q2 = series((a+b)/2, b, false)
	}
	return p.Mul(q2).Add(p2), q.Mul(q2)
}

// bigSeries is series with math/big.
func bigSeries(a, b uint64, split bool) (p, q *big.Int) {
	if b-a == 1 {
		return big.NewInt(1), new(big.Int).SetUint64(b)
	}
	var p2, q2 *big.Int
	if split {
		p, q, p2, q2 = inParallel(func(from, to uint64) (p, q *big.Int) { return bigSeries(from, to, false) }, a, b)
	} else {
		p, q = bigSeries(a, (a+b)/2, false)
		p2, q2 = bigSeries((a+b)/2, b, false)
	}
	return p.Add(p.Mul(p, q2), p2), q.Mul(q, q2)
}

func inParallel[T natural.Natural | *big.Int](half func(from, to uint64) (p, q T), a, b uint64) (p, q, p2, q2 T) {
	var second sync.WaitGroup
	second.Go(func() { p2, q2 = half((a+b)/2, b) })
	p, q = half(a, (a+b)/2)
	second.Wait()
	return p, q, p2, q2
}

func program(name string, size int, operands func(source, int) set, op gmp.Op, ours, theirs func(n, terms uint64) string) workload {
	loop := func(run func(n, terms uint64) string) func(sets, int) {
		return func(s sets, n int) {
			for i := range n {
				textSink = run(s.at(i).bigX.Uint64(), uint64(s.at(i).n))
			}
		}
	}
	return workload{name: name, sizes: []int{size}, operands: operands, gmp: op, ours: loop(ours), bigNew: loop(theirs)}
}

func init() {
	register(
		program("ProgramE", 10_000_000, eSeries, "digits_of_e",
			func(digits, terms uint64) string {
				p, q := series(0, terms, true)
				return natural.New(10).Pow(digits).Mul(p.Add(q)).Div(q).String()
			},
			func(digits, terms uint64) string {
				p, q := bigSeries(0, terms, true)
				z := new(big.Int).Exp(big.NewInt(10), new(big.Int).SetUint64(digits), nil)
				return z.Quo(z.Mul(z, p.Add(p, q)), q).String()
			}),
		program("ProgramFibonacci", 100_000_000, argument, "digits_of_fib",
			func(n, _ uint64) string { return natural.Fibonacci(n).String() },
			func(n, _ uint64) string { return bigFibonacci(n).String() }),
		program("ProgramMersenne", 136_279_841, argument, "digits_of_mersenne",
			func(p, _ uint64) string { return natural.New(2).Pow(p).Sub(natural.New(1)).String() },
			func(p, _ uint64) string {
				z := new(big.Int).Lsh(big.NewInt(1), uint(p))
				return z.Sub(z, big.NewInt(1)).String()
			}),
	)
}
