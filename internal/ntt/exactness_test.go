package ntt

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/ntt/formula"
	tw "example.com/bignum/internal/test/testwords"
)

// These tests carry out the proof in docs/exactness.md in exact arithmetic.

// The invariants of the floating-point kernels, as multiples of the prime.
var (
	constantBound = big.NewRat(1, 2)
	reducedBound  = big.NewRat(501, 1000)
	twiddleBound  = big.NewRat(54, 100)
	forwardBound  = big.NewRat(3, 1)
	inverseBound  = big.NewRat(7, 4)
)

func (r *prover) field(set formula.Set) formula.Field[quantity] {
	return formula.Field[quantity]{Floats: r, Set: set}
}

// proveKernels gives each formula the bounds of its inputs, and claims those of its results.
func (r *prover) proveKernels(set formula.Set) {
	f := r.field(set)
	anyWithin := func(bound *big.Rat) func(int) quantity {
		return func(int) quantity { return r.residues(1, bound)[0] }
	}
	constant := func(int) formula.Factor[quantity] { return f.Factor(anyWithin(constantBound)(0)) }
	twiddle := func(_, h int) formula.Factor[quantity] { return f.Factor(anyWithin(twiddleBound)(h)) }
	boundOf := map[bool]*big.Rat{true: forwardBound, false: inverseBound}

	xs := r.residues(1, constantBound)
	f.Elementwise(xs, anyWithin(constantBound))
	r.keeps(twiddleBound, "scale", xs...)

	for _, s := range shapes {
		r.keeps(forwardBound, "pack", f.Pack(s.width, func(from, to int) quantity {
			r.claim(to-from <= 52, "%s does not fit a mantissa", "a part of a coefficient")
			return r.input(ratPow2(to), from)
		}))
	}
	for forward, bound := range boundOf {
		for depth := 2; depth <= set.Depth; depth++ {
			xs = r.residues(1<<depth, bound)
			f.Butterflies(xs, depth, forward, twiddle)
			r.keeps(bound, fmt.Sprint("a network of depth ", depth), xs...)
		}
	}
	for _, k := range f.PairKernels() {
		xs = r.residues(2, boundOf[k.Forward])
		k.Update(xs[:1], xs[1:], []formula.Factor[quantity]{twiddle(0, 1), twiddle(0, 1)})
		r.keeps(boundOf[k.Forward], k.Name, xs...)
	}

	xs = r.residues(1<<set.Depth, forwardBound)
	f.Tail(xs, true, twiddle)
	r.keeps(reducedBound, "the forward tail", xs...)
	xs = r.residues(1, reducedBound)
	f.Elementwise(xs, anyWithin(twiddleBound))
	r.keeps(twiddleBound, "what wraps around in a pointwise product", xs...)
	for length := int64(minLength >> set.Depth); length <= 1<<maxDepth; length *= 2 {
		term := func(_, k int) (a, b quantity) { return anyWithin(twiddleBound)(k), anyWithin(reducedBound)(k) }
		f.SumsOfProducts(xs, term, exactly(big.NewRat(1, length)))
		r.keeps(inverseBound, "pointwise", xs...)
	}

	for index := range maxPrimes {
		digit := func(before, _ int) quantity { return r.input(new(big.Rat).SetUint64(primes[before]), 0) }
		xs = r.residues(1, inverseBound)
		f.Garner(xs, index, digit, constant)
		r.keeps(big.NewRat(1, 1), "garner", xs...)
	}
}

func TestFloatingPointKernelsAreExact(t *testing.T) {
	for name, set := range formula.Sets {
		for _, p := range primes {
			r := newProver(p)
			r.proveKernels(set)
			assert.Empty(t, r.failures, "%s modulo %d", name, p)

			xs := r.residues(2, inverseBound)
			x, w := xs[0], xs[1]
			r.field(set).Scale(xs[:1], r.field(set).Factor(w))
			r.field(set).Reduce(xs[1:])
			assert.Equal(t, fmt.Sprint(polynomial{}.plusProduct(1, x.meaning, w.meaning)), fmt.Sprint(r.modulo(xs[0].meaning)), name)
			assert.Equal(t, fmt.Sprint(w.meaning), fmt.Sprint(r.modulo(xs[1].meaning)), name)
		}
	}
}

func TestTheProverRefusesWhatIsInexact(t *testing.T) {
	for name, set := range formula.Sets {
		for complaint, compute := range map[string]func(r *prover, f formula.Field[quantity]) quantity{
			"exceeds its bound": func(r *prover, f formula.Field[quantity]) quantity {
				return f.Add(r.residues(1, forwardBound)[0], one)
			},
			"depends on a rounding": func(r *prover, f formula.Field[quantity]) quantity {
				xs := r.residues(2, big.NewRat(9, 1)) // their sum can pass 2^53
				xs = []quantity{f.Add(xs[0], xs[1])}
				f.Reduce(xs)
				return xs[0]
			},
			"may not be an integer": func(r *prover, f formula.Field[quantity]) quantity {
				tooLarge := r.residues(2, big.NewRat(21, 10))
				quotient := f.PlusProduct(f.Constant(formula.Rounder), f.Mul(tooLarge[0], tooLarge[1]), f.Constant(formula.Inverse))
				return f.Sub(quotient, f.Constant(formula.Rounder))
			},
		} {
			r := newProver(primes[0])
			r.keeps(forwardBound, "it", compute(r, r.field(set)))
			assert.Contains(t, r.failures, "it "+complaint, name)
		}
	}
}

// The portable forward transform never reduces: it starts below 3p and gains p at each level.
func TestPortableBounds(t *testing.T) {
	assert.Less(t, 3+maxDepth, bias)
	for _, p := range primes {
		// Montgomery's reduction needs x·y < p·2^64, for x < 2·bias·p and y < 2p.
		assert.Less(t, p, uint64(math.MaxUint64/(4*bias)))
		// A pointwise product sums four terms with the same bounds.
		assert.Less(t, p, uint64(math.MaxUint64/(16*bias)))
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
