// Package gmp runs GMP and MPFR for the benchmarks. It needs -tags gmp and their
// headers; without the tag, Available is false.
package gmp

import "math/big"

// An Op is the name of an operation in operations.h.
type Op string

// Operands are what an operation reads. A nil number is 0.
type Operands struct {
	X, Y, M *big.Int
	N, K    uint64
	Digits  string // or bytes
}

// Results are what an operation leaves.
type Results struct {
	Z, R, S *big.Int
	Count   int
	Real    float64
	Text    string // or bytes
}

// A Loop repeats an operation in C, so that the cost of cgo is paid once. It takes
// the sets of operands in rotation.
type Loop struct {
	Run func(n int)
	// Call is Run with a call through a pointer for each operation.
	Call    func(n int)
	Results func() Results // of the last operation
	Free    func()
}

// A RealOp is an operation of mpq or MPFR, as reals.c names it.
type RealOp string

// RealOperands are what a RealOp reads. Each is a text: X and Y are fractions in hexadecimal
// for mpq, and hexadecimal floats for MPFR. Digits is for parsing. An empty one is 0.
type RealOperands struct {
	X, Y, Digits string
	N            uint64 // a number of terms or digits
}

// A RealLoop is a [Loop] for a RealOp.
type RealLoop struct {
	Run func(n int)
	// Result returns the last one, in the form of the operands. A printed float is in decimal, such as 0.125e1.
	Result func() string
	Free   func()
}
