package decimal

import (
	"go/version"
	"math"
	"math/big"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/float"
	"example.com/bignum/internal/job"
	tw "example.com/bignum/internal/test/testwords"
)

func inMathBig(x float.Value, prec int64) *big.Float {
	f := new(big.Float).SetPrec(uint(prec)).SetInt(tw.Big(x.Words))
	return f.SetMantExp(f, int(x.Shift))
}

// exactScale is the plain twin of scale.
func exactScale(x float.Value, places int64) (floor *big.Int, exact bool) {
	r, _ := inMathBig(x, 0).Rat(nil)
	num, den := r.Num(), new(big.Int).Set(r.Denom())
	power := new(big.Int).Exp(big.NewInt(10), big.NewInt(max(places, -places)), nil)
	if places >= 0 {
		num.Mul(num, power)
	} else {
		den.Mul(den, power)
	}
	floor, rest := new(big.Int).QuoRem(num, den, new(big.Int))
	return floor, rest.Sign() == 0
}

// nearWhole returns a number of so many bits whose product with 10^places is as near to whole as it can be, or the next.
func nearWhole(src tw.Source, whole *big.Int, places int64, bits uint) float.Value {
	power := new(big.Float).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(max(places, -places)), nil))
	f := new(big.Float).SetPrec(bits)
	if places >= 0 {
		f.Quo(new(big.Float).SetInt(whole), power)
	} else {
		f.Mul(new(big.Float).SetInt(whole), power)
	}
	exponent := f.MantExp(f)
	words, _ := f.SetMantExp(f, int(bits)).Int(nil)
	words.Add(words, big.NewInt(src.Int64N(3)-1))
	return float.Value{Words: tw.FromBig(words), Shift: int64(exponent) - int64(bits)}
}

func TestScaleSettlesResultsThatAreNearlyWhole(t *testing.T) {
	src, j := tw.New(1), job.Start()
	defer j.Finish()
	for _, saving := range []int64{0, leastSaving, math.MaxInt32} {
		tw.Override(t, &leastSaving, saving)
		for range tw.Rounds(5000) {
			places := src.Int64N(1<<src.IntN(13)) * (2*src.Int64N(2) - 1)
			x := nearWhole(src, tw.Big(src.Trimmed(1+src.IntN(3))), places, 2+src.UintN(1<<src.IntN(14)))
			places -= src.Int64N(2) * src.Int64N(70)
			want, wantExact := exactScale(x, places)
			mark := j.Mark()
			tw.Soil(j)
			floor, exact := scale(j, x, places)
			tw.Require(t, want, floor, int(places))
			require.Equal(t, wantExact, exact)
			j.Release(mark)
		}
	}
}

func TestTruncatedFivesKeepTheirBound(t *testing.T) {
	j := job.Start()
	defer j.Finish()
	for _, n := range []int64{1, 107, 108, 255, 256, 4095, 30001} {
		exact := new(big.Int).Exp(big.NewInt(5), big.NewInt(n), nil)
		for words := 2; words < 7; words++ {
			power := truncatedFives(j, uint64(n), words)
			shortfall := new(big.Int).Lsh(tw.Big(power.Words), uint(power.Shift))
			shortfall.Sub(exact, shortfall).Lsh(shortfall, uint(64*(words-1)))
			assert.True(t, shortfall.Sign() >= 0 && shortfall.Cmp(new(big.Int).Mul(exact, big.NewInt(n))) < 0, "5^%d in %d words", n, words)
		}
	}
}

// Short numbers have all the ties, and all the bounds with few digits.
func TestEveryShortNumberPrintsAsInMathBig(t *testing.T) {
	rule := Rule(version.Compare(version.Lang(runtime.Version()), "go1.27") >= 0)
	j := job.Start()
	defer j.Finish()
	for mantissa := range uint64(tw.Rounds(1280)) {
		for shift := int64(-24); shift <= 24; shift++ {
			mark := j.Mark()
			x := float.Value{Words: []uint64{mantissa + 1}, Shift: shift}
			for _, prec := range []int64{x.BitLen(), x.BitLen() + 3, x.BitLen() + 30} {
				requireText(t, inMathBig(x, prec), 'g', -1, Shortest(j, x, prec, rule))
			}
			for digits := range 5 {
				requireText(t, inMathBig(x, 0), 'e', digits, Significant(j, x, int64(digits)+1))
				requireText(t, inMathBig(x, 0), 'G', digits, Significant(j, x, int64(max(digits, 1))))
				requireText(t, inMathBig(x, 0), 'f', digits, Places(j, x, int64(digits)))
			}
			j.Release(mark)
		}
	}
}

func requireText(t *testing.T, x *big.Float, format byte, prec int, d Number) {
	want, got := x.Text(format, prec), string(d.Append(nil, false, format, prec))
	if want != got {
		require.Equal(t, want, got, "%s at %d bits as %c with %d", x.Text('p', 0), x.Prec(), format, prec)
	}
}

// The upper bound of 2,368 at six bits is 2,400, which is excluded.
func TestTheRulesDiffer(t *testing.T) {
	j := job.Start()
	defer j.Finish()
	x := float.Value{Words: []uint64{2368}}
	assert.Equal(t, "236", string(Shortest(j, x, 6, Go126).Digits))
	assert.Equal(t, "237", string(Shortest(j, x, 6, Go127).Digits))
}
