//go:build !purego

package processor

import "golang.org/x/sys/cpu"

var inUse = detect()

// Go needs NEON on arm64, so only GODEBUG=cpu.asimd=off takes it away.
func detect() Features {
	if cpu.ARM64.HasASIMD {
		return NEON
	}
	return 0
}
