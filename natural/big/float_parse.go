package big

import (
	"cmp"
	"math/bits"

	"example.com/bignum/internal/float"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/numeral"
	"example.com/bignum/internal/product"
	"example.com/bignum/internal/radix"
	"example.com/bignum/internal/temp"
)

// ParseFloat reads s as [Float.Parse] does, into a new Float with the given precision and mode. It
// also returns the base that it used, and an error for bad text.
func ParseFloat(s string, base int, prec uint, mode RoundingMode) (*Float, int, error) {
	return new(Float).SetPrec(prec).SetMode(mode).Parse(s, base)
}

// SetString reads a number such as "1.25e-3" into z, rounded. It returns z and true, or nil and
// false for bad text, and z is then undefined.
func (z *Float) SetString(s string) (*Float, bool) {
	if _, _, err := z.Parse(s, 0); err != nil {
		return nil, false
	}
	return z, true
}

// UnmarshalText reads a number such as "1.25e-3" into z, rounded. Bad text gives an error.
func (z *Float) UnmarshalText(text []byte) error {
	if _, done := z.tryParse(string(text), 0); done {
		return nil
	}
	return z.Std().UnmarshalText(text)
}

// Parse reads s into z, rounded, and returns z, the base that it used, and an error for bad text.
// The base is 2, 8, 10 or 16, or 0 to go by a prefix; any other panics. If the precision of z
// is 0, it becomes 64. See [math/big.Float.Parse] for all the forms.
func (z *Float) Parse(s string, base int) (*Float, int, error) {
	if used, done := z.tryParse(s, base); done {
		return z, used, nil
	}
	f, used, err := z.Std().Parse(s, base)
	return FloatFromStd(f), used, err
}

// tryParse reads the usual forms of a finite number other than zero. For any other text,
// which includes all bad text, it reports false and leaves z unchanged.
func (z *Float) tryParse(s string, base int) (used int, done bool) {
	r, ok := numeral.ReadReal(s, base)
	prec := cmp.Or(z.Prec(), 64)
	if !ok || max(int64(prec), 4*int64(len(s))) > maxMantissaBits {
		return 0, false
	}
	if whole, fits := smallWhole(r); fits {
		z.SetInt64(whole)
		return r.Base, true
	}
	j := job.Start()
	defer j.Finish()
	digits := float.Value{Words: digitsOf(j, r), Shift: r.Twos}
	if len(digits.Words) == 0 || digits.Exponent() < MinExp || digits.Exponent() > MaxExp {
		return 0, false
	}
	switch {
	case r.Fives > maxFiniteFives:
		z.SetPrec(prec).SetInf(r.Negative)
	case r.Fives < -maxFiniteFives:
		z.SetPrec(prec).SetInt64(0)
		if r.Negative {
			z.Neg(z)
		}
	default:
		z.setRounded(timesFives(j, digits, r.Fives, prec), r.Negative, prec)
	}
	return r.Base, true
}

// smallWhole returns r, if it is a nonzero int64 that needs no scaling. With 32-bit Words, SetInt64
// would store a longer mantissa than math/big's Parse does.
func smallWhole(r numeral.Real) (whole int64, fits bool) {
	if !inWords || r.Fraction != "" || r.Twos != 0 {
		return 0, false
	}
	v, ok := radix.Of(r.Base).ParseDouble(r.Whole)
	whole = int64(v.Lo)
	fits = ok && v.Hi == 0 && whole > 0
	if r.Negative {
		return -whole, fits
	}
	return whole, fits
}

// maxFiniteFives is the greatest n with 5^n below 2^MaxExp. math/big takes a higher power as infinite.
const maxFiniteFives = 924870865

// timesFives returns what math/big rounds to prec bits, for the value x·5^fives.
func timesFives(j *job.Job, x float.Value, fives int64, prec uint) float.Value {
	words := wordsFor(uint(x.BitLen()))
	switch {
	case fives == 0:
		return padded(j, x, words, prec)
	case fives < 0:
		return float.Quo(j, x, roundedFives(j, -fives, prec), int64(prec))
	}
	// math/big's power starts with 64 bits, and gains as many with each further factor.
	words += (1 + max(fives-product.FivesInWord, 0)) * (64 / bits.UintSize)
	return padded(j, float.Mul(j, x, roundedFives(j, fives, prec), int64(prec)), words, prec)
}

// roundedFives returns the approximation of 5^n with which math/big parses a number of prec bits.
// It is not always the nearest, and our result must be the same, so it needs the same roundings: those of the
// binary method from the low end of the exponent, with 64 more bits in the power and 128 more in the squares.
func roundedFives(j *job.Job, n int64, prec uint) float.Value {
	powerBits, squareBits := int64(prec)+64, int64(prec)+128
	if n <= product.FivesInWord || n*7/3 < powerBits { // no step rounds
		return float.Value{Words: product.Fives(j, uint64(n))}
	}
	power := float.Value{Words: temp.Word(j, product.WordFives)}
	square := float.Value{Words: temp.Word(j, 5)}
	for n -= product.FivesInWord; ; n /= 2 {
		if n%2 == 1 {
			power = power.Times(j, square).Nearest(j, powerBits)
		}
		if n == 1 {
			return power
		}
		square = square.Times(j, square).Nearest(j, squareBits)
	}
}
