//go:build !purego

package processor

import "golang.org/x/sys/cpu"

var inUse = detect()

func detect() (all Features) {
	x := &cpu.X86
	avx512 := x.HasAVX512 && x.HasAVX512F && x.HasAVX512VL
	for feature, present := range map[Features]bool{
		BMI2: x.HasBMI2, ADX: x.HasADX, AVX2: x.HasAVX2, FMA: x.HasFMA,
		AVX512: avx512, FullClock: avx512 && x.HasAVX512VBMI, IFMA: avx512 && x.HasAVX512IFMA,
		Zen: isAMD(),
	} {
		if present {
			all |= feature
		}
	}
	return all
}

// isAMD asks the processor itself, since x/sys/cpu does not tell the maker.
func isAMD() bool
