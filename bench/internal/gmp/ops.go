// Package gmp runs GMP for the benchmarks. It needs -tags gmp and GMP's
// headers; without the tag, Available is false.
package gmp

// An Op is a GMP function of the operands x, y and m.
type Op int

// The operations, in the order of the enum in gmp.go.
const (
	None      Op = iota
	Add          // x + y
	Sub          // x − y
	Mul          // x·y
	Square       // x·x
	DivMod       // x / y, and the remainder
	Div          // x / y
	Lsh          // x << y
	Rsh          // x >> y
	And          // x & y
	Xor          // x ^ y
	Cmp          // x against y
	Pow          // x^y
	String       // the decimal digits of x
	Parse        // x from its decimal digits
	Sqrt         // ⌊√x⌋
	GCD          // of x and y
	GCDExt       // of x and y, with cofactors
	ModPow       // x^y mod m
	Factorial    // x!
	Fibonacci    // F(x)

	DigitsOfE       // the digits of ⌊e·10^x⌋, from y terms of the series
	FibonacciDigits // the digits of F(x)
	MersenneDigits  // the digits of 2^x − 1

	ModInverse    // 1/x mod m
	Jacobi        // (x | m)
	ProbablyPrime // whether m is prime
	NextPrime     // above x
	Binomial      // x choose y
)
