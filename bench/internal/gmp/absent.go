//go:build !gmp

package gmp

// Available reports whether GMP is linked in.
const Available = false

// NewLoop panics: callers check Available first.
func NewLoop(Op, []Operands) Loop { panic("gmp: build with -tags gmp") }
