package big_test

import (
	"errors"
	"fmt"
	"io"
	"math"
	std "math/big"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural/big"
)

// The digits are from Python's decimal module. math/big would need all of the 300 million or more.
func TestAFewDigitsOfAHugeExponentTakeLittleMemory(t *testing.T) {
	for text, want := range map[string]string{
		"0x1p2147483646":              "4.40403262920990838301873287448e+646456992",
		"-0x3p-2147483648":            "-1.70298465780111940314492544888e-646456993",
		"0x1p-2147483649":             "2.83830776300186567190820908147e-646456994",
		"12345p1000000000":            "5.69471887344321616580184917837e+301029999",
		"9007199254740991p-999999999": "3.90515764766965657718922943816e-301029980",
	} {
		x, ok := new(big.Float).SetString(text)
		require.True(t, ok)
		used := testwords.AllocatedBy(func() {
			assert.Equal(t, want, x.Text('e', 29))
			assert.Equal(t, want, fmt.Sprintf("%.30g", x))
			assert.Equal(t, want[:17], fmt.Sprint(x)[:17])
			assert.Equal(t, "%?", x.Text('?', 3))
			if x.MantExp(nil) < 0 {
				assert.Equal(t, "0.00", strings.TrimPrefix(x.Text('f', 2), "-"))
			}
		})
		assert.Less(t, used, uint64(1<<20), text)
	}
}

// Such a number is as near to the boundary between two texts as its precision allows.
func TestAHugePowerOfTenPrintsAsItWasRead(t *testing.T) {
	for _, text := range []string{"1e+600000000", "1e-600000000", "2.5e+123456789"} {
		x, _, err := big.ParseFloat(text, 10, 5000, big.ToNearestEven)
		require.NoError(t, err)
		assert.Equal(t, text, x.String())
	}
}

func TestMoreDigitsThanANumberHasCostNothing(t *testing.T) {
	x := big.NewFloat(0.375)
	assert.Less(t, testwords.AllocatedBy(func() {
		assert.Equal(t, "0.375", x.Text('g', 1<<25))
		assert.Equal(t, "0.375", string(x.Append(nil, 'g', math.MaxInt)))
		assert.Equal(t, "0.375", x.SetPrec(1<<25).Text('g', -1))
	}), uint64(1<<20))
}

func TestTheShortestDigitsAreThoseOfThisGo(t *testing.T) {
	for whole := range int64(3000) { // Go 1.26 and 1.27 differ at 2,368 with six bits, for one
		x := new(big.Float).SetPrec(uint(6 + whole%4)).SetInt64(whole)
		require.Equal(t, x.Std().Text('g', -1), x.Text('g', -1))
	}
}

func TestHugeExponentsParseAsInMathBig(t *testing.T) {
	for _, mantissa := range []string{"1", "-1", "0", "9.9", "-0x1", "0b1.1", "0." + strings.Repeat("0", 40) + "1"} {
		for _, exponent := range []int64{646456992, 646456993, 646456994, 924870865, 924870866, 999999999, 1<<31 - 2, 1<<31 - 1, 1 << 31, 1 << 62} {
			for _, text := range []string{fmt.Sprint(mantissa, "e", exponent), fmt.Sprint(mantissa, "e", -exponent), fmt.Sprint(mantissa, "p", -exponent)} {
				got, _, gotErr := big.ParseFloat(text, 0, 200, big.AwayFromZero)
				want, _, wantErr := std.ParseFloat(text, 0, 200, std.AwayFromZero)
				require.Equal(t, wantErr, gotErr, text)
				if wantErr == nil {
					assert.Equal(t, describeFloat(want), describeFloat(got.Std()), text)
				}
			}
		}
	}
}

// At such a precision, math/big's GobEncode leaves out the mantissa.
func TestAProductIsExactAtTheGreatestPrecision(t *testing.T) {
	n := big.FromStd(nearPower(8200, -1))
	x := new(big.Float).SetPrec(big.MaxPrec).SetInt(n)
	for _, y := range []*big.Float{x, new(big.Float).SetPrec(9000).SetInt(n)} {
		want := new(std.Float).Mul(x.Std(), y.Std())
		assert.Equal(t, describeFloat(want), describeFloat(new(big.Float).Mul(x, y).Std()))
	}
}

func TestARootIsCorrectlyRounded(t *testing.T) {
	for mode := range big.ToPositiveInf + 1 {
		for root := range int64(300) { // math/big misses many of these in the directed modes
			x := new(big.Float).SetMode(mode).SetInt64(root * root)
			require.Zero(t, new(big.Float).Sqrt(x).Cmp(big.NewFloat(float64(root))), "%d, %v", root, mode)
		}
	}
}

func TestScanEndsAsInMathBigWhenTheReaderFails(t *testing.T) {
	failing := func(text string) io.Reader {
		return io.MultiReader(strings.NewReader(text), iotest.ErrReader(errors.New("broken")))
	}
	const text = "-0x1.8p+3_0 é"
	for end := range len(text) {
		var got big.Float
		var want std.Float
		_, gotErr := fmt.Fscan(failing(text[:end]), &got)
		_, wantErr := fmt.Fscan(failing(text[:end]), &want)
		assert.Equal(t, wantErr, gotErr, text[:end])
		assert.Equal(t, describeFloat(&want), describeFloat(got.Std()), text[:end])
	}
}
