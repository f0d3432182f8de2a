//go:build !gmp

package gmp

import "math/big"

// Available reports whether GMP is linked in.
const Available = false

// A Loop is never made without GMP.
type Loop struct {
	Run    func(n int)
	Result func() string
	Free   func()
}

// NewLoop panics: callers check Available first.
func NewLoop(Op, [][3]*big.Int) Loop { panic("gmp: build with -tags gmp") }
