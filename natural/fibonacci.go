package natural

import (
	"math"

	"example.com/bignum/internal/job"
)

// wordFibonacci holds the Fibonacci numbers that fit a word.
var wordFibonacci = func() (f [94]uint64) {
	f[1] = 1
	for i := 2; i < len(f); i++ {
		f[i] = f[i-1] + f[i-2]
	}
	return f
}()

// Fibonacci returns term n of 0, 1, 1, 2, 3, 5, …, counting from term 0.
func Fibonacci(n uint64) Natural { return fibonacci(nil, n, MaxBits) }

func fibonacci(j *job.Job, n uint64, limit int) Natural {
	if n >= uint64(limit) { // F(n) is at least φ^(n−2)
		checkLog2((float64(n)-2)*math.Log2(math.Phi)*roundedDown, limit)
	}
	if n < uint64(len(wordFibonacci)) {
		return New(wordFibonacci[n])
	}
	// The last doubling wants one number only, which takes one product.
	k := n / 2
	before, f := fibonacciPair(j, k)
	j.Tick(0)
	if n%2 == 0 {
		return f.mul(j, before.Lsh(1).Add(f))
	}
	twice := f.Lsh(1)
	sum := twice.Add(before)
	j.Tick(0)
	return addAlternatingTwo(sum.mul(j, twice.minus(before)), k)
}

// fibonacciPair returns F(n−1) and F(n), for n > 0. Two squares double the index:
//
//	F(2k−1) = F(k)² + F(k−1)²,    F(2k+1) = 4·F(k)² − F(k−1)² + 2·(−1)^k.
func fibonacciPair(j *job.Job, n uint64) (before, f Natural) {
	if n < uint64(len(wordFibonacci)) {
		return New(wordFibonacci[n-1]), New(wordFibonacci[n])
	}
	k := n / 2
	before, f = fibonacciPair(j, k)
	before, f = before.mul(j, before), f.mul(j, f)
	below, above := f.Add(before), addAlternatingTwo(f.Lsh(2).minus(before), k)
	j.Tick(0)
	if n%2 == 0 {
		return below, above.minus(below)
	}
	return above.minus(below), above
}

// addAlternatingTwo returns x + 2·(−1)^k.
func addAlternatingTwo(x Natural, k uint64) Natural {
	if k%2 == 0 {
		return x.Add(New(2))
	}
	return x.minus(New(2))
}
