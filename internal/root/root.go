package root

import (
	"math"
	"math/bits"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/product"
	"example.com/bignum/internal/scratch"
	"example.com/bignum/internal/sqrt"
)

// guessBits is the length of a root that float64 finds to within one.
const guessBits = 40

// rootBits returns the length of the k-th root of a number of n > 0 bits.
func rootBits(n int, k uint) int { return int(uint(n-1)/k) + 1 }

// guess returns about the k-th root of x, which must be well within a word.
func guess(x []uint64, k uint) uint64 { return uint64(math.Exp2(limb.Log2(x)/float64(k)) + 0.5) }

// OfDouble returns the k-th root of x, rounded down, for k > 1.
func OfDouble(x double.Word, k uint) uint64 {
	switch {
	case k == 2:
		return sqrt.Double(x)
	case k >= uint(x.BitLen()):
		return min(x.Lo|x.Hi, 1)
	}
	y := guess(x.Words(new([2]uint64)), k)
	for comparePowerDouble(double.Word{Lo: y + 1}, uint64(k), x) <= 0 {
		y++
	}
	for comparePowerDouble(double.Word{Lo: y}, uint64(k), x) > 0 {
		y--
	}
	return y
}

// Floor returns the k-th root of the nonzero x, rounded down, for k > 1.
func Floor(j *job.Job, x []uint64, k uint) []uint64 {
	switch {
	case k == 2:
		s := j.Words(sqrt.Len(len(x)))
		sqrt.Floor(j, s, x)
		return s
	case k >= uint(limb.BitLen(x)):
		return scratch.Word(j, 1)
	}
	y := fromAbove(j, x, k)
	for comparePower(j, y, uint64(k), x) > 0 {
		limb.Decrease(y, 1)
		y = limb.Trim(y)
	}
	return y
}

// Rem returns y = Floor(j, x, k), and x − y^k.
func Rem(j *job.Job, x []uint64, k uint) (y, rest []uint64) {
	switch {
	case k == 2:
		y, rest = j.Words(sqrt.Len(len(x))), j.Words(sqrt.Len(len(x))+1)
		sqrt.Rem(j, y, rest, x)
		return y, limb.Trim(rest)
	case k >= uint(limb.BitLen(x)):
		y = scratch.Word(j, 1)
		return y, scratch.Sub(j, x, y)
	}
	for y = fromAbove(j, x, k); ; y = limb.Trim(y) {
		if mark := j.Mark(); len(y) > 1 || compareByBounds(y, uint64(k), x) <= 0 { // or the power may be far longer than x
			if power := product.Pow(j, y, uint64(k)); limb.Cmp(power, x) <= 0 {
				return y, scratch.Sub(j, x, power)
			}
			j.Release(mark)
		}
		limb.Decrease(y, 1)
	}
}

// fromAbove returns the k-th root of x, or one more, for k > 2.
func fromAbove(j *job.Job, x []uint64, k uint) []uint64 {
	n := rootBits(limb.BitLen(x), k)
	z := j.Words(n/64 + 1)
	if n <= guessBits {
		for z[0] = guess(x, k) + 1; comparePower(j, z, uint64(k), x) <= 0; {
			z[0]++
		}
		z[0]--
		return z
	}
	// The root of the top of x gives a y that is above the real root by at most
	// 2^(low+1). Newton's step never lands below the root, and leaves an excess under
	// k·excess²/2y, which this choice of low makes less than 1.
	mark, low := j.Mark(), uint(n-bits.Len(k)-2)/2
	top := scratch.AddWord(j, fromAbove(j, scratch.Rsh(j, x, low*k), k), 1)
	// The step is ((k−1)·y + x/y^(k−1))/k, with y = top·2^low.
	q := scratch.Div(j, scratch.Rsh(j, x, low*(k-1)), product.Pow(j, top, uint64(k-1)))
	sum := scratch.Add(j, scratch.Lsh(j, scratch.MulWord(j, top, uint64(k-1)), low), q)
	limb.NewDivisor1(uint64(k)).DivMod(sum, sum)
	limb.Set(z, sum)
	j.Release(mark)
	return limb.Trim(z)
}
