//go:build !purego

package processor

import "golang.org/x/sys/cpu"

var inUse = detect()

func detect() (all Features) {
	x := &cpu.X86
	for feature, present := range map[Features]bool{
		POPCNT: x.HasPOPCNT, LZCNT: hasLZCNT(), BMI1: x.HasBMI1, BMI2: x.HasBMI2, ADX: x.HasADX,
		AVX: x.HasAVX, AVX2: x.HasAVX2, FMA: x.HasFMA,
		AVX512: x.HasAVX512 && x.HasAVX512F && x.HasAVX512VL && x.HasAVX512DQ, VBMI: x.HasAVX512VBMI, IFMA: x.HasAVX512IFMA,
		Zen: isAMD(),
	} {
		if present {
			all |= feature
		}
	}
	return all
}

// x/sys/cpu tells neither the maker nor whether there is LZCNT, so these ask the processor itself.

func isAMD() bool {
	const auth = 0x68747541 // the first letters of "AuthenticAMD"
	maker, _ := cpuid(0)
	return maker == auth
}

// Every amd64 processor has this leaf. One without LZCNT runs that instruction as BSR, with another result.
func hasLZCNT() bool {
	const extendedFeatures, lzcntBit = 0x80000001, 1 << 5
	_, features := cpuid(extendedFeatures)
	return features&lzcntBit != 0
}

func cpuid(leaf uint32) (ebx, ecx uint32)
