// Package power raises a value to a natural power, and reports how many products
// that took. The value may be of any type with an associative product and an
// identity, such as a matrix or a residue: see [Monoid].
//
// The three methods take the same arguments and give the same element.
// [Binary] keeps no table and suits short exponents. [Window] saves most of the
// multiplications of a long one. [Chain] first plans for the exponent at hand,
// which pays when products are costly or when the plan, an [AdditionChain], is
// used many times. None of them runs in constant time.
package power

import (
	"errors"
	"math/bits"

	"example.com/bignum/internal/window"
)

// ErrNegative is the panic value for a negative exponent.
var ErrNegative = errors.New("power: negative exponent")

// A Monoid is an associative product with an identity. Mul need not commute.
// It must leave its arguments unchanged, and both may be the same value.
type Monoid[T any] interface {
	One() T
	Mul(x, y T) T
}

// A Squarer is a Monoid with a faster way to multiply an element by itself.
// Every method in this package uses Square when the monoid has it.
type Squarer[T any] interface {
	Monoid[T]
	Square(x T) T
}

// A RunSquarer is a Monoid with a faster way to square an element several times
// over: SquareRun returns x to the power 2^n, for n ≥ 1. [Window] uses it for every
// squaring once it has built its table of odd powers.
type RunSquarer[T any] interface {
	Monoid[T]
	SquareRun(x T, n int) T
}

// An Exponent is a natural number read bit by bit, such as a natural.Natural, a
// *big.Int or a [Uint64]. Given a negative one, this package panics with [ErrNegative].
type Exponent interface {
	BitLen() int
	Bit(i int) uint
}

// Uint64 is an [Exponent] of one word.
type Uint64 uint64

// BitLen returns the number of bits in e, which is 0 for zero.
func (e Uint64) BitLen() int { return bits.Len64(uint64(e)) }

// Bit returns bit i of e.
func (e Uint64) Bit(i int) uint { return uint(e>>i) & 1 }

// Words is an [Exponent] of 64-bit words, least significant first. [Window] reads
// it faster than any other, which shows when products take only nanoseconds.
type Words []uint64

// BitLen returns the number of bits in e, which is 0 for zero.
func (e Words) BitLen() int {
	for i := len(e) - 1; i >= 0; i-- {
		if e[i] != 0 {
			return 64*i + bits.Len64(e[i])
		}
	}
	return 0
}

// Bit returns bit i of e.
func (e Words) Bit(i int) uint { return uint(window.From(e, i)) & 1 }

// Count is the work that one exponentiation did.
type Count struct {
	Squarings       int // products of an element with itself
	Multiplications int // all other products
}

// Total returns the number of products of both kinds.
func (c Count) Total() int { return c.Squarings + c.Multiplications }

// counter performs a monoid's operations and counts them.
type counter[T any] struct {
	monoid  Monoid[T]
	squarer Squarer[T] // nil when the monoid has no Square
	count   Count
}

func newCounter[T any](m Monoid[T]) counter[T] {
	squarer, _ := m.(Squarer[T])
	return counter[T]{monoid: m, squarer: squarer}
}

func (c *counter[T]) mul(x, y T) T {
	c.count.Multiplications++
	return c.monoid.Mul(x, y)
}

func (c *counter[T]) square(x T) T {
	c.count.Squarings++
	if c.squarer != nil {
		return c.squarer.Square(x)
	}
	return c.monoid.Mul(x, x)
}

// checkedBitLen returns the length of e, refusing a signed type's negatives.
func checkedBitLen(e Exponent) int {
	if signed, ok := e.(interface{ Sign() int }); ok && signed.Sign() < 0 {
		panic(ErrNegative)
	}
	return e.BitLen()
}
