//go:build !purego

package gcd

const hasKernels = true
