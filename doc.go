// Package bignum is the map of a module for whole numbers of any size. It has no
// code of its own: start with [example.com/bignum/natural].
//
//	natural              Natural and Int: arithmetic, number theory, encodings, Budget, Accumulator
//	natural/big          math/big's API, with a faster Int: switch by the import line
//	natural/logic        the same numbers on axioms: linked bit lists, unary numbers, a rewriting machine
//	natural/circuit      the same numbers on gates: netlists, their cost, a simulator, a prover, exports
//	natural/cost         the count of bit operations and gates that those report
//	natural/naturaltest  gopter generators of numbers that break arithmetic
//	schoolbook           the method by name: run it, see its rows, count its bit operations
//	karatsuba            the method by name: run it, count its bit operations
//	power                exponentiation in any monoid
//	bench                benchmarks beside math/big and GMP
//	examples             small whole programs
//
// docs/architecture.md describes the internal packages.
package bignum
