package limb

import (
	"math/bits"
	"slices"
)

// A Logic is a bitwise operation.
type Logic uint8

// The operations. Complements of their operands and results give all the others.
const (
	LogicAnd Logic = iota
	LogicAndNot
	LogicOr
	LogicXor
)

// Word applies op to words, without a branch: each is a sum, modulo 2, of some of x, y and x·y.
func (op Logic) Word(x, y uint64) uint64 {
	terms := &logicTerms[op%4]
	return x&terms[0] ^ y&terms[1] ^ x&y&terms[2]
}

const all = 1<<64 - 1

var logicTerms = [4][4]uint64{LogicAnd: {0, 0, all}, LogicAndNot: {all, 0, all}, LogicOr: {all, all, all}, LogicXor: {all, all, 0}}

// OnComplements takes the signs of two operands in two's complement, each 0 or 1. It returns what
// to apply to the bits that differ from those signs, to give those that differ from the result's.
func (op Logic) OnComplements(xSign, ySign uint64) (same Logic, swapped bool) {
	switch op { // as an AND of operands that are complemented, or not
	case LogicXor:
		return op, false
	case LogicAndNot:
		ySign ^= 1
	case LogicOr:
		xSign, ySign = xSign^1, ySign^1
	}
	return [3]Logic{LogicAnd, LogicAndNot, LogicOr}[xSign+ySign], xSign > ySign
}

// Len bounds the words of the result for operands of so many.
func (op Logic) Len(x, y int) int {
	switch op {
	case LogicAnd:
		return min(x, y)
	case LogicAndNot:
		return x
	}
	return max(x, y)
}

// Apply sets z to the low words of x op y, for len(z) ≤ op.Len(len(x), len(y)).
func (op Logic) Apply(z, x, y []uint64) {
	shared := min(len(z), len(x), len(y))
	op.ApplyEven(z[:shared], x, y)
	if shared < len(z) {
		if len(x) == shared {
			x = y
		}
		copy(z[shared:], x[shared:])
	}
}

// ApplyToPredecessors is Apply on x − xLess and y − yLess, where each takes 0 or 1 from a
// number that is not below it. Two's complement holds a negative −x as the complement of x − 1.
func (op Logic) ApplyToPredecessors(z, x, y []uint64, xLess, yLess uint64) {
	i := 0
	for xLess|yLess != 0 && i < len(z) {
		var a, b uint64
		a, xLess = bits.Sub64(At(x, i), xLess, 0)
		b, yLess = bits.Sub64(At(y, i), yLess, 0)
		z[i] = op.Word(a, b)
		i++
		if xLess|yLess != 0 { // an operand ends in a zero word, and may end in many
			xRun, yRun := runFrom(x, i, xLess), runFrom(y, i, yLess)
			n := min(len(z)-i, len(xRun), len(yRun))
			op.ApplyEven(z[i:i+n], xRun, yRun)
			i += n
		}
	}
	if i < len(z) {
		op.Apply(z[i:], x[min(i, len(x)):], y[min(i, len(y)):])
	}
}

// Nothing writes to these runs.
var (
	runOfZeros = make([]uint64, 64)
	runOfOnes  = slices.Repeat([]uint64{all}, 64)
)

// runFrom returns some words of x from word i on, less a borrow that passes through them unchanged.
func runFrom(x []uint64, i int, borrow uint64) []uint64 {
	switch {
	case i >= len(x):
		return runOfZeros
	case borrow == 0:
		return x[i:]
	}
	return runOfOnes[:LowZeroWords(x[i:min(len(x), i+len(runOfOnes))])]
}

// ApplyEven is Apply for operands no shorter than z.
func (op Logic) ApplyEven(z, x, y []uint64) {
	switch n := len(z); {
	case n < vectorLogic || !hasVectorLogic:
		logicGo(z, x, y, op)
	case n <= maxRun:
		logicAsm(z, x[:n], y[:n], op)
	default:
		op.ApplyEven(z[:n/2], x, y)
		op.ApplyEven(z[n/2:], x[n/2:], y[n/2:])
	}
}

// vectorLogic is the length from which the kernel is the faster. It needs at least four.
const vectorLogic = 4

func logicGo(z, x, y []uint64, op Logic) {
	x, y = x[:len(z)], y[:len(z)]
	switch op {
	case LogicAnd:
		for i := range z {
			z[i] = x[i] & y[i]
		}
	case LogicAndNot:
		for i := range z {
			z[i] = x[i] &^ y[i]
		}
	case LogicOr:
		for i := range z {
			z[i] = x[i] | y[i]
		}
	default:
		for i := range z {
			z[i] = x[i] ^ y[i]
		}
	}
}

// OnesCount returns the number of one bits in x.
func OnesCount(x []uint64) int {
	n := len(x)
	switch {
	case n < 2*vectorLogic || !hasOnesCount:
		return onesCountGo(x)
	case n <= maxRun:
		return onesCountAsm(x)
	}
	return OnesCount(x[:n/2]) + OnesCount(x[n/2:])
}

func onesCountGo(x []uint64) (n int) {
	for _, w := range x {
		n += bits.OnesCount64(w)
	}
	return n
}
