// Package natural provides whole numbers of any size that behave like an int.
//
// A [Natural] is 0, 1, 2, …, and an [Int] is a Natural with a sign. Both are
// immutable values: copy them, share them between goroutines, compare them with
// ==, use them as map keys. The zero value is 0, and nothing is allocated while
// operands and results fit 128 bits.
//
// # Errors
//
// Bad data gives an error, or false where only one thing can be wrong, together
// with zero. A programmer's mistake panics, before anything large is allocated,
// with an error that [errors.Is] matches: [ErrDivisionByZero], [ErrTooLarge] for
// a result past [MaxBits], [ErrNegative] for a negative index, and
// [ErrArgument] for any other argument outside its range.
//
// # Long operations
//
// These use all idle processors. A [Budget] limits sizes, memory and goroutines,
// and cancels. An [Accumulator] changes in place, for loops that must not allocate.
// Code written for math/big can import [example.com/bignum/natural/big] instead.
//
// # Secrets
//
// Nothing here runs in constant time, and scratch memory is not wiped. Do not
// use this package for secret keys.
package natural
