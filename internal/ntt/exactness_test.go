package ntt

import (
	"math"
	"math/big"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/ntt/butterfly"
	tw "example.com/bignum/internal/testwords"
)

// These tests carry out the proof in docs/exactness.md in exact arithmetic.

// The invariants of the floating-point kernels, as multiples of the prime.
var (
	constantBound = big.NewRat(1, 2)
	twiddleBound  = big.NewRat(54, 100)
	forwardBound  = big.NewRat(3, 1)
	inverseBound  = big.NewRat(7, 4)
)

func sum(x, y *big.Rat) *big.Rat   { return new(big.Rat).Add(x, y) }
func times(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
func ratPow2(k int) *big.Rat       { return new(big.Rat).SetFloat64(math.Ldexp(1, k)) }

// A bounder computes bounds on magnitudes, as multiples of p, and fails the
// test if an operation could be inexact.
type bounder struct {
	t *testing.T
	p *big.Rat
	// inverseError is the relative error of the float64 nearest to 1/p.
	inverseError *big.Rat
	// roundsTwice is for the kernels that round a quotient to a float64 first.
	roundsTwice bool
}

func newBounder(t *testing.T, prime uint64, roundsTwice bool) bounder {
	p := new(big.Rat).SetUint64(prime)
	e := sum(times(p, new(big.Rat).SetFloat64(newPrime(prime).reciprocal())), big.NewRat(-1, 1))
	return bounder{t, p, e.Abs(e), roundsTwice}
}

func (b bounder) within(limit *big.Rat, what string, values ...*big.Rat) {
	b.t.Helper()
	for _, x := range values {
		require.LessOrEqual(b.t, x.Cmp(limit), 0, "%s: %s exceeds %s", what, x.FloatString(3), limit.FloatString(3))
	}
}

// exact checks that an integer of that magnitude is a float64.
func (b bounder) exact(x *big.Rat) *big.Rat {
	b.within(ratPow2(53), "an integer result", times(x, b.p))
	return x
}

func (b bounder) add(x, y *big.Rat) *big.Rat { return b.exact(sum(x, y)) }

func (b bounder) reduce(x *big.Rat) *big.Rat {
	drift := times(x, b.inverseError)
	if b.roundsTwice {
		drift = sum(drift, times(sum(x, drift), ratPow2(-53)))
	}
	b.within(ratPow2(51), "a quotient", sum(x, drift))
	return b.exact(sum(big.NewRat(1, 2), drift))
}

func (b bounder) multiply(x, y *big.Rat) *big.Rat {
	product := times(times(x, y), b.p)
	roundingError := b.exact(times(product, ratPow2(-53)))
	return b.add(b.reduce(sum(product, roundingError)), roundingError)
}

// network bounds the outputs of the generator's own butterfly network.
func (b bounder) network(depth int, forward bool, input *big.Rat) []*big.Rat {
	x := make([]*big.Rat, 1<<depth)
	for i := range x {
		x[i] = input
	}
	reduce := func(level butterfly.Level) {
		for _, i := range level.Reduce {
			x[i] = b.reduce(x[i])
		}
	}
	if forward {
		for _, level := range butterfly.Forward(depth) {
			reduce(level)
			for _, p := range level.Pairs {
				both := b.add(x[p.Low], b.multiply(x[p.High], twiddleBound))
				x[p.Low], x[p.High] = both, both
			}
		}
		return x
	}
	for _, level := range butterfly.Inverse(depth) {
		for _, p := range level.Pairs {
			both := b.add(x[p.Low], x[p.High])
			x[p.Low], x[p.High] = both, b.multiply(both, twiddleBound)
		}
		reduce(level)
	}
	return x
}

func TestFloatingPointBounds(t *testing.T) {
	for i := range 2 * maxPrimes {
		b, deepest := newBounder(t, primes[i/2], i%2 == 1), 3-i%2
		relative := func(x *big.Rat) *big.Rat { return new(big.Rat).Quo(x, b.p) }

		b.within(twiddleBound, "scale", b.multiply(constantBound, constantBound))
		for _, s := range shapes {
			const lowBits = 48
			require.LessOrEqual(t, s.width-lowBits, 52, "the high part must fit a mantissa")
			b.within(forwardBound, "pack", b.add(relative(ratPow2(lowBits)), b.reduce(relative(ratPow2(s.width)))))
		}
		for depth := 1; depth <= deepest; depth++ {
			b.within(forwardBound, "forward", b.network(depth, true, forwardBound)...)
			b.within(inverseBound, "inverse", b.network(depth, false, inverseBound)...)
		}
		b.within(inverseBound, "pointwise", b.multiply(b.multiply(forwardBound, constantBound), forwardBound))

		scaled, reduced := b.multiply(inverseBound, constantBound), b.reduce(inverseBound)
		b.within(inverseBound, "cross", b.add(reduced, b.add(reduced, scaled)))
		b.within(inverseBound, "combine", b.add(scaled, scaled))

		// One conditional addition of p makes a digit canonical only from inside (−p, p).
		digit := relative(new(big.Rat).SetUint64(primes[maxPrimes-1]))
		b.within(big.NewRat(99, 100), "garner", reduced, b.multiply(b.add(inverseBound, digit), constantBound))
	}
}

// The portable forward transform never reduces: it starts below 3p and gains p at each level.
func TestPortableBounds(t *testing.T) {
	assert.Less(t, 3+maxDepth, bias)
	for _, p := range primes {
		// Montgomery's reduction needs x·y < p·2^64, for x < 2·bias·p and y < 2p.
		assert.Less(t, p, uint64(math.MaxUint64/(4*bias)))
		// reduce is off from [0, 2^49) by the excess of p for each multiple that it removes.
		assert.Less(t, (p-1<<primeBits)*(math.MaxInt64>>primeBits+1), p)
		// Packing reduces an unsigned word in the same way, and adds a product.
		assert.Less(t, (p-1<<primeBits)*(math.MaxUint64>>primeBits), 2*p)

		f, largest := newPrime(p), (3+maxDepth)*p
		for _, x := range []uint64{largest - 1, -largest - 1} {
			assert.Equal(t, p-1, nonNegative(lazy{p, f.inverse}.mul(x, f.timesR(1)), p))
		}
	}
}

func TestPrimesAndRoots(t *testing.T) {
	for i, prime := range primes {
		p := new(big.Int).SetUint64(prime)
		require.True(t, p.ProbablyPrime(0), "this test is exact below 2^64")
		require.EqualValues(t, 1, prime%(1<<maxDepth))
		require.Equal(t, -1, big.Jacobi(new(big.Int).SetUint64(nonResidues[i]), p))
		require.True(t, prime > 1<<primeBits && (i == 0 || prime > primes[i-1]))

		f, src := portableKernels().field(i), tw.New(1)
		for range 1000 {
			j := src.IntN(1 << (maxDepth - 2))
			w := f.forward.root(2 * j)
			require.Equal(t, f.forward.root(j), f.mul(w, w))
			w = f.forward.root(2*j + 1)
			require.Equal(t, prime-f.forward.root(j), f.mul(w, w))
			require.EqualValues(t, 1, f.mul(w, f.inverse.root(2*j+1)))
		}
	}
}

// requireExactPlan checks that the largest coefficient is below the product of
// the primes, and that the layout has room.
func requireExactPlan(t *testing.T, p Plan, short, coefficients int) {
	s, modulus := shapes[p.shape], big.NewInt(1)
	for _, prime := range primes[:s.primes] {
		modulus.Mul(modulus, new(big.Int).SetUint64(prime))
	}
	largest := new(big.Int).Lsh(big.NewInt(int64(s.coefficients(short))), 2*uint(s.width))
	require.GreaterOrEqual(t, int64(s.coefficients(short))*int64(s.width), 64*int64(short))
	require.Negative(t, largest.Cmp(modulus), "%+v for %d words", p, short)
	require.LessOrEqual(t, modulus.BitLen()+1-s.width, 64+54, "a carry is two words, with room in the second")
	require.True(t, coefficients <= p.used && p.used <= p.length && 2*p.used > p.length && p.length <= 1<<maxDepth, "%+v", p)
	require.True(t, p.row >= minRow && p.used%p.row == 0 && p.length/p.row <= 1<<digitBits, "%+v", p)
}

func TestEveryPlanUpToMaxBitsIsExact(t *testing.T) {
	const maxWords = 1 << (20 + bits.UintSize/8) // natural.MaxBits, in words
	lengths := []int{maxWords/2 + 1, maxWords}
	for n := 1; n < maxWords; n += n/5 + 1 {
		lengths = append(lengths, n)
	}
	for _, s := range shapes {
		if limit := s.maxTerms() * int64(s.width) / 64; limit < maxWords {
			lengths = append(lengths, int(limit)-1, int(limit), int(limit)+1, int(limit)+100) // the primes have some terms to spare
		}
	}
	for _, x := range lengths {
		for _, y := range lengths {
			p := ForProduct(x, y)
			requireExactPlan(t, p, min(x, y), shapes[p.shape].coefficients(x)+shapes[p.shape].coefficients(y)-1)
			p = ForWrap(max(x, y), min(x, y))
			requireExactPlan(t, p, min(x, y), shapes[p.shape].coefficients(max(x, y)))
		}
	}
}
