// Package mont multiplies modulo an odd number m without dividing, after
// Montgomery, "Modular multiplication without trial division" (1985).
//
// A residue x is held as x·R, for a power of two R above m. A product then has
// one factor R too many. Adding the multiple of m that clears its low bits
// makes the division by R a shift. Throughout, B is 2^64.
//
// [Word] and [Double] keep their operands in registers. [Short], [Four], [Fixed], [Scalar] and [Vector]
// keep them in memory, and each is a Form of package residue, which documents their methods.
package mont

//go:generate go run -C ../gen/_asm ./mont -out ../../mont/asm_amd64.s -stubs ../../mont/asm_amd64.go -pkg mont
//go:generate go run -C ../gen/_asm ./arm/mont ../../mont
