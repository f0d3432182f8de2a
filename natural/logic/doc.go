// Package logic defines the natural numbers and their arithmetic by recursion,
// for reading and for counting steps. Package natural computes the same results
// fast.
//
// A [List] is a number as a linked list of bits, and a [Unary] a number as a
// chain of successors; [U] converts a List to a Unary. Arithmetic comes in two
// forms:
//
//   - [Inc], [Add], [Sub], [Compare], [Multiply] and [Power] are recursive
//     functions as short as their definitions. Multiply and Power follow
//     the article "Math from scratch, part four: natural multiplication".
//   - A [Machine] rewrites terms by the [Axioms] of F. M. Brown, "Logic
//     Algorithms for Natural Numbers" (1979), and counts each rule it applies.
//     "The paper" and "Brown's notation" below refer to that work.
//
// [Prove] proves, as the paper does, that the binary axioms agree with unary
// arithmetic for all numbers.
//
// In Brown's notation, nil is the empty list, [X.b] is the list with the value
// 2·X + b, and SX is the unary number X + 1.
//
// Nothing here overflows the stack: the functions refuse lengths past [MaxLen],
// and the machine does not recurse on its data.
package logic

import (
	"errors"
	"fmt"
)

// MaxLen is the most bits that the recursive functions take, and the largest
// number that converts to a [Unary]. Recursion this deep stays well inside Go's
// default stack limit, on 32-bit systems too.
const MaxLen = 1 << 20

var (
	// ErrTooLong reports a length past [MaxLen].
	ErrTooLong = fmt.Errorf("logic: number is longer than %d digits", MaxLen)
	// ErrStepLimit reports that a [Machine] used all its steps without finishing.
	ErrStepLimit = errors.New("logic: step limit reached")
	// ErrNotProved reports axioms from which [Prove] could not derive a theorem.
	ErrNotProved = errors.New("logic: not proved")
)
