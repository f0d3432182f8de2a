package bench

import (
	"math/big"
	"testing"

	"example.com/bignum/bench/internal/gmp"
	"example.com/bignum/internal/test/testwords"
	fast "example.com/bignum/natural/big"
)

// math/big is no oracle for a correctly rounded root, or for the digits of a huge exponent. MPFR is.

func resultOfMPFR(t *testing.T, op gmp.RealOp, prec uint, mode big.RoundingMode, operands gmp.RealOperands) string {
	if !gmp.Available {
		t.Skip("it needs -tags gmp")
	}
	loop := gmp.NewRealLoop(op, prec, mode, []gmp.RealOperands{operands})
	defer loop.Free()
	loop.Run(1)
	return loop.Result()
}

func TestRootsAreThoseOfMPFR(t *testing.T) {
	src := testwords.New(1)
	for range testwords.Rounds(5000) {
		root := testwords.Big(src.Trimmed(1 + src.IntN(1<<src.IntN(10))))
		square := new(big.Int).Mul(root, root)
		square.Lsh(square, 2+src.UintN(70)).Add(square, big.NewInt(src.Int64N(3)-1))
		length := uint(root.BitLen()) - root.TrailingZeroBits()
		prec := max([]uint{length - 1, length, src.UintN(2 * length)}[src.IntN(3)], 1)
		x := new(big.Float).SetInt(square)
		x.SetMantExp(x, src.IntN(1<<20)-1<<19)
		for _, mode := range []big.RoundingMode{big.ToNearestEven, big.ToZero, big.AwayFromZero, big.ToNegativeInf, big.ToPositiveInf} {
			z := new(fast.Float).SetPrec(prec).Sqrt(fast.FloatFromStd(x.SetMode(mode)))
			checkValue(t, z.Std(), resultOfMPFR(t, "float_sqrt", prec, mode, gmp.RealOperands{X: x.Text('p', 0)}))
		}
	}
}

func TestDigitsOfHugeExponentsAreThoseOfMPFR(t *testing.T) {
	src := testwords.New(2)
	for range testwords.Rounds(5000) {
		x := new(big.Float).SetInt(testwords.Big(src.Trimmed(1 + src.IntN(1<<src.IntN(8)))))
		x.SetMantExp(x, src.IntN(1<<30)-1<<29)
		digits := 2 + src.IntN(1<<src.IntN(12))
		want := resultOfMPFR(t, "float_text", 64, big.ToNearestEven, gmp.RealOperands{X: x.Text('p', 0), N: uint64(digits)})
		checkDigits(t, fast.FloatFromStd(x).Text('e', digits-1), want)
	}
}
