// Package bignum is the root of a module for whole numbers of any size. It has no code of its own.
//
// Most programs need one of two packages:
//   - [example.com/bignum/natural] has the immutable numbers Natural and Int, with arithmetic,
//     number theory and encodings. Start here.
//   - [example.com/bignum/natural/big] has math/big's API with a faster Int. A program switches to
//     it by changing its import line, or with the command in cmd/bigswitch.
//
// These show how arithmetic works, and what it costs:
//   - [example.com/bignum/natural/logic] builds the same numbers from axioms, as linked lists of
//     bits, as unary numbers and on a rewriting machine, and proves the axioms correct.
//   - [example.com/bignum/natural/circuit] builds arithmetic from gates, and simulates, proves and
//     exports the circuits.
//   - [example.com/bignum/schoolbook] and [example.com/bignum/karatsuba] each run one method of
//     multiplication, and count its bit operations.
//   - [example.com/bignum/natural/cost] holds the counts of bit operations and gates that those
//     packages report.
//
// Three more are general tools:
//   - [example.com/bignum/natural/primes] factors numbers, and lists the primes in a range.
//   - [example.com/bignum/power] raises a value to a power under any associative operation with an
//     identity, such as the product of matrices.
//   - [example.com/bignum/natural/naturaltest] has gopter generators of the numbers most likely to
//     break arithmetic.
//
// The command in cmd/bignum is a calculator. The folder examples has small whole programs, and bench
// has benchmarks beside math/big and GMP.
// docs/architecture.md describes the internal packages.
package bignum
