//go:build !flint

package flint

import "example.com/bignum/bench/internal/gmp"

// Has reports whether FLINT is linked in, and is timed in an operation.
func Has(gmp.Op) bool { return false }

// NewLoop panics: callers check Has first.
func NewLoop(gmp.Op, []gmp.Operands) gmp.Loop { panic("flint: build with -tags flint") }
