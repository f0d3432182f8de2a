//go:build !purego

package gcd

import "example.com/bignum/internal/processor"

//go:generate go run -C ../_asm ./gcd -out ../gcd/asm_amd64.s -stubs ../gcd/asm_amd64.go -pkg gcd

var hasBMI2 = processor.Has(processor.BMI2)

func mixRun(x, y []uint64, f *[4]uint64, mask, xCarry, yCarry uint64) (xOut, yOut uint64) {
	switch {
	case !hasBMI2:
		return mixGo(x, y, f, mask, xCarry, yCarry)
	case mask == 0:
		return mixBMI2(x, y, f, xCarry, yCarry)
	}
	return mixComplementsBMI2(x, y, f, xCarry, yCarry)
}

var hasBinaryKernel = hasBMI2

func binaryRun(p *shortPair, n int) flips { return flips(binaryBMI2(p, n)) }

func binaryOnWords(x, y uint64) (g uint64, f flips) {
	if !hasBinaryKernel || x == y {
		return binaryOnWordsGo(x, y)
	}
	g, word := binaryOnWordsBMI2(x, y)
	return g, flips(word)
}
