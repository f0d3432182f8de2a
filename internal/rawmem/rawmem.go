// Package rawmem holds all of the module's unsafe code. It shows the same memory as words,
// bytes or a string without copying it, compares addresses, and allocates without clearing.
package rawmem

import (
	"math/bits"
	"runtime"
	"strings"
	"unsafe"
)

// mostWords is more than any number has. Slicing an array takes fewer checks than unsafe.Slice.
const mostWords = 1 << (21 + bits.UintSize/8)

// Words returns the words that s holds. They must not be changed, and s must
// come from [String] or be shorter than a word.
func Words(s string) []uint64 {
	if len(s) < 8 {
		return nil
	}
	return (*[mostWords]uint64)(unsafe.Pointer(unsafe.StringData(s)))[: len(s)/8 : len(s)/8]
}

// String freezes x, which must not change while the string is in use.
func String(x []uint64) string {
	return unsafe.String((*byte)(unsafe.Pointer(unsafe.SliceData(x))), 8*len(x))
}

// Text freezes b, which must not change while the string is in use.
func Text(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// Bytes returns the memory of x, in the processor's byte order.
func Bytes(x []uint64) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(x))), 8*len(x))
}

// CacheAligned drops up to seven leading words, so that x starts a 64-byte line.
func CacheAligned(x []uint64) []uint64 {
	return x[-address(x)%64/8:]
}

// WholePages returns the part of x that fills pages of the given size in bytes, a power of two.
func WholePages(x []uint64, pageSize int) []uint64 {
	lead := int(-address(x) % uintptr(pageSize) / 8)
	x = x[min(lead, len(x)):]
	return x[:len(x)-len(x)%(pageSize/8)]
}

// ClearedBelow is the length under which clearing is cheaper than avoiding it.
const ClearedBelow = 112

// Dirty allocates n words with unspecified contents, for a caller that will
// write every one.
func Dirty(n int) []uint64 {
	if n < ClearedBelow {
		return make([]uint64, n)
	}
	return uncleared(n)
}

// Clone allocates a copy of x, without clearing it first.
func Clone(x []uint64) []uint64 {
	z := make([]uint64, len(x))
	copy(z, x)
	return z
}

// uncleared takes the buffer of a strings.Builder, the one allocation in the
// standard library that skips clearing. Grow promises the capacity, and the
// allocator aligns every object of this size to a word.
func uncleared(n int) []uint64 {
	var b strings.Builder
	b.Grow(8 * n)
	b.WriteByte(0)
	return unsafe.Slice((*uint64)(unsafe.Pointer(unsafe.StringData(b.String()))), n)
}

func address(x []uint64) uintptr { return uintptr(unsafe.Pointer(unsafe.SliceData(x))) }

// Overlap reports whether the nonempty y has a word in common with x.
func Overlap(x, y []uint64) bool {
	return address(x)+8*uintptr(len(x))-1-address(y) < 8*uintptr(len(x)+len(y))-1
}

// StartsInside reports whether z starts at a word of x other than the first.
func StartsInside(z, x []uint64) bool { return address(z)-address(x)-1 < 8*uintptr(len(x))-1 }

// StackWords is the longest variable, or result of new or make, that the compiler puts on a stack.
// A parameter or a slice literal may be longer, but giving one to a big.Int moves it to the heap.
// Nothing promises either rule, so tests here and in natural/big check both on the compiler in use.
const StackWords = 128 << 10 / 8

// OffStack returns x, which must be the words of a number longer than [StackWords] and so is
// on no stack, in a way that the compiler cannot follow. What the caller then does with it
// moves no shorter operand of the same code to the heap.
func OffStack(x []uint64) []uint64 {
	hidden := address(x)
	words := unsafe.Slice(*(**uint64)(unsafe.Pointer(&hidden)), len(x))
	runtime.KeepAlive(unsafe.SliceData(x))
	return words
}

// ArrayWords is more than any index of an [Array].
const ArrayWords = 32

// An Array is the start of some words, for code that knows how many there are. Its
// length is not theirs: it only lets the compiler see that an index needs no check.
type Array = *[ArrayWords]uint64

// ArrayOf returns the start of x, which has a capacity of at least one word.
//
//go:nocheckptr
func ArrayOf(x []uint64) Array { return Array(unsafe.Pointer(unsafe.SliceData(x))) }

// ArrayOfString is [ArrayOf] for an s that comes from [String].
//
//go:nocheckptr
func ArrayOfString(s string) Array { return Array(unsafe.Pointer(unsafe.StringData(s))) }

// ArrayAt is [ArrayOf] for the words that start at first.
//
//go:nocheckptr
func ArrayAt(first *uint64) Array { return Array(unsafe.Pointer(first)) }

// Slice returns the first n words of x, which has that many.
func Slice(x Array, n int) []uint64 { return (*[mostWords]uint64)(unsafe.Pointer(x))[:n:n] }

// From returns the words of x from i on, of which there is at least one.
//
//go:nocheckptr
func From(x Array, i uint) Array { return Array(unsafe.Add(unsafe.Pointer(x), 8*i)) }

// Apart reports whether nz words at z have none in common with nx words at x.
func Apart(z Array, nz int, x Array, nx int) bool {
	return uintptr(unsafe.Pointer(z))-uintptr(unsafe.Pointer(x))+uintptr(8*nz-1) >= uintptr(8*(nz+nx)-1)
}
