package big_test

import (
	"encoding/binary"
	"fmt"
	std "math/big"
	"math/rand/v2"
	"slices"
	"strings"

	"example.com/bignum/natural/big"
)

// rat makes a fraction in any state that math/big's methods, or writing through Num and Denom, can leave.
func (s sample) rat(i int, r *rand.Rand) *std.Rat {
	num, den := s.numbers[i], s.numbers[(i+2)%len(s.numbers)]
	x := new(std.Rat)
	switch choice := r.IntN(12); {
	case den.Sign() == 0 || choice == 0: // the denominator has no words
		x.Num().Set(num)
	case choice <= 4:
		x.SetInt64(1)
		*x.Num(), *x.Denom() = *withSomeCapacity(r, num), *withSomeCapacity(r, den)
		if choice > 1 {
			x.Denom().Abs(x.Denom())
		}
	default:
		x.SetFrac(num, den)
	}
	return x
}

// shareFactors multiplies some of the numbers by one more, which is often a power of 2, 5 or 10.
func (s *sample) shareFactors(r *rand.Rand) {
	power := new(std.Int).Exp(std.NewInt(pick[int64](r, 2, 5, 10)), std.NewInt(r.Int64N(1<<r.IntN(11))), nil)
	factor, cut := pick(r, power, s.numbers[r.IntN(len(s.numbers))]), pick[uint](r, 0, 0, 0, 20, 64)
	for i, x := range s.numbers {
		x = pick(r, x, new(std.Int).Mul(x, factor), new(std.Int).Mul(x, factor), factor)
		if cut > 0 { // for the path in registers
			x = new(std.Int).Rsh(x, uint(max(x.BitLen()-int(cut), 0)))
		}
		s.numbers[i] = x
	}
}

// precision is often at a threshold, or leaves x halfway between two numbers.
func (s sample) precision(r *rand.Rand, x *std.Int) uint {
	bits := uint(x.BitLen()) - x.TrailingZeroBits()
	both := uint(s.numbers[1].BitLen() + s.numbers[2].BitLen())
	return pick(r, r.UintN(200), r.UintN(200), 64*r.UintN(5), pick(r, big.FloatThresholds...)+r.UintN(3)-1,
		0, 0, max(bits, 1)-1, max(bits, 1)-1, bits+r.UintN(70), max(both, 3)-r.UintN(3), both+r.UintN(200))
}

func (s sample) float(name string, i int, r *rand.Rand) *std.Float {
	x := s.numbers[i]
	if name == "Float.Sqrt" && r.IntN(8) > 0 {
		x = new(std.Int).Abs(x)
	}
	f := new(std.Float).SetPrec(s.precision(r, x)).SetMode(std.RoundingMode(r.IntN(6))).SetInt(x)
	exponent := pick(r, 0, -r.IntN(14), r.IntN(400)-300, r.IntN(9)-x.BitLen(), r.IntN(6000)-3000)
	switch r.IntN(12) {
	case 0:
		return pick(r, new(std.Float), new(std.Float).SetInf(x.Sign() < 0))
	case 1: // math/big then stores as many words as the precision allows
		f.Quo(f, std.NewFloat(1))
	case 4:
		if name == "Float.Mul" || name == "Float.Rat" { // others would compute so many bits
			f.SetPrec(std.MaxPrec - r.UintN(70))
		}
	case 5:
		if x.Bit(0) == 1 && name != "Float.GobDecode" {
			f = new(std.Float).SetInt(x)
			return withMoreBitsThanItsPrecision(f.SetMantExp(f, exponent), 1+r.Uint32N(uint32(x.BitLen())))
		}
	case 2, 3: // where that takes math/big no longer
		if slices.Contains([]string{"Float.Mul", "Float.Quo", "Float.Sqrt"}, name) {
			f.MantExp(f)
			exponent = pick(r, std.MaxExp-r.IntN(3), std.MinExp+r.IntN(3), 1<<30-r.IntN(2), r.IntN(3)-1<<30, r.IntN(3)-1)
		}
	}
	return f.SetMantExp(f, exponent)
}

// withMoreBitsThanItsPrecision uses the only way to such a Float, which is to change its encoding.
func withMoreBitsThanItsPrecision(x *std.Float, prec uint32) *std.Float {
	data, _ := x.GobEncode()
	binary.BigEndian.PutUint32(data[2:], prec)
	z := new(std.Float)
	if err := z.GobDecode(data); err != nil {
		panic(err)
	}
	return z
}

// makeNearlyExact often makes the first number the quotient or the root of the next ones, or nearly so.
func (s *sample) makeNearlyExact(r *rand.Rand, name string) {
	factor := s.numbers[2]
	if name == "Float.Sqrt" {
		factor = s.numbers[0]
	}
	product := new(std.Int).Mul(s.numbers[0], factor)
	near := new(std.Int).Lsh(product, 2*r.UintN(100))
	near.Add(near, std.NewInt(pick[int64](r, -1, 1)))
	s.numbers[1] = pick(r, s.numbers[1], product, product, near)
}

// someRealText returns a fraction, or a number with a point and an exponent, often with a flaw.
func someRealText(r *rand.Rand, x, y *std.Int) string {
	if r.IntN(5) == 0 {
		return withSomeFlaws(r, fmt.Sprintf(pick(r, "%d/%d", "%d/%d", "%#x/%#o", "%+d/%+d"), x, y))
	}
	prefix, base := "", 10
	if r.IntN(4) == 0 {
		prefix, base = pick(r, "0x", "0X", "0b", "0o", ""), pick(r, 2, 2, 8, 16)
	}
	digits := strings.Repeat("0", pick(r, 0, 0, 1, 30)) + new(std.Int).Abs(x).Text(base) + strings.Repeat("0", pick(r, 0, 0, 1, 90))
	point := r.IntN(len(digits) + 1)
	digits = pick(r, digits, digits[:point]+"."+digits[point:], digits[:point]+"."+digits[point:])
	const lastFinitePowerOfFive = 924870865
	size := pick(r, r.Int64N(60), r.Int64N(60), r.Int64N(999), r.Int64N(1<<r.IntN(34)), lastFinitePowerOfFive+r.Int64N(2), 646456993-r.Int64N(80))
	exponent := fmt.Sprint(pick(r, "e", "e", "E", "p"), pick(r, "", "+", "-", "-"), size)
	text := pick(r, "", "", "-", "+") + prefix + digits + pick(r, "", exponent, exponent)
	return pick(r, text, text, withSomeFlaws(r, text), pick(r, text, text, "-Inf", "inf"))
}

// correctedSqrt is math/big's Sqrt, with the value replaced by one that is rounded from the root of an integer.
func correctedSqrt(z, x *std.Float) *std.Float {
	mantissa := new(std.Float)
	exponent := x.MantExp(mantissa)
	z.Sqrt(x)
	if mantissa.MinPrec() == 0 {
		return z
	}
	// The root has whole words, as many as math/big's result or more, and then a bit for the remainder.
	rootBits := int(z.Prec()+mantissa.MinPrec()) + 128
	square, _ := mantissa.SetPrec(std.MaxPrec).SetMantExp(mantissa, 2*rootBits+exponent&1).Int(nil)
	root := new(std.Int).Sqrt(square)
	if new(std.Int).Mul(root, root).Cmp(square) != 0 {
		root.SetBit(root, 0, 1)
	}
	return z.SetMantExp(z.SetInt(root), exponent>>1-rootBits)
}
