//go:build !purego && (amd64 || arm64)

package gcd

func mixRun(x, y []uint64, f *[4]uint64, mask, xCarry, yCarry uint64) (xOut, yOut uint64) {
	switch {
	case !hasKernels:
		return mixGo(x, y, f, mask, xCarry, yCarry)
	case mask == 0:
		return mixAsm(x, y, f, xCarry, yCarry)
	}
	return mixComplementsAsm(x, y, f, xCarry, yCarry)
}

var hasBinaryKernel = hasKernels

func binaryRun(p *shortPair, n int) flips { return flips(binaryAsm(p, n)) }
