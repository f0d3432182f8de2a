//go:build purego || !(amd64 || arm64)

package fft

// available lists no kernel set: the transform needs a fused multiply-add, which Go emulates on some processors.
func available() []*kernels { return nil }
