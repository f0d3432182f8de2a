//go:build !gmp

package gmp

import "math/big"

// Available reports whether GMP is linked in.
const Available = false

// NewLoop panics: callers check Available first.
func NewLoop(Op, []Operands) Loop { panic("gmp: build with -tags gmp") }

// NewRealLoop panics: callers check Available first.
func NewRealLoop(RealOp, uint, big.RoundingMode, []RealOperands) RealLoop {
	panic("gmp: build with -tags gmp")
}
