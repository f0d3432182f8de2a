package ntt

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	tw "example.com/bignum/internal/test/testwords"
)

// A subject runs one set's kernels on signed integers. Two subjects with the
// same seed draw the same inputs, so each vector kernel meets its portable twin.
type subject struct {
	*field
	t      *testing.T
	src    tw.Source
	fences [3]tw.Fence
	upper  bool
	// raw collects the results before they are reduced.
	raw []uint64
}

func newSubject(t *testing.T, k *kernels, fences [3]tw.Fence, round int) *subject {
	return &subject{field: k.field(round % maxPrimes), t: t, src: tw.New(uint64(round)), fences: fences, upper: round/maxPrimes%2 == 0}
}

func newFences(t *testing.T) [3]tw.Fence {
	return [3]tw.Fence{tw.NewFence(t, 2048), tw.NewFence(t, 2048), tw.NewFence(t, 2048)}
}

func (s *subject) portable() bool { return s.name == "portable" }

func scaled(bound *big.Rat, p uint64) int64 {
	return int64(p) * bound.Num().Int64() / bound.Denom().Int64()
}

// residues returns n values against an unreadable page, most at an end of ±bound·p.
func (s *subject) residues(fence, n int, bound *big.Rat) []uint64 {
	x, limit := make([]uint64, n), scaled(bound, s.p)
	for i := range x {
		v := (limit - s.src.Int64N([]int64{100, 100, limit}[s.src.IntN(3)])) * (1 - 2*s.src.Int64N(2))
		x[i] = uint64(v)
		if !s.portable() {
			x[i] = math.Float64bits(float64(v))
		}
	}
	return s.fences[fence].Place(x, s.upper)
}

// factor returns a constant, usually one of the largest magnitude.
func (s *subject) factor() uint64 {
	return s.p/2 + s.src.Uint64N([]uint64{100, s.p / 2}[s.src.IntN(3)/2]) - 50
}

func (s *subject) constants(fence, n int) []uint64 {
	w := make([]uint64, n)
	for i := range w {
		w[i] = s.constant(s.factor())
	}
	return s.fences[fence].Place(w, s.upper)
}

// canonical checks that a kernel kept its bound, and reduces its results to [0, p).
func (s *subject) canonical(bound *big.Rat, results ...[]uint64) []uint64 {
	x, p := slices.Concat(results...), int64(s.p)
	s.raw = append(s.raw, x...)
	for i, r := range x {
		v := int64(r)
		if !s.portable() {
			f := math.Float64frombits(r)
			v = int64(f)
			if float64(v) != f || max(v, -v) > scaled(bound, s.p) {
				s.t.Fatalf("%v is not an integer within %v times the prime", f, bound)
			}
		} else if bound == inverseBound && max(v, -v) >= 2*p {
			s.t.Fatalf("%d is not within twice the prime", v)
		}
		x[i] = uint64((v%p + p) % p)
	}
	return x
}

func (s *subject) pair(kernel pairKernel, bound *big.Rat) []uint64 {
	n := minRow * s.src.IntN(4)
	x, y := s.residues(0, n, bound), s.residues(1, n, bound)
	kernel(x, y, s.constant(s.factor()), &s.m)
	return s.canonical(bound, x, y)
}

func (s *subject) radix4(kernel radix4Kernel, bound *big.Rat) []uint64 {
	blocks, quarter := 1+s.src.IntN(3), 2*minRow
	x := s.residues(0, 4*quarter*blocks, bound)
	kernel(x, quarter, minRow<<s.src.IntN(2), s.constants(1, blocks), s.constants(2, 2*blocks), &s.m)
	return s.canonical(bound, x)
}

func (s *subject) moving(kernel movingKernel, bound *big.Rat) []uint64 {
	blocks, quarter := 1+s.src.IntN(2), minRow<<s.src.IntN(2)
	pitch := quarter + minRow*s.src.IntN(2)
	rows, x := s.residues(0, (4*blocks-1)*pitch+quarter, bound), s.residues(1, 4*blocks*quarter, bound)
	twiddles := s.constants(2, 3*blocks)
	kernel(rows, pitch, x, quarter, twiddles[:blocks], twiddles[blocks:], &s.m)
	return s.canonical(bound, rows, x)
}

var kernelCases = map[string]func(s *subject) []uint64{
	"forward2": func(s *subject) []uint64 { return s.pair(s.forward2, forwardBound) },
	"inverse2": func(s *subject) []uint64 { return s.pair(s.inverse2, inverseBound) },
	"cross":    func(s *subject) []uint64 { return s.pair(s.cross, inverseBound) },
	"combine": func(s *subject) []uint64 {
		return s.pair(func(x, y []uint64, a uint64, m *modulus) { s.combine(x, y, a, s.constant(s.factor()), m) }, inverseBound)
	},
	"forward4": func(s *subject) []uint64 { return s.radix4(s.forward4, forwardBound) },
	"inverse4": func(s *subject) []uint64 { return s.radix4(s.inverse4, inverseBound) },
	"scatter4": func(s *subject) []uint64 { return s.moving(s.scatter4, forwardBound) },
	"gather4":  func(s *subject) []uint64 { return s.moving(s.gather4, inverseBound) },
	"scale": func(s *subject) []uint64 {
		factors := s.fences[2].Place(slices.Repeat(s.constants(2, portableLanes), s.lanes/portableLanes), s.upper)
		z := s.fences[0].Place(tw.Junk(2*minRow), s.upper)
		s.scale(z, s.constants(1, len(z)), factors, &s.m)
		if s.portable() {
			for i, c := range z {
				z[i] = s.mulOverR(c, 1)
			}
		}
		return s.canonical(twiddleBound, z)
	},
	// Tiles differ in size, so the tails and their scaled twiddles are compared
	// by the square of a block that lies far beyond the tables.
	"forwardTail, pointwise, inverseTail": func(s *subject) []uint64 {
		const n = 4 * minRow
		room := workspace{make([]uint64, n), make([]uint64, n), make([]uint64, n), make([]uint64, s.lanes)}
		block := blocks{n, s.src.IntN(1 << 22), 1}
		x := s.residues(0, n, forwardBound)
		tiles := s.descend(x, nil, block, s.tile(), &room)
		table := s.fences[1].Place(s.forward.tileRun(tiles.first, tiles.count, &room), s.upper)
		s.forwardTail(x, table, &s.m)
		s.canonical(reducedBound, x)
		s.pointwise(x, x, table, s.scaleFor(s.prime, n/s.lanes<<s.src.IntN(20)), &s.m)
		s.inverseTail(x, s.fences[1].Place(s.inverse.tileRun(tiles.first, tiles.count, &room), s.upper), &s.m)
		s.canonical(inverseBound, x)
		s.ascend(x, block, s.tile(), &room)
		return s.canonical(inverseBound, x)
	},
	"pack": func(s *subject) []uint64 {
		shape, n := s.src.IntN(shapeCount), group*s.src.IntN(6)
		z, x := s.fences[0].Place(tw.Junk(n), s.upper), s.fences[1].Place(s.src.Words(shapes[shape].words(n)+packOverrun), s.upper)
		s.pack[shape](z, x, s.src.IntN(1<<20), &s.m)
		return s.canonical(forwardBound, z)
	},
	"garner, assemble": func(s *subject) []uint64 {
		shape, n := s.src.IntN(shapeCount), 2*minRow
		digits := s.residues(0, shapes[shape].primes*n, inverseBound)
		s.garner[shape](digits, n, n, s.garnerConstants())
		z, carry := s.fences[1].Place(tw.Junk(shapes[shape].words(n)), s.upper), [2]uint64{s.src.Word() >> 6}
		s.assemble[shape](z, digits, n, n, &primes, &carry)
		return slices.Concat(digits, z, carry[:])
	},
}

func TestKernelsKeepTheirBoundsAndMatchTheirTwins(t *testing.T) {
	twin := kernelSets[len(kernelSets)-1]
	fences := newFences(t)
	for name, run := range kernelCases {
		for round := range tw.Rounds(200) {
			with := func(k *kernels) []uint64 { return run(newSubject(t, k, fences, round)) }
			want := with(twin)
			for _, k := range kernelSets[:len(kernelSets)-1] {
				require.True(t, slices.Equal(want, with(k)), "%s in %s, round %d", name, k.name+k.variant, round)
			}
		}
	}
}

// The vectors of the sets differ in length, so each set's pointwise product is compared with the definition.
func TestPointwiseMultipliesPolynomials(t *testing.T) {
	fences := newFences(t)
	for _, k := range kernelSets[:len(kernelSets)-1] {
		for round := range tw.Rounds(400) {
			s := newSubject(t, k, fences, round)
			length, twiddle := minLength/s.lanes<<s.src.IntN(maxDepth-6), s.factor()%s.p
			x, y := s.residues(0, minRow, reducedBound), s.residues(1, minRow, reducedBound)
			for i := range x[:round%2*minRow] { // every other time, the terms have one sign
				x[i], y[i] = x[i]&^(1<<63), y[i]&^(1<<63)|uint64(round)/2<<63
			}
			a, b, want := s.canonical(reducedBound, x), s.canonical(reducedBound, y), make([]uint64, minRow)
			for at := range a {
				row := at / s.lanes
				for shift, other := range b[row*s.lanes:][:s.lanes] {
					term, to := s.mul(s.mul(a[at], other), s.invertPowerOfTwo(length)), at+shift
					if to/s.lanes > row {
						term, to = s.mul(term, [2]uint64{twiddle, s.p - twiddle}[row%2]), to-s.lanes
					}
					want[to] = (want[to] + term) % s.p
				}
			}
			table := s.fences[2].Place(slices.Repeat([]uint64{s.constant(twiddle)}, minRow/s.lanes), s.upper)
			s.pointwise(x, y, table, s.scaleFor(s.prime, length), &s.m)
			require.Equal(t, want, s.canonical(inverseBound, x), "%s, round %d", k.name, round)
		}
	}
}

// Random digits never make a coefficient with a word of ones, which a carry must cross.
func TestAssembleCarriesThroughEveryWord(t *testing.T) {
	src := tw.New(1)
	for round := range tw.Rounds(4000) {
		shape := round % shapeCount
		s, digits := shapes[shape], make([]uint64, maxPrimes*group)
		carry := [2]uint64{src.Word(), src.Word() >> 20}
		want := tw.Big(carry[:])
		for i := range group {
			v, steps := tw.Big(src.Words(4)), src.IntN(s.primes-1) // of Horner's rule, after the one that yields v
			v.Mod(v, new(big.Int).Lsh(big.NewInt(1), uint(primeBits*(s.primes-steps)-src.IntN(5))))
			for _, p := range primes[:steps] {
				v.Mul(v, new(big.Int).SetUint64(p))
			}
			want.Add(want, new(big.Int).Lsh(v, uint(i*s.width)))
			for row, p := range primes[:s.primes] {
				_, digit := v.QuoRem(v, new(big.Int).SetUint64(p), new(big.Int))
				digits[row*group+i] = digit.Uint64()
			}
		}
		for _, k := range kernelSets {
			z, above := tw.Junk(s.words(group)), carry
			k.assemble[shape](z, digits, group, group, &primes, &above)
			tw.Require(t, want, append(z, above[:]...), shape, round)
		}
	}
}
