package natural

import (
	"math"
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/prime"
)

// roundedDown keeps a logarithm from a few floating-point steps a lower bound.
const roundedDown = 1 - 0x1p-44

// MulRange returns the product of the numbers from a to b, both included. That is
// 1 if a > b, and otherwise 0 if a is 0. Like [Factorial], [Binomial] and [Fibonacci],
// it panics at once with [ErrTooLarge] if the result would pass [MaxBits].
func MulRange(a, b uint64) Natural { return mulRange(nil, a, b, MaxBits) }

// Factorial returns n!, the product of the numbers from 1 to n. 0! is 1.
func Factorial(n uint64) Natural { return factorial(nil, n, MaxBits) }

func factorial(j *job.Job, n uint64, limit int) Natural { return mulRange(j, 1, n, limit) }

// factoredThreshold is the length of a range from which its prime factors are
// the faster way to its product.
const factoredThreshold = 1000

func mulRange(j *job.Job, a, b uint64, limit int) Natural {
	switch {
	case a > b:
		return New(1)
	case a == 0:
		return Natural{}
	case b-a >= uint64(limit/64):
		checkLog2(log2Range(a, b), limit)
	}
	if b-a >= factoredThreshold && a <= b/2 {
		return factorialRatio(j, b, a-1, 0)
	}
	var f factors
	for i := range b - a + 1 {
		tickSometimes(j, i)
		f.add(a + i)
	}
	return f.product(j)
}

// quickSteps is how many steps of some nanoseconds each may pass between ticks.
const quickSteps = 1 << 12

// tickSometimes is for step i of a loop of quick steps.
func tickSometimes(j *job.Job, i uint64) {
	if i%quickSteps == 0 {
		j.Tick(0)
	}
}

// log2Range returns a lower bound, within a bit, on the logarithm of the product from a to b.
// The trapezoid rule falls short of the integral of ln x by less than 1/12a.
func log2Range(a, b uint64) float64 {
	first, last, width := float64(a), float64(b), float64(b-a)
	integral := width*(math.Log(last)-1) + first*math.Log1p(width/first)
	return (integral + math.Log(first*last)/2 - 1/(12*first)) / math.Ln2 * roundedDown
}

// legendre returns the exponent of the prime p in n!.
func legendre(n, p uint64) (exponent uint64) {
	for n >= p {
		n /= p
		exponent += n
	}
	return exponent
}

// factorialRatio returns n!/(a!·b!) from its prime factors, for a + b ≤ n.
func factorialRatio(j *job.Job, n, a, b uint64) Natural {
	exponent := func(p uint64) uint64 { return legendre(n, p) - legendre(a, p) - legendre(b, p) }
	powers := newPrimePowers(n)
	for p := range prime.Odd(j, n) {
		powers.add(p, exponent(p))
	}
	return powers.product(j).Lsh(uint(exponent(2)))
}

// Binomial returns the number of ways to choose k things from n, which is 0 if k > n.
// Its cost follows the result, so n may be huge when k or n − k is small.
func Binomial(n, k uint64) Natural { return binomial(nil, n, k, MaxBits) }

// sparseRatio is the n/k from which sieving up to n costs more than factoring k terms.
const sparseRatio = 16

func binomial(j *job.Job, n, k uint64, limit int) Natural {
	if k > n {
		return Natural{}
	}
	if k = min(k, n-k); k > uint64(limit/64) {
		checkLog2(log2Binomial(n, k), limit)
	}
	if z, fits := binomialWord(n, k); fits {
		return New(z)
	}
	switch {
	case k <= 20: // k! is one word
		return MulRange(n-k+1, n).Div(Factorial(k))
	case n/k < sparseRatio:
		return factorialRatio(j, n, k, n-k)
	}
	return sparseBinomial(j, n, k)
}

// log2Binomial returns a lower bound, within a bit, for 0 < k < n. By Stirling's
// formula the coefficient is at least (n/k)^k·(n/r)^r·√(n/8kr), where r = n − k.
func log2Binomial(n, k uint64) float64 {
	chosen, rest := float64(k), float64(n-k)
	entropy := chosen*math.Log1p(rest/chosen) + rest*math.Log1p(chosen/rest)
	return (entropy*roundedDown + math.Log(float64(n)/(8*chosen*rest))/2) / math.Ln2
}

// binomialWord walks along row n of Pascal's triangle, for k ≤ n/2, until a word overflows.
func binomialWord(n, k uint64) (z uint64, fits bool) {
	z = 1
	for i := range k {
		hi, lo := bits.Mul64(z, n-i)
		if hi > i {
			return 0, false
		}
		z, _ = bits.Div64(hi, lo, i+1)
	}
	return z, true
}

// sparseBinomial takes the primes up to k out of the terms n, n−1, … n−k+1, and
// puts back as many of each as k! does not cancel.
func sparseBinomial(j *job.Job, n, k uint64) Natural {
	// An exponent counts the carries in adding k to n − k, so its power is at most n.
	var f factors
	restore := func(p uint64) {
		for range legendre(n, p) - legendre(k, p) - legendre(n-k, p) {
			f.add(p)
		}
	}
	restore(2)
	for p := range prime.Odd(j, k) {
		restore(p)
	}
	// Blocks keep the terms from taking many times the memory of the result.
	room := make([]uint64, min(k, max(k/16, 1<<16)))
	for done := uint64(0); done < k; done += uint64(len(room)) {
		terms, top := room[:min(uint64(len(room)), k-done)], n-done
		for i := range uint64(len(terms)) {
			tickSometimes(j, i)
			terms[i] = (top - i) >> bits.TrailingZeros64(top-i)
		}
		for p := range prime.Odd(j, k) {
			for i := top % p; i < uint64(len(terms)); i += p {
				j.Tick(0)
				for terms[i] /= p; terms[i]%p == 0; {
					terms[i] /= p
				}
			}
		}
		for i, term := range terms {
			tickSometimes(j, uint64(i))
			f.add(term)
		}
	}
	return f.product(j)
}
