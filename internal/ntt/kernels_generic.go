//go:build purego || !(amd64 || arm64)

package ntt

// available lists the kernel sets that the processor runs, fastest first.
func available() []*kernels { return []*kernels{portableKernels()} }
