package big

import std "math/big"

//go:generate go run ../../internal/gen/forward forwarded.go

// These are the types of math/big themselves.
type (
	// A Word is one machine word of an [Int], as [Int.Bits] gives it.
	Word = std.Word
	// An Accuracy says whether a rounded result is below, equal to or above the exact value.
	Accuracy = std.Accuracy
	// A RoundingMode says which way to round a result that cannot be held exactly.
	RoundingMode = std.RoundingMode
	// An ErrNaN is what a [Float] panics with when an operation has no result, such as 0 / 0.
	ErrNaN = std.ErrNaN
)

// MaxBase is the largest base in which a number can be printed or parsed: 62.
const MaxBase = std.MaxBase

// The largest and smallest exponent of a [Float], and its largest precision in bits.
const (
	MaxExp  = std.MaxExp
	MinExp  = std.MinExp
	MaxPrec = std.MaxPrec
)

// A rounded result is below, equal to or above the exact value.
const (
	Below Accuracy = std.Below
	Exact Accuracy = std.Exact
	Above Accuracy = std.Above
)

// The ways to round. The first two choose the nearest value, and differ only for a tie.
const (
	ToNearestEven RoundingMode = std.ToNearestEven
	ToNearestAway RoundingMode = std.ToNearestAway
	ToZero        RoundingMode = std.ToZero
	AwayFromZero  RoundingMode = std.AwayFromZero
	ToNegativeInf RoundingMode = std.ToNegativeInf
	ToPositiveInf RoundingMode = std.ToPositiveInf
)

// The rounding modes that [Int.Divide] takes. Round sends a tie to the even neighbour.
const (
	Trunc = ToZero
	Floor = ToNegativeInf
	Round = ToNearestEven
	Ceil  = ToPositiveInf
)
