//go:build !purego

package fraction

import (
	"hash/maphash"

	"example.com/bignum/internal/rawmem"
)

// hash does not keep the string, so x may change afterwards. maphash.Bytes would take three times as long.
func hash(x []uint64) uint64 { return maphash.Comparable(seed, rawmem.String(x)) }
