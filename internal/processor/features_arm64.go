//go:build !purego

package processor

import "golang.org/x/sys/cpu"

var inUse = detect()

// Go needs NEON on arm64, so only GODEBUG=cpu.asimd=off takes it away.
func detect() (all Features) {
	if cpu.ARM64.HasASIMD {
		all |= NEON
	}
	const makerAndPart, neoverseN1 = 0xff00fff0, 0x4100d0c0
	if cpu.ARM64.HasCPUID && identity()&makerAndPart == neoverseN1 {
		all |= N1
	}
	return all
}

// identity reads MIDR_EL1, which traps. Linux answers it, and says so by HasCPUID.
func identity() uint64
