// Package gmp runs GMP for the benchmarks. It needs -tags gmp and GMP's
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
