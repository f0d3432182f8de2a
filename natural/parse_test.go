package natural_test

import (
	"math/big"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func TestParseAccepts(t *testing.T) {
	for s, want := range map[string]uint64{
		"0": 0, "000": 0, "0_0": 0, "+7": 7, "010": 10, "020000": 20000, "1_000": 1000, "0x_fF": 255, "0XA": 10, "0o17": 15, "+0b1_01": 5,
		"18446744073709551615": 1<<64 - 1, strings.Repeat("0", 200) + "9": 9,
	} {
		got, err := natural.Parse(s)
		require.NoError(t, err, s)
		assert.Equal(t, natural.New(want), got, s)
	}
	assert.Equal(t, natural.New(1000).Pow(40), natural.MustParse("1"+strings.Repeat("_000", 40)))
}

func TestParseErrors(t *testing.T) {
	for _, c := range []struct {
		text         string
		base, offset int
		cause        string
	}{
		{"", 0, 0, "empty"}, {"+", 0, 1, "missing digits"}, {"0x", 0, 2, "missing digits"},
		{" 1", 0, 0, "space"}, {"12 ", 0, 2, "space"}, {"12\n", 0, 2, "white space"}, {"1\u00a0000", 0, 1, "white space"},
		{"-5", 0, 0, "minus sign"}, {"+-5", 0, 1, "minus sign"}, {"++5", 0, 1, "plus sign"},
		{"1,000", 0, 1, "separator"}, {"1'000", 0, 1, "separator"}, {"1_000", 10, 1, "separator"},
		{"1.5", 0, 1, "fraction"}, {"1/2", 0, 1, "fraction"},
		{"_1", 0, 0, "underscore"}, {"1_", 0, 1, "underscore"}, {"1__2", 0, 2, "underscore"}, {"0x_", 0, 2, "underscore"},
		{"61xx44", 0, 2, "'x' is not a digit in base 10"}, {"0b12", 0, 3, "base 2"}, {"0x1", 16, 1, "base 16"}, {"Z", 61, 0, "base 61"},
		{"1٢", 0, 1, "not a digit"}, {"1\xff", 0, 1, "UTF-8"},
	} {
		got, err := natural.ParseBase(c.text, c.base)
		var e *natural.ParseError
		require.ErrorAs(t, err, &e, c.text)
		assert.ErrorIs(t, err, natural.ErrSyntax)
		assert.Zero(t, got)
		assert.Equal(t, c.offset, e.Offset, c.text)
		assert.Contains(t, e.Cause, c.cause, c.text)
	}
}

func TestParseErrorKinds(t *testing.T) {
	_, err := natural.Parse("-5")
	assert.ErrorIs(t, err, natural.ErrNegative)
	_, err = natural.ParseInt("--5")
	assert.NotErrorIs(t, err, natural.ErrNegative)
	for _, base := range []int{-1, 1, 63} {
		_, err = natural.ParseBase("1", base)
		assert.ErrorIs(t, err, natural.ErrArgument)
	}
}

func TestParseErrorQuotesOnlyAnExcerpt(t *testing.T) {
	digits := strings.Repeat("1234567890", 1000)
	_, err := natural.Parse(digits + "," + digits)
	assert.EqualError(t, err, `natural: parsing "…5678901234567890,123456789012345…": digit separator ',' at offset 10000`)
}

var (
	prefixed     = regexp.MustCompile(`^[+-]?0[xXoObB]`)
	decimalsOnly = regexp.MustCompile(`^[+-]?[0-9]+(_[0-9]+)*$`)
)

func FuzzParse(f *testing.F) {
	for _, s := range []string{"", "-0", "0x_1f", "1_000", "0_8", "61xx44", "18446744073709551616", "99999999999999999999"} {
		f.Add(s, uint8(0))
		f.Add(s, uint8(37))
	}
	f.Fuzz(func(t *testing.T, s string, b uint8) {
		base := int(b % 63)
		if base == 1 {
			return
		}
		want, ok := new(big.Int).SetString(s, base)
		if base == 0 && !prefixed.MatchString(s) { // math/big would read a leading zero as octal
			want, _ = new(big.Int).SetString(strings.ReplaceAll(s, "_", ""), 10)
			ok = decimalsOnly.MatchString(s)
		}
		got, err := natural.ParseIntBase(s, base)
		if !ok {
			require.ErrorIs(t, err, natural.ErrSyntax)
			want = nil
		} else {
			require.NoError(t, err)
		}
		require.Equal(t, natural.IntFromBig(want), got)
	})
}
