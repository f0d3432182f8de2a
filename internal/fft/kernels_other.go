//go:build purego || !amd64

package fft

// available lists no kernel set: without wide vectors, the number-theoretic transform is as fast.
func available() []*kernels { return nil }
