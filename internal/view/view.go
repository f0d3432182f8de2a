// Package view holds the module's unsafe conversions between words, bytes and
// strings. None of them copies.
package view

import (
	"math/bits"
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

// String freezes x, which must never be changed again.
func String(x []uint64) string {
	return unsafe.String((*byte)(unsafe.Pointer(unsafe.SliceData(x))), 8*len(x))
}

// Text freezes b, which must never be changed again.
func Text(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// Bytes returns the memory of x, in the processor's byte order.
func Bytes(x []uint64) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(x))), 8*len(x))
}

// CacheAligned drops up to seven leading words, so that x starts a 64-byte line.
func CacheAligned(x []uint64) []uint64 {
	return x[-uintptr(unsafe.Pointer(unsafe.SliceData(x)))%64/8:]
}

// clearedBelow is the length under which clearing is cheaper than avoiding it.
const clearedBelow = 112

// Dirty allocates n words with unspecified contents, for a caller that will
// write every one.
func Dirty(n int) []uint64 {
	if n < clearedBelow {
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
