package siqs

import "math"

// The lengths that Split takes. Below MinBits elliptic curves are as fast. MaxBits is 100 digits,
// which needs a larger factor base than the bound on memory allows, and so takes many hours.
const (
	MinBits = 65
	MaxBits = 333
)

// sizes are the parameters of the sieve. Up to 230 bits they were tuned one at a time, on balanced semiprimes.
type sizes struct {
	bits     int
	baseSize int // how many primes are in the factor base
	length   int // of the interval that is sieved for each polynomial, a power of two
	// leastSieved is where sieving begins. Smaller primes would take the most time and add the least.
	leastSieved uint32
	// slack is how many bits those smaller primes are assumed to contribute.
	slack float64
	// largeRatio times the greatest prime in the base bounds a large prime.
	largeRatio uint64
}

var tuned = []sizes{
	{MinBits, 50, 1 << 12, 20, 4, 40},
	{90, 120, 1 << 13, 30, 8, 30},
	{126, 450, 1 << 14, 60, 12, 40},
	{148, 1100, 1 << 15, 80, 15, 40},
	{170, 2000, 1 << 15, 100, 17, 80},
	{205, 6000, 1 << 17, 300, 24, 100},
	{230, 11500, 1 << 17, 300, 25, 100},
	{270, 28000, 1 << 18, 300, 26, 100},
	{MaxBits, 1 << 15, 1 << 18, 300, 26, 100},
}

// sizesFor returns the nearest row of the table, with the number of primes interpolated.
func sizesFor(bits int) sizes {
	i := 1
	for tuned[i].bits < bits {
		i++
	}
	below, above := tuned[i-1], tuned[i]
	share := float64(bits-below.bits) / float64(above.bits-below.bits)
	s := below
	if share > 0.5 {
		s = above
	}
	s.baseSize = int(float64(below.baseSize) * math.Pow(float64(above.baseSize)/float64(below.baseSize), share))
	return s
}
