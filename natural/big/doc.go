// Package big is [math/big] with a faster [Int], [Rat] and [Float]. To switch, change the import line:
//
//	import "example.com/bignum/natural/big" // was "math/big"
//
// It exports every name of math/big, with the same signature and behaviour, so that
// package's documentation holds here. [Int.Divide] and its modes, from Go 1.27, are also
// here on Go 1.26.
//
// # Differences from math/big
//
//   - An Int has at most [natural.MaxBits] bits. Past that, arithmetic panics with
//     [natural.ErrTooLarge], and parsing and decoding fail.
//   - [Float.Sqrt] is correctly rounded, where math/big's last bit may be wrong.
//   - A long operation uses every idle processor.
//   - Neither package supports copying an Int by assignment, but this one reuses a receiver's
//     memory in more places, so such a copy goes wrong more often. Use [Int.Set].
//   - A few calls differ where math/big's result is undefined or a negative zero.
//     docs/switching.md in this module lists them.
//
// # Converting
//
// [Int.Std] hands a number to a package that wants math/big's Int, and [FromStd] takes one back.
// Neither makes a copy. Rat and Float have [Rat.Std], [RatFromStd], [Float.Std] and [FloatFromStd].
//
// Convert also where a number travels as an any, because the compiler does not find those places.
// Examples are a type switch, and a codec that knows math/big's Int by its type, as
// [encoding/asn1] does. The command cmd/bigswitch in this repository finds them, and can switch a whole module.
//
// [Int.Immutable] and [Int.SetImmutable] copy a number to and from a [natural.Int].
//
// # Secrets
//
// Nothing here is constant-time. Do not use it for secret keys.
package big
