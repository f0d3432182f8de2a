package ntt

import "sync"

//go:generate go run -C ../gen/_asm ./ntt -out ../../ntt/asm_amd64.s -stubs ../../ntt/asm_amd64.go -pkg ntt
//go:generate go run -C ../gen/_asm ./arm/ntt ../../ntt

// A modulus is a prime, its inverse, and what else a kernel set derives from it, in that set's own representation.
type modulus = [5]uint64

// garnerConstants holds, for each prime, its modulus and then the inverses of
// the primes before it.
type garnerConstants = [maxPrimes][len(modulus{}) + maxPrimes - 1]uint64

// kernels is one implementation of the inner loops. A residue is one word in
// the set's own representation, reduced only lazily; a constant (a twiddle or
// other factor) comes from encode. Lengths are multiples of a tile, which is
// lanes² words, unless stated otherwise.
type kernels struct {
	name, variant string
	lanes         int

	modulus func(f prime) modulus
	encode  func(f prime, x uint64) uint64
	// scaleFor returns what pointwise needs to divide by a length, in vectors.
	scaleFor func(f prime, length int) uint64

	// forward2 sets x, y = x + w·y, x − w·y, and inverse2 x, y = x + y, (x − y)·w.
	forward2, inverse2 pairKernel
	// cross sets x, y = 2x − w·y, x − w·y.
	cross pairKernel
	// combine sets x = a·x + b·y.
	combine func(x, y []uint64, a, b uint64, m *modulus)
	// forward4 and inverse4 do two levels on len(outer) blocks of 4·quarter
	// words, but only on the first run words of each quarter. Block i has the
	// twiddle outer[i], and its halves inner[2i] and inner[2i+1].
	forward4, inverse4 radix4Kernel
	// scatter4 is forward4 from x into rows, and gather4 inverse4 from rows into x.
	// Each quarter is one of the rows, which are pitch words apart.
	scatter4, gather4 movingKernel
	// forwardTail and inverseTail do the levels across the vectors of each tile. The
	// table has a vector of twiddles for each tile. The length is a multiple of minRow.
	forwardTail, inverseTail func(x, table []uint64, m *modulus)
	// pointwise multiplies each vector of x by that of y as polynomials, each modulo its own
	// node, and divides by the length. Both come from forwardTail, with this table.
	pointwise func(x, y, table []uint64, scale uint64, m *modulus)
	// scale sets the constants z to the constants x times a repeated vector of constants.
	scale func(z, x, factors []uint64, m *modulus)

	// pack cuts x into len(z) coefficients, a multiple of group. It may read
	// packOverrun words past them, and asks the cache for those that lie so far ahead.
	pack [shapeCount]func(z, x []uint64, ahead int, m *modulus)
	// garner turns n residues in each of the rows, which are pitch words apart,
	// into the integer digits of d₀ + p₀·(d₁ + p₁·(d₂ + p₂·d₃)).
	garner [shapeCount]func(x []uint64, pitch, n int, constants *garnerConstants)
	// assemble writes the sum of a carry below 2^112 and n > 0 coefficients given by their
	// digits, a multiple of group, and leaves in carry what lies above them.
	assemble [shapeCount]func(z, digits []uint64, pitch, n int, primes *[maxPrimes]uint64, carry *[2]uint64)

	// The tables are built on first use and never change.
	fields [maxPrimes]struct {
		once sync.Once
		*field
	}
	garnerOnce sync.Once
	constants  garnerConstants
}

type (
	pairKernel   = func(x, y []uint64, w uint64, m *modulus)
	radix4Kernel = func(x []uint64, quarter, run int, outer, inner []uint64, m *modulus)
	movingKernel = func(rows []uint64, pitch int, x []uint64, quarter int, outer, inner []uint64, m *modulus)
)

const (
	// group coefficients of any shape fill a whole number of words.
	group       = 8
	packOverrun = 2
)

// active is the fastest set that the processor runs.
var active = available()[0]

// Kernels names the instructions in use: "avx512", "avx2", "neon" or "portable".
func Kernels() string { return active.name }

func (k *kernels) tile() int { return k.lanes * k.lanes }

func (k *kernels) field(i int) *field {
	slot := &k.fields[i]
	slot.once.Do(func() { slot.field = newField(k, i) })
	return slot.field
}

func (k *kernels) garnerConstants() *garnerConstants {
	k.garnerOnce.Do(func() {
		for i, p := range primes {
			f := newPrime(p)
			m := k.modulus(f)
			copy(k.constants[i][:], m[:])
			for before, q := range primes[:i] {
				k.constants[i][len(m)+before] = k.encode(f, f.invert(q))
			}
		}
	})
	return &k.constants
}
