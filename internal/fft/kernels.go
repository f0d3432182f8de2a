package fft

import (
	"sync/atomic"

	"example.com/bignum/internal/fft/formula"
)

//go:generate go run -C ../gen/_asm ./fft -out ../../fft/asm_amd64.s -stubs ../../fft/asm_amd64.go -pkg fft
//go:generate go run -C ../gen/_asm ./arm/fft ../../fft

// kernels is one implementation of the inner loops. Data is float64 values held in words: a vector
// of real parts, then a vector of their imaginary parts, and so on. Unless a comment says otherwise,
// a pitch or a run counts words, and is a positive multiple of 2·group.
type kernels struct {
	name  string
	lanes int

	// forward and inverse do the butterflies of one radix on consecutive blocks. A block has radix
	// rows that are pitch words apart, of which the kernel takes the first run words. twiddles has
	// the real and imaginary parts of radix − 1 twiddles for each block.
	forward, inverse [maxRadix + 1]passKernel
	// firstComplex is forward for one block of digits, which it cuts from bits. The digits of
	// a row are bitsPitch bytes after those of the row before, and the imaginary parts follow all the
	// real ones. firstReal takes those as zeros. The digits start bitsLead bytes into bits,
	// and the kernels may read bitsOverrun bytes past them.
	firstReal, firstComplex [maxRadix + 1]firstKernel
	// tails does the last two levels on each tile of x, and what else the index asks for.
	// Each tile has the twiddles of both levels; those of the second are multiplied by perLane.
	tails [keep + 1]tailKernel
	// combine sets each tile of x to a·b + sign·c·d, for four that are transformed, and undoes the last two levels.
	combine func(x, a, b, c, d []uint64, sign float64, twiddles, perLane []float64)
	// join multiplies coefficients by scale, rounds them, and carries them into digits of one width.
	// x has lanes/2 rows of pitch words. Their real parts and then their imaginary parts make one
	// segment each, whose bytes go zPitch words apart, followed by up to joinOverrun words of junk.
	// Each segment has a carry, in and out. See [bias] for the rounder and the carries.
	join [maxWidth + 1]joinKernel

	// The tables of each length are built on first use and never change.
	tables [lengthCount]atomic.Pointer[tables]
}

type (
	passKernel  = func(x []uint64, pitch, run int, twiddles []float64)
	firstKernel = func(z []uint64, pitch, run int, bits []byte, bitsPitch, width int, twiddles []float64, c *cutter)
	tailKernel  = func(x, y []uint64, twiddles, perLane []float64)
	joinKernel  = func(z []uint64, zPitch int, x []uint64, pitch int, scale, rounder float64, carries *[maxLanes]uint64)
)

// An operation says what happens to a tile of x once it is transformed.
type operation int

const (
	multiply     operation = iota // y is transformed too, and x becomes the inverse transform of the product
	multiplyKept                  // the same, for a y that is transformed already
	square                        // the same, with x for y
	keep                          // nothing more
	combine                       // x is not transformed: it becomes the inverse transform of a sum of two products
)

const (
	maxRadix = 8
	maxLanes = 8
	// group digits of any width fill a whole number of bytes.
	group                 = formula.Group
	bitsLead, bitsOverrun = 4, 64
	joinOverrun           = 2
)

// active is the fastest set that the processor runs, or nil.
var active = fastest(available())

func fastest(sets []*kernels) *kernels {
	if len(sets) == 0 {
		return nil
	}
	return sets[0]
}

func (k *kernels) tile() int { return k.lanes * k.lanes }
