//go:build purego || !(amd64 || arm64)

package processor

const inUse Features = 0
