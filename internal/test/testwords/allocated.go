package testwords

import "runtime"

// AllocatedBy returns how many bytes the whole process allocates while f runs.
// The runtime may start a thread at any time, which adds about 6 KB.
func AllocatedBy(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}
