//go:build !linux || !(amd64 || arm64) || race

package job

// mapHuge leaves all scratch on the heap, which is the only memory that the race detector watches.
func mapHuge(int) (words []uint64, free func()) { return nil, nil }

func populate([]uint64) bool { return false }
