package fft

import (
	"math"
	"math/big"
	"sync"
)

// The proof computes with rationals. Where a value is irrational, it takes an upper bound.

type rat = *big.Rat

func exactly(f float64) rat { return new(big.Rat).SetFloat64(f) }
func whole(n int) rat       { return big.NewRat(int64(n), 1) }
func magnitude(x rat) rat   { return new(big.Rat).Abs(x) }
func less(x, y rat) rat     { return new(big.Rat).Sub(x, y) }

func sum(xs ...rat) rat {
	z := new(big.Rat)
	for _, x := range xs {
		z.Add(z, x)
	}
	return z
}

func times(xs ...rat) rat {
	z := whole(1)
	for _, x := range xs {
		z.Mul(z, x)
	}
	return z
}

func larger(x, y rat) rat {
	if x.Cmp(y) < 0 {
		return y
	}
	return x
}

func approximately(x rat) float64 {
	f, _ := x.Float64()
	return f
}

// firstWhere returns the first float64 from a guess up that meets a condition.
func firstWhere(guess float64, holds func(rat) bool) rat {
	for !holds(exactly(guess)) {
		guess = math.Nextafter(guess, math.Inf(1))
	}
	return exactly(guess)
}

func roundedUp(x rat) rat {
	return firstWhere(approximately(x), func(y rat) bool { return y.Cmp(x) >= 0 })
}

func sqrtAbove(x rat) rat {
	return firstWhere(math.Sqrt(approximately(x)), func(y rat) bool { return times(y, y).Cmp(x) >= 0 })
}

// compound returns the relative error of steps that each have their own.
func compound(errors ...rat) rat {
	total := whole(0)
	for _, e := range errors {
		total = roundedUp(sum(total, e, times(total, e)))
	}
	return total
}

// normAbove bounds the most that a matrix stretches a vector. That is the square root of the
// largest eigenvalue of M·Mᵀ, which no row's sum of magnitudes falls short of (Gershgorin).
func normAbove(rows [][]rat) rat {
	most := whole(0)
	for _, row := range rows {
		rowSum := whole(0)
		for _, other := range rows {
			dot := whole(0)
			for i := range row {
				if row[i].Sign() != 0 && other[i].Sign() != 0 {
					dot.Add(dot, times(row[i], other[i]))
				}
			}
			rowSum.Add(rowSum, magnitude(dot))
		}
		most = larger(most, rowSum)
	}
	return sqrtAbove(most)
}

// A precise number is complex, in units of 2^−preciseBits. Those of this file are within preciseError of the truth:
// a series has under 200 terms, each off by a few units, and magnifies an error by less than exp(2π) < 2^10.
type precise struct{ re, im *big.Int }

const (
	preciseBits  = 160
	preciseError = 0x1p-120
)

var preciseOne = new(big.Int).Lsh(big.NewInt(1), preciseBits)

// precisePi is 16·arctan(1/5) − 4·arctan(1/239).
var precisePi = sync.OnceValue(func() *big.Int {
	arctan := func(factor, inverse int64) *big.Int {
		total, power := new(big.Int), new(big.Int).Mul(preciseOne, big.NewInt(factor))
		power.Quo(power, big.NewInt(inverse))
		for n := int64(1); power.Sign() != 0; n += 2 {
			total.Add(total, new(big.Int).Quo(power, big.NewInt(n)))
			power.Quo(power, big.NewInt(-inverse*inverse))
		}
		return total
	}
	return new(big.Int).Sub(arctan(16, 5), arctan(4, 239))
})

// preciseRoot returns exp(2πi·k/n), by its series.
func preciseRoot(k, n int) precise {
	angle := new(big.Int).Mul(precisePi(), big.NewInt(int64(2*(k%n))))
	angle.Quo(angle, big.NewInt(int64(n)))
	z, term := precise{new(big.Int), new(big.Int)}, new(big.Int).Set(preciseOne)
	for i := int64(0); term.Sign() != 0; i++ {
		part := [2]*big.Int{z.re, z.im}[i%2]
		if i%4 < 2 {
			part.Add(part, term)
		} else {
			part.Sub(part, term)
		}
		term.Mul(term, angle).Rsh(term, preciseBits).Quo(term, big.NewInt(i+1))
	}
	return z
}

func (a precise) times(b precise) precise {
	re, im := new(big.Int).Mul(a.re, b.re), new(big.Int).Mul(a.re, b.im)
	re.Sub(re, new(big.Int).Mul(a.im, b.im))
	im.Add(im, new(big.Int).Mul(a.im, b.re))
	return precise{re.Rsh(re, preciseBits), im.Rsh(im, preciseBits)}
}

// matrix returns the one that multiplies the real and imaginary parts of a number by a.
func (a precise) matrix() [2][2]rat {
	re, im := new(big.Rat).SetFrac(a.re, preciseOne), new(big.Rat).SetFrac(a.im, preciseOne)
	return [2][2]rat{{re, new(big.Rat).Neg(im)}, {im, re}}
}
