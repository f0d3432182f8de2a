package main

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/power"
)

func TestPower(t *testing.T) {
	assert.Equal(t, `x = 3, and the exponent 15 is 1111 in binary
result: 14348907

step              binary method                shortest chain
1                 x^2 = (x^1)² = 9             x^2 = (x^1)² = 9
2                 x^3 = x^2·x^1 = 27           x^4 = (x^2)² = 81
3                 x^6 = (x^3)² = 729           x^5 = x^4·x^1 = 243
4                 x^7 = x^6·x^1 = 2187         x^10 = (x^5)² = 59049
5                 x^14 = (x^7)² = 4782969      x^15 = x^10·x^5 = 14348907
6                 x^15 = x^14·x^1 = 14348907   -
squarings         3                            3
multiplications   3                            2
total             6                            5
`, output(t, "power 3 15"))
}

func TestPowersAgreeWithBig(t *testing.T) {
	for _, x := range []int64{0, 1, 10} {
		for _, e := range []int64{0, 1, 2, 23} {
			want := new(big.Int).Exp(big.NewInt(x), big.NewInt(e), nil)
			assert.Contains(t, output(t, fmt.Sprint("power ", x, e)), fmt.Sprintf("\nresult: %v\n", want))
		}
	}
}

func TestLongValuesAreGivenByLength(t *testing.T) {
	got := output(t, "power 2 126")
	assert.Contains(t, got, "x^63 = x^62·x^1 = 9223372036854775808 ")
	assert.Contains(t, got, "x^126 = (x^63)², of 127 bits")
}

func TestOnlyASearchedChainIsCalledShortest(t *testing.T) {
	assert.Contains(t, output(t, fmt.Sprint("power 1 ", power.MaxShortest)), "shortest chain")
	for _, e := range []string{fmt.Sprint(power.MaxShortest + 1), "18446744073709551617"} {
		got := output(t, "power 1 "+e)
		assert.NotContains(t, got, "shortest")
		assert.Contains(t, got, "a shorter one may exist")
	}
}
