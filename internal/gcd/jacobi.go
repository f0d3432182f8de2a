package gcd

import (
	"math/bits"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/scratch"
)

// flips counts the changes of a symbol's sign in its bit 1.
type flips uint64

// ofTwos returns the flips in (2^twos | y): (2 | y) is −1 if bits 1 and 2 of y differ.
func ofTwos(twos uint, y uint64) flips { return flips(uint64(twos) << 1 & (y ^ y>>1)) }

// ofReciprocity returns the flips between (x | y) and (y | x): one if both are 3 modulo 4.
func ofReciprocity(x, y uint64) flips { return flips(x & y) }

func (f flips) sign() int { return 1 - int(f&2) }

// JacobiDouble returns the Jacobi symbol (x | y), for an odd y, by the binary method.
func JacobiDouble(x, y double.Word) int {
	var f flips
	for {
		if y.Less(x.Rsh(8)) { // one division does the work of many subtractions
			_, x = x.DivMod(y)
		}
		if x.IsZero() {
			return f.signIfOne(y.Hi == 0 && y.Lo == 1)
		}
		twos := x.TrailingZeros()
		if x, f = x.Rsh(twos), f^ofTwos(twos, y.Lo); !x.Less(y.Rsh(8)) {
			break
		}
		x, y, f = y, x, f^ofReciprocity(x.Lo, y.Lo)
	}
	for x.Hi|y.Hi != 0 {
		if x == y {
			return 0
		}
		distance, lesser, twos, swapped := binaryStep(x, y)
		x, y, f = distance, lesser, f^ofReciprocity(x.Lo&swapped, y.Lo)^ofTwos(twos, lesser.Lo)
	}
	a, b := x.Lo, y.Lo
	for a != b {
		difference, borrow := bits.Sub64(a, b, 0)
		twos := uint(bits.TrailingZeros64(difference))
		f ^= ofReciprocity(a&-borrow, b)
		b += difference & -borrow
		a, f = (difference^-borrow+borrow)>>(twos&63), f^ofTwos(twos, b)
	}
	return f.signIfOne(b == 1)
}

// signIfOne returns the symbol, given whether the greatest common divisor is 1.
func (f flips) signIfOne(coprime bool) int {
	if coprime {
		return f.sign()
	}
	return 0
}

// Jacobi returns the Jacobi symbol (x | y) of the trimmed x and odd y.
func Jacobi(j *job.Job, x, y []uint64) int {
	defer j.Release(j.Mark())
	var f flips
	for len(x) > 2 || len(y) > 2 {
		if len(x) == 0 || limb.IsOne(y) {
			return f.signIfOne(limb.IsOne(y))
		}
		odd, twos := scratch.Odd(j, x)
		switch x, f = odd, f^ofTwos(twos, y[0]); {
		case len(x) > len(y):
			x = scratch.Mod(j, x, y)
		case len(x) < len(y):
			x, y, f = y, x, f^ofReciprocity(x[0], y[0])
			if !limb.IsOne(y) {
				x = scratch.Mod(j, x, y)
			}
		default:
			return f.sign() * jacobiByEuclid(j, x, y)
		}
		if len(x) > 2 && len(y) > 2 { // one division is enough to even the lengths
			return f.sign() * jacobiByEuclid(j, x, y)
		}
	}
	return f.sign() * JacobiDouble(double.Of(x), double.Of(y))
}

func jacobiByEuclid(j *job.Job, x, y []uint64) int {
	p := newPair(j, x, y)
	p.symbol = newSymbol(x[0], y[0])
	if p.shorten(plainThreshold); len(p.a) > 2 { // so it has ended in a long divisor
		return 0
	}
	a, b := double.Of(p.a), double.Of(p.b)
	if p.symbol&overSecond == 0 {
		a, b = b, a
	}
	return p.symbol.sign() * JacobiDouble(a, b)
}

// Signs says which operands of a Kronecker symbol are negative.
type Signs struct{ X, Y bool }

// kronecker returns (±x | ±odd·2^twos) over (x | odd), given the low words of x and odd.
func (s Signs) kronecker(x, odd uint64, twos uint) int {
	if twos > 0 && x%2 == 0 {
		return 0
	}
	f := ofTwos(twos, x)
	if s.X {
		f ^= flips(odd)
	}
	if s.X && s.Y {
		f ^= 2
	}
	return f.sign()
}

// Kronecker returns the Kronecker symbol of the trimmed x and y with these signs.
func Kronecker(j *job.Job, x, y []uint64, s Signs) int {
	if len(y) == 0 {
		return flips(0).signIfOne(limb.IsOne(x))
	}
	defer j.Release(j.Mark())
	odd, twos := scratch.Odd(j, y)
	if sign := s.kronecker(limb.At(x, 0), odd[0], twos); sign != 0 {
		return sign * Jacobi(j, x, odd)
	}
	return 0
}

// KroneckerDouble is [Kronecker] for two words.
func KroneckerDouble(x, y double.Word, s Signs) int {
	if y.IsZero() {
		return flips(0).signIfOne(x == double.Word{Lo: 1})
	}
	twos := y.TrailingZeros()
	odd := y.Rsh(twos)
	if sign := s.kronecker(x.Lo, odd.Lo, twos); sign != 0 {
		return sign * JacobiDouble(x, odd)
	}
	return 0
}
