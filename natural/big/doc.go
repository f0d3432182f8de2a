// Package big is [math/big] with an [Int] that is faster at most calls. To switch, change the import line:
//
//	import "example.com/bignum/natural/big" // was "math/big"
//
// It exports every name of math/big, with the same signature and behaviour, so that
// package's documentation holds here. [Int.Divide] and its modes, from Go 1.27, are also
// here on Go 1.26. [Rat] and [Float] forward to math/big, and are no faster.
//
// There are two exceptions. An Int has at most [natural.MaxBits] bits: past that, arithmetic
// panics with [natural.ErrTooLarge], and parsing and decoding fail. And a long operation
// uses every idle processor. docs/switching.md also lists the few calls in which math/big
// itself is undefined, or makes a negative zero. Neither package supports copying an Int by
// assignment, and this one reuses a receiver's words in more places.
//
// Nothing here is constant-time. Do not use it for secret keys.
//
// Each type is defined on math/big's, so [Int.Std] and [FromStd] hand a number to
// and from any other package at no cost. Do that also for a codec that knows a
// *big.Int by its type, as encoding/asn1 does, and for a type switch. The compiler does
// not find those places, since the number travels as an any.
package big
