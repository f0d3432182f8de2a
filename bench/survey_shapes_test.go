package bench

import (
	"slices"

	"example.com/bignum/natural"
)

var surveySizes = []int{64, 100, 128, 256, 384, 512, 1 << 10, 1 << 11, 1 << 12, 1 << 13, 1 << 14, 1 << 16, 1 << 19, 1 << 22}

// newShape makes a shape at every size.
func newShape(name string, operands func(src source, bits int) set) shape {
	return shape{name, surveySizes, operands}
}

func (sh shape) between(least, most int) shape {
	sh.sizes = slices.DeleteFunc(slices.Clone(sh.sizes), func(size int) bool { return size < least || size > most })
	return sh
}

func (sh shape) from(least int) shape { return sh.between(least, 1<<30) }
func (sh shape) upTo(most int) shape  { return sh.between(0, most) }

func (sh shape) and(sizes ...int) shape {
	sh.sizes = slices.Sorted(slices.Values(slices.Concat(sh.sizes, sizes)))
	return sh
}

// sparse keeps a few sizes, for an operation whose work another row has at all of them.
func (sh shape) sparse() shape {
	sh.sizes = slices.DeleteFunc(slices.Clone(sh.sizes), func(size int) bool {
		return !slices.Contains([]int{64, 100, 256, 1 << 10, 1 << 13, 1 << 16, 1 << 22}, size)
	})
	return sh
}

// with changes each set of operands once it is made.
func (sh shape) with(change func(src source, v *set)) shape {
	return shape{sh.name, sh.sizes, func(src source, size int) set {
		v := sh.operands(src, size)
		change(src, &v)
		return v
	}}
}

func (sh shape) named(name string) shape { sh.name = name; return sh }

func (sh shape) withN(name string, n uint) shape {
	return sh.named(name).with(func(_ source, v *set) { v.n = n })
}

func (s source) signed(x natural.Natural) natural.Int {
	return x.Int().Mul(natural.NewInt(2*s.Int64N(2) - 1))
}

// signed gives x and y random signs.
func (sh shape) signed() shape {
	return sh.sparse().with(func(src source, v *set) { v.signedX, v.signedY = src.signed(v.x), src.signed(v.y) })
}

// signedDividend gives only x one, so that floored division is Euclidean.
func (sh shape) signedDividend() shape {
	return sh.sparse().with(func(src source, v *set) { v.signedX = src.signed(v.x) })
}

// against gives x the size, and y a length that follows from it.
func against(name string, length func(bits int) int) shape {
	return newShape(name, func(src source, bits int) set { return set{x: src.bits(bits), y: src.bits(length(bits))} })
}

func powerOfTwo(n int) natural.Natural { return natural.New(1).Lsh(uint(n)) }

// shiftedUp returns a number of so many bits, the low three quarters of them zero.
func (s source) shiftedUp(bits int) natural.Natural {
	return s.bits(bits / 4).Lsh(uint(bits - bits/4))
}

var (
	alone    = newShape("random", func(src source, bits int) set { return set{x: src.bits(bits)} })
	balanced = newShape("balanced", func(src source, bits int) set {
		return set{x: src.bits(bits), y: src.bits(bits), m: src.bits(bits)}
	})
	// halves have a product of the size.
	halves = newShape("halves", func(src source, bits int) set {
		return set{x: src.bits(bits / 2), y: src.bits(bits / 2), m: src.bits(bits - 1)}
	}).upTo(128)
	byHalf        = against("half", func(bits int) int { return bits / 2 })
	byWord        = against("word", func(int) int { return 61 }).from(100).and(100_000)
	byFullWord    = against("full-word", func(int) int { return 64 }).from(100).sparse()
	byTwoWords    = against("two-words", func(int) int { return 120 }).from(256).and(100_000)
	unbalancedBy  = against("sixteenth", func(bits int) int { return bits / 16 }).from(1 << 12)
	shortQuotient = against("short-quotient", func(bits int) int { return bits - 100 }).from(256).and(1 << 24)
	bit192Less    = shape{"quotient-192", []int{8192}, func(src source, bits int) set { return set{x: src.bits(bits), y: src.bits(bits - 192)} }}

	byPowerOfTwo = byHalf.named("power-of-two").sparse().with(func(_ source, v *set) { v.y = powerOfTwo(v.y.BitLen() - 1) })
	byShifted    = byHalf.named("shifted").sparse().with(func(src source, v *set) { v.y = src.shiftedUp(v.y.BitLen()) })
	bothShifted  = newShape("shifted", func(src source, bits int) set { return set{x: src.shiftedUp(bits), y: src.shiftedUp(bits)} }).sparse()
	// powerAndOdd has a power of two as x, and one odd number as both y and m.
	powerAndOdd = newShape("power-of-two", func(src source, bits int) set {
		odd := src.bits(bits).SetBit(0, 1)
		return set{x: powerOfTwo(bits - 1 - src.IntN(8)), y: odd, m: odd}
	}).sparse()

	divisions = []shape{byHalf, byWord, byFullWord, byTwoWords, unbalancedBy, shortQuotient, bit192Less, byPowerOfTwo, byShifted}
)
