package natural

import (
	"math"
	"math/big"
)

const (
	float32Precision = 24 // significant bits
	float64Precision = 53
	float64MaxBits   = 1024 // of a finite value
)

// Float64 returns the float64 nearest to x, with ties going to the even one, and
// says on which side of x it lies. Past the range of float64 it is +Inf.
func (x Natural) Float64() (float64, big.Accuracy) {
	n := x.BitLen()
	switch {
	case n <= float64Precision:
		return float64(x.small), big.Exact
	case n > float64MaxBits:
		return math.Inf(1), big.Above
	}
	dropped, zeros := n-float64Precision, int(x.TrailingZeroBits())
	kept, accuracy := x.Rsh(uint(dropped)).small, big.Below
	switch {
	case zeros >= dropped:
		accuracy = big.Exact
	case x.Bit(dropped-1) == 1 && (zeros < dropped-1 || kept%2 == 1): // above half, or half and odd
		kept, accuracy = kept+1, big.Above
	}
	return math.Ldexp(float64(kept), dropped), accuracy
}

// Float64 is like [Natural.Float64], and gives −Inf below the range of float64.
func (x Int) Float64() (float64, big.Accuracy) {
	f, accuracy := x.abs.Float64()
	if x.negative {
		return -f, -accuracy
	}
	return f, accuracy
}

// FromFloat64 returns the exact value of f, or zero and false if f is negative,
// has a fraction, or is infinite or NaN.
func FromFloat64(f float64) (Natural, bool) {
	if x, ok := IntFromFloat64(f); !x.negative {
		return x.abs, ok
	}
	return Natural{}, false
}

// IntFromFloat64 is like [FromFloat64] but also accepts negative numbers.
func IntFromFloat64(f float64) (Int, bool) {
	if math.Float64bits(f)<<1 == 0 { // C code can leave a mode in which every subnormal == 0
		return Int{}, true
	}
	size := math.Abs(f)
	if size < 1 || size != math.Trunc(size) || math.IsInf(f, 0) {
		return Int{}, false
	}
	_, n := math.Frexp(size)
	zeros := max(n-float64Precision, 0)
	return signed(New(uint64(math.Ldexp(size, -zeros))).Lsh(uint(zeros)), f < 0), true
}
