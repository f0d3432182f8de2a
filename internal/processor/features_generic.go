//go:build purego || !amd64

package processor

const inUse Features = 0
