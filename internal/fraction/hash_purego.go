//go:build purego

package fraction

import (
	"hash/maphash"

	"example.com/bignum/internal/rawmem"
)

// With this tag, maphash.Comparable goes through reflection and allocates.
func hash(x []uint64) uint64 { return maphash.Bytes(seed, rawmem.Bytes(x)) }
