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
	"example.com/bignum/internal/result"
	"example.com/bignum/internal/temp"
)

// twoWordFactorials holds the factorials that fit two words.
var twoWordFactorials = func() (f [35]double.Word) {
	f[0].Lo = 1
	for n := 1; n < len(f); n++ {
		f[n], _ = f[n-1].MulWord(uint64(n))
	}
	return f
}()

// FactorialDouble returns n!, or false if it passes two words.
func FactorialDouble(n uint64) (z double.Word, fits bool) { return lookUp(twoWordFactorials[:], n) }

func lookUp(table []double.Word, n uint64) (z double.Word, found bool) {
	if n >= uint64(len(table)) {
		return z, false
	}
	return table[n], true
}

func oddPart(n uint64) uint64 { return n >> (bits.TrailingZeros64(n) & 63) }

func twosInFactorial(n uint64) uint { return uint(n - uint64(bits.OnesCount64(n))) }

// storedFactorials is the end of a table that has every factorialStride-th factorial: 33 KiB in all.
const storedFactorials, factorialStride = 1024, 16

var factorials = sync.OnceValue(func() (all [][]uint64) {
	z := make([]uint64, Range{1, storedFactorials, 1}.words())[:1]
	z[0] = 1
	for n := uint64(0); ; n += factorialStride {
		all = append(all, slices.Clone(z))
		if n == storedFactorials {
			return all
		}
		for i := n + 1; i <= n+factorialStride; i++ {
			z = limb.Scale(z, i)
		}
	}
})

// factorialWords returns the room that [storedFactorial] needs.
func factorialWords(n uint64) int {
	return len(factorials()[n/factorialStride]) + int(n%factorialStride*uint64(bits.Len64(n))+63)/64
}

// storedFactorial returns n! as the start of z, for n ≤ [storedFactorials].
func storedFactorial(z []uint64, n uint64) []uint64 {
	const termsInWord = 6
	z = z[:copy(z, factorials()[n/factorialStride])]
	for left := n % factorialStride; left > 0; {
		word := uint64(1)
		for range min(left, termsInWord) {
			word, n, left = word*n, n-1, left-1
		}
		z = limb.Scale(z, word)
	}
	return z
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
	room[0] = 1
	z := room[:1]
	for bit := bits.Len64(n/2) - 1; bit >= 0; bit-- {
		// The exponent of p is below n/(p−1).
		mark, largest := j.Mark(), min(n>>bit+1, n)
		primes := product.NewList(j, min(words, primorialWords(largest)), 0, 0)
		for p := range prime.Odd(j, largest) {
			if (legendre(n, p)-legendre(a, p)-legendre(b, p))>>bit%2 == 1 {
				primes.AddWord(p)
			}
		}
		z = room[:copy(room, temp.Mul(j, temp.Mul(j, z, z), primes.Product()))]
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

// doublePrimorials holds the primorials that fit two words.
var doublePrimorials = sync.OnceValue(func() (all *[103]double.Word) {
	all = &[103]double.Word{{Lo: 1}, {Lo: 1}, {Lo: 2}}
	for p := range prime.Odd(nil, uint64(len(all)-1)) {
		all[p].Lo = p
	}
	for n := 3; n < len(all); n++ {
		all[n], _ = all[n-1].MulWord(max(all[n].Lo, 1))
	}
	return all
})

// Primorial returns the product of the primes up to n.
func Primorial(j *job.Job, n uint64, limit int, place result.Place) (short double.Word, long []uint64, fits bool) {
	short, fits = lookUp(doublePrimorials()[:], n)
	if fits {
		return short, nil, true
	}
	if PrimorialLog2(n) >= float64(limit) {
		return short, nil, false
	}
	j, loan := job.Borrow(j)
	defer loan.End()
	return result.Shifted(j, oddPrimorial(j, n), 1, limit, place)
}

// oddPrimorial returns the product of the odd primes up to n.
func oddPrimorial(j *job.Job, n uint64) []uint64 {
	primes := product.NewList(j, primorialWords(n), 0, 0)
	for list := prime.NewList(j, 3, n); list.Next(); {
		word := uint64(1)
		for _, offset := range list.Offsets {
			p := list.Start + uint64(offset)
			hi, lo := bits.Mul64(word, p)
			if hi != 0 {
				primes.AddFullWord(word)
				lo = p
			}
			word = lo
		}
		primes.AddWord(word)
	}
	return primes.Product()
}
