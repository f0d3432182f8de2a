//go:build purego || !(amd64 || arm64)

package mont

// Fixed has no kernels here.
type Fixed struct{ Scalar }

// SuitsFixed reports whether [Fixed] has kernels for m.
func SuitsFixed([]uint64) bool { return false }

func reduce(z, t, m []uint64, inverse uint64) { reduceGo(z, t, m, inverse) }
