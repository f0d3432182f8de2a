package div

import (
	"slices"
	"sync/atomic"
)

// A Memory keeps a reciprocal of one divisor between calls, which may run at once. It is for a
// blockDivisor: cutting words off adds less to its shortfall than it takes away.
//
// A nil Memory keeps nothing.
type Memory struct{ v atomic.Pointer[[]uint64] }

// load fills v and reports true, if a reciprocal at least as long is kept.
func (m *Memory) load(v []uint64) bool {
	if m == nil {
		return false
	}
	known := m.v.Load()
	if known == nil || len(*known) < len(v) {
		return false
	}
	copy(v, (*known)[len(*known)-len(v):])
	return true
}

func (m *Memory) store(v []uint64) {
	if m != nil {
		m.v.Store(new(slices.Clone(v)))
	}
}
