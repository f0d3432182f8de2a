package sequence

import (
	"math"
	"math/bits"
	"slices"
	"sync"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/prime"
	"example.com/bignum/internal/product"
	"example.com/bignum/internal/scratch"
)

// doubleFactorials holds the factorials that fit two words.
var doubleFactorials = func() (f [35]double.Word) {
	f[0].Lo = 1
	for n := 1; n < len(f); n++ {
		f[n], _ = f[n-1].MulWord(uint64(n))
	}
	return f
}()

func oddPart(n uint64) uint64 { return n >> (bits.TrailingZeros64(n) & 63) }

func twosInFactorial(n uint64) uint { return uint(n - uint64(bits.OnesCount64(n))) }

// Up to storedFactorials, the odd part of every factorialStride-th factorial is kept: 29 KiB in all.
const storedFactorials, factorialStride = 1024, 16

var oddFactorials = sync.OnceValue(func() (all [][]uint64) {
	z := make([]uint64, Range{1, storedFactorials, 1}.words())[:1]
	z[0] = 1
	for n := uint64(0); ; n += factorialStride {
		if all = append(all, slices.Clone(z)); n == storedFactorials {
			return all
		}
		z = timesOddParts(z, n+1, n+factorialStride)
	}
})

// oddFactorial returns the odd part of n!, for n ≤ storedFactorials.
func oddFactorial(j *job.Job, n uint64) []uint64 {
	below := oddFactorials()[n/factorialStride]
	z := j.Words(len(below) + factorialStride/4) // a factor has under 16 bits
	return timesOddParts(z[:copy(z, below)], n-n%factorialStride+1, n)
}

// timesOddParts multiplies z, which has the capacity, by the odd parts of the numbers from first to last.
func timesOddParts(z []uint64, first, last uint64) []uint64 {
	word := uint64(1)
	for i := last + 1 - first; i > 0; i, first = i-1, first+1 {
		hi, lo := bits.Mul64(word, oddPart(first))
		if hi != 0 {
			z, lo = limb.Scale(z, word), oddPart(first)
		}
		word = lo
	}
	return limb.Scale(z, word)
}

// legendre returns the exponent of the prime p in n!.
func legendre(n, p uint64) (exponent uint64) {
	for n >= p {
		n /= p
		exponent += n
	}
	return exponent
}

// oddFactorialRatio returns the odd part of n!/(a!·b!), which has up to so many words, for
// a + b ≤ n. It raises all the primes at once, so that most of the work is in squares.
func oddFactorialRatio(j *job.Job, words int, n, a, b uint64) []uint64 {
	room := j.Words(words)
	z := append(room[:0], 1)
	for bit := bits.Len64(n/2) - 1; bit >= 0; bit-- {
		// The exponent of p is below n/(p−1).
		mark, largest := j.Mark(), min(n>>bit+1, n)
		primes := product.NewList(j, min(words, primorialWords(largest)), 0, 0)
		for p := range prime.Odd(j, largest) {
			if (legendre(n, p)-legendre(a, p)-legendre(b, p))>>bit%2 == 1 {
				primes.AddWord(p)
			}
		}
		z = room[:copy(room, scratch.Mul(j, scratch.Mul(j, z, z), primes.Product()))]
		j.Release(mark)
	}
	return z
}

// primorialWords bounds the product of the primes up to n, which is below 2^1.5n.
func primorialWords(n uint64) int { return int(n/42 + 1) }

// PrimorialLog2 returns a lower bound, short by about 3√n at most, on the logarithm of the product of
// the primes up to n. Büthe bounds their natural logarithms in "An analytic method for bounding ψ(x)".
func PrimorialLog2(n uint64) float64 {
	return (float64(n) - 2.1*math.Sqrt(float64(n))) * math.Log2E * roundedDown
}

// PrimorialDouble returns the product of the primes up to n, or false if it passes two words.
func PrimorialDouble(n uint64) (z double.Word, fits bool) {
	const firstTooLong = 103
	if n >= firstTooLong {
		return z, false
	}
	z.Lo = max(min(n, 2), 1)
	for p := range prime.Odd(nil, n) {
		z, _ = z.MulWord(p)
	}
	return z, true
}

// Primorial returns the product of the primes up to n > 1.
func Primorial(j *job.Job, n uint64) (z []uint64, twos uint) {
	primes := product.NewList(j, primorialWords(n), 0, 0)
	for p := range prime.Odd(j, n) {
		primes.AddWord(p)
	}
	return primes.Product(), 1
}
