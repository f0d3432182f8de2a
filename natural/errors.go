package natural

import (
	"errors"
	"fmt"
	"math"
	"math/bits"
)

// The errors that this package returns or panics with. Test for them with [errors.Is].
var (
	// ErrSyntax is for text or data that is not a number.
	ErrSyntax = errors.New("natural: invalid syntax")
	// ErrNegative is for a negative value where only natural numbers are allowed.
	ErrNegative = errors.New("natural: negative value")
	// ErrTooLarge is for a number longer than MaxBits or another stated limit.
	ErrTooLarge = errors.New("natural: number too large")
	// ErrDivisionByZero is for a zero divisor or modulus.
	ErrDivisionByZero = errors.New("natural: division by zero")
	// ErrArgument is for any other argument outside its range, such as a base.
	ErrArgument = errors.New("natural: argument out of range")
)

func checkIndex(i int) {
	if i < 0 {
		panic(fmt.Errorf("%w: bit index %d", ErrNegative, i))
	}
}

func checkBit(b uint) {
	if b > 1 {
		panic(fmt.Errorf("%w: a bit is 0 or 1, not %d", ErrArgument, b))
	}
}

// log2 returns the logarithm of the nonzero x, rounded a little downward.
func (x Natural) log2() float64 {
	const belowRounding = 1 - 0x1p-48
	dropped := max(x.BitLen()-64, 0)
	top := x.Rsh(uint(dropped)).small
	whole := bits.Len64(top) - 1
	return (float64(dropped+whole) + math.Log2(math.Ldexp(float64(top), -whole))) * belowRounding
}

// checkLog2 refuses a result longer than limit bits, given a lower bound on its
// logarithm. A result within rounding of the limit is refused once computed.
func checkLog2(log2 float64, limit int) {
	if log2 >= float64(limit) {
		panic(ErrTooLarge)
	}
}
