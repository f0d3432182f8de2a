//go:build !linux

package job

// releasePages leaves the pages of z to the collector.
func releasePages([]uint64) {}
