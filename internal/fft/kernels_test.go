package fft

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/test/floatmode"
	tw "example.com/bignum/internal/test/testwords"
)

// A subject is a set of kernels with a source of operands, which it places against unreadable pages.
type subject struct {
	*kernels
	src    tw.Source
	fences []tw.Fence
	upper  bool
}

func (s *subject) place(x []uint64) []uint64 {
	fence := s.fences[0]
	s.fences = s.fences[1:]
	return fence.Place(x, s.upper)
}

// points returns n words of random values. They are made without rounding, so the mode does not matter.
func (s *subject) points(n int) []uint64 {
	x := make([]uint64, n)
	for i := range x {
		x[i] = math.Float64bits(float64(s.src.Int64N(1<<53)-1<<52) * 0x1p-4)
	}
	return s.place(x)
}

func (s *subject) twiddles(n int) []float64 {
	w := make([]float64, n)
	for i := range w {
		w[i] = float64(s.src.Int64N(1<<53)-1<<52) * 0x1p-52
	}
	return w
}

// kernelCases returns a call of each kernel of a set. A call returns the words that the contract defines.
func kernelCases(k *kernels) map[string]func(s *subject) []uint64 {
	cases := map[string]func(s *subject) []uint64{}
	for radix := range maxRadix + 1 {
		if k.forward[radix] != nil {
			cases[fmt.Sprint("forward", radix)] = func(s *subject) []uint64 { return s.runPass(s.forward[radix], radix) }
		}
		if k.inverse[radix] != nil {
			cases[fmt.Sprint("inverse", radix)] = func(s *subject) []uint64 { return s.runPass(s.inverse[radix], radix) }
		}
		if k.firstReal[radix] != nil {
			cases[fmt.Sprint("firstReal", radix)] = func(s *subject) []uint64 { return s.runFirst(s.firstReal[radix], radix, 1) }
			cases[fmt.Sprint("firstComplex", radix)] = func(s *subject) []uint64 { return s.runFirst(s.firstComplex[radix], radix, 2) }
		}
	}
	for op := range keep + 1 {
		cases[fmt.Sprint("tail", op)] = func(s *subject) []uint64 { return s.runTail(op) }
	}
	cases["combine"] = (*subject).runCombine
	for width := minWidth; width <= maxWidth; width++ {
		cases[fmt.Sprint("join", width)] = func(s *subject) []uint64 { return s.runJoin(width) }
	}
	return cases
}

func (s *subject) shape() (pitch, run int) {
	run = groupWords * (1 + s.src.IntN(4))
	return run + groupWords*s.src.IntN(3), run
}

func (s *subject) runPass(kernel passKernel, radix int) []uint64 {
	pitch, run := s.shape()
	blocks := 1 + s.src.IntN(3)
	x := s.points((blocks*radix-1)*pitch + run)
	kernel(x, pitch, run, s.twiddles(2*(radix-1)*blocks))
	return x
}

func (s *subject) runFirst(kernel firstKernel, radix, parts int) []uint64 {
	pitch, run := s.shape()
	p := Plan{width: minWidth + s.src.IntN(maxWidth-minWidth+1)}
	z, bytes := s.points((radix-1)*pitch+run), bitsLead+p.bytesOf((parts*radix-1)*pitch+run)+bitsOverrun
	bits := rawmem.Bytes(s.place(s.src.Words((bytes + 7) / 8)))
	kernel(z, pitch, run, bits, p.bytesOf(pitch), p.width, s.twiddles(2*(radix-1)), &cutters[p.width])
	return z
}

func (s *subject) runTail(op operation) []uint64 {
	tiles := 1 + s.src.IntN(4)
	x, y := s.points(2*s.tile()*tiles), s.points(2*s.tile()*tiles)
	s.tails[op](x, y, s.twiddles(s.tailTwiddles()*tiles), s.perLane())
	if op == multiply { // y is spoiled
		return x
	}
	return slices.Concat(x, y)
}

func (s *subject) runCombine() []uint64 {
	tiles, sign := 1+s.src.IntN(4), float64(1-2*s.src.IntN(2))
	n := 2 * s.tile() * tiles
	x := s.place(tw.Junk(n))
	s.combine(x, s.points(n), s.points(n), s.points(n), s.points(n), sign, s.twiddles(s.tailTwiddles()*tiles), s.perLane())
	return x
}

func (s *subject) runJoin(width int) (all []uint64) {
	pitch, _ := s.shape()
	bytes, zero := Plan{width: width}.bytesOf(pitch), uint64(bias)>>width
	zPitch := (bytes+7)/8 + joinOverrun
	z, carries := s.place(tw.Junk(s.lanes*zPitch)), new([maxLanes]uint64)
	for i := range carries {
		carries[i] = zero + uint64(s.src.Int64N(1<<32)-1<<31)
	}
	s.join[width](z, zPitch, s.points(s.lanes/2*pitch), pitch, s.twiddles(1)[0], math.Float64frombits(bias-zero), carries)
	for segment := range slices.Chunk(z, zPitch) {
		clear(rawmem.Bytes(segment)[bytes:])
	}
	return slices.Concat(z, carries[:])
}

// The assembly must give the very bits that the formulas give when they round to nearest, whatever mode it finds.
func TestKernelsEqualTheirPlainTwins(t *testing.T) {
	var fences []tw.Fence
	for range 5 {
		fences = append(fences, tw.NewFence(t, 4096))
	}
	results := func(k *kernels, call func(*subject) []uint64) (all []uint64) {
		for round := range tw.Rounds(24) {
			all = append(all, call(&subject{k, tw.New(uint64(round)), fences, round%2 == 0})...)
		}
		return all
	}
	for _, k := range available() {
		cases, want := kernelCases(k), map[string][]uint64{}
		for name, call := range cases {
			want[name] = results(plainKernels(k.lanes), call)
		}
		check := func(t *testing.T) {
			for name, call := range cases {
				require.True(t, slices.Equal(want[name], results(k, call)), "%s of %s", name, k.name)
			}
		}
		check(t)
		floatmode.Each(t, check)
	}
}
