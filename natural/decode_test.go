package natural_test

import (
	"database/sql"
	"encoding"
	"encoding/gob"
	"encoding/json"
	"math/big"
	"math/bits"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

// unmarshaler is what *Natural, *Int and *Accumulator share.
type unmarshaler interface {
	encoding.TextUnmarshaler
	encoding.BinaryUnmarshaler
	gob.GobDecoder
	json.Unmarshaler
	sql.Scanner
	UnmarshalCBOR([]byte) error
	UnmarshalBSONValue(byte, []byte) error
}

// A decoding runs one decoder on data.
type decoding func(into unmarshaler, data []byte) error

func scanBytes(into unmarshaler, data []byte) error { return into.Scan(data) }

// decodeBoth decodes into an Int and returns the outcome. On the way it checks
// what every decoder owes: a Natural agrees with the Int, an error leaves the
// receiver alone, and nothing keeps the data.
func decodeBoth(t *testing.T, decode decoding, data string) (natural.Int, error) {
	t.Helper()
	before := pow2(70).Inc()
	a, x, b := before, before.Int(), []byte(data)
	aErr, err := decode(&a, b), decode(&x, b)
	require.Equal(t, data, string(b))
	clear(b)
	switch {
	case err != nil:
		require.Equal(t, before.Int(), x)
		require.Error(t, aErr)
		require.Less(t, len(err.Error()), 400)
	case aErr != nil:
		require.ErrorIs(t, aErr, natural.ErrNegative)
		require.LessOrEqual(t, x.Sign(), 0)
	default:
		require.True(t, a.Int() == x)
	}
	if aErr != nil {
		require.Equal(t, before, a)
	}
	return x, err
}

// requireDecodes checks an outcome against an oracle's, which is nil for bad data.
func requireDecodes(t *testing.T, decode decoding, data string, want *big.Int) {
	t.Helper()
	got, err := decodeBoth(t, decode, data)
	if want == nil {
		require.ErrorIs(t, err, natural.ErrSyntax, data)
		return
	}
	require.NoError(t, err, data)
	require.True(t, natural.IntFromBig(want) == got, data)
}

var scientificDecoders = map[string]decoding{
	"bare JSON": unmarshaler.UnmarshalJSON,
	"quoted JSON": func(into unmarshaler, data []byte) error {
		return into.UnmarshalJSON([]byte(`"` + string(data) + `"`))
	},
	"SQL bytes":  scanBytes,
	"SQL string": func(into unmarshaler, data []byte) error { return into.Scan(string(data)) },
}

func TestPointsAndExponents(t *testing.T) {
	nines := strings.Repeat("9", 131073)
	for name, decode := range scientificDecoders {
		t.Run(name, func(t *testing.T) {
			for data, want := range map[string]string{
				"1e18": "1000000000000000000", "5.0": "5", "600000000000000e-12": "600", "-1.50E+2": "-150", "0.001e3": "1", "020": "20",
				"-0": "0", "-0.0e5": "0", "0e9999999999999999999": "0", "0e-9999999999999999999": "0", "1e0000000000000000000002": "100",
				"9007199254740993": "9007199254740993", "1.0000000000000000000001e22": "10000000000000000000001",
				"1e131071": "1" + strings.Repeat("0", 131071), "0.01e131073": "1" + strings.Repeat("0", 131071),
				nines + ".00": nines, nines + "0e-1": nines,
			} {
				got, err := decodeBoth(t, decode, data)
				require.NoError(t, err)
				assert.True(t, want == got.String(), data[:min(len(data), 40)])
			}
			for _, data := range []string{
				"", "-", ".", "e5", "1e", "1e+", "1.5", "15e-1", "10e-2", "1e-9999999999999999999", "1.00000000000000000000001",
				"1e5.0", "1,000", "1 000", "--1", "NaN", "Infinity", "-Infinity", "true", "[1]",
			} {
				requireDecodes(t, decode, data, nil)
			}
			for _, data := range []string{"1e131072", "10e131071", "-1e131072", "1e9999999999999999999", "1e18446744073709551617", nines + "e1"} {
				_, err := decodeBoth(t, decode, data)
				assert.ErrorIs(t, err, natural.ErrTooLarge)
			}
		})
	}
}

// Quadratic work on any of these would take minutes.
func TestLongPaddingIsLinear(t *testing.T) {
	zeros := strings.Repeat("0", 1<<20)
	for _, data := range []string{zeros + "7", "7." + zeros, "7" + zeros + "e-1048576", "0." + zeros + "7e1048577", "7e" + zeros} {
		for _, decode := range scientificDecoders {
			requireDecodes(t, decode, data, big.NewInt(7))
		}
	}
}

func skipUnlessMaxBitsIsAffordable(t *testing.T) {
	if bits.UintSize > 32 {
		t.Skip("needs numbers of MaxBits, so it runs where int has 32 bits")
	}
}

func TestDataPastMaxBitsIsAnError(t *testing.T) {
	skipUnlessMaxBitsIsAffordable(t)
	data, x := make([]byte, natural.MaxBits/8+8), one
	data[0], data[1] = 2, 1
	assert.ErrorIs(t, x.UnmarshalBinary(data), natural.ErrTooLarge)
	requirePanic(t, natural.ErrTooLarge, func() { natural.FromBytes(data) })
	words := make([]big.Word, natural.MaxBits/bits.UintSize+1)
	words[len(words)-1] = 1
	assert.ErrorIs(t, x.Scan(new(big.Int).SetBits(words)), natural.ErrTooLarge)
	assert.Equal(t, one, x)
}

var (
	decimalForm  = regexp.MustCompile(`^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?$`)
	longExponent = regexp.MustCompile(`[eE][+-]?0*[1-9][0-9]{4}`)
)

// checkScientific compares a decoder, given data, with big.Rat, given the text in that data.
func checkScientific(t *testing.T, decode decoding, data, text string) {
	if longExponent.MatchString(text) { // too much for the oracle
		if x, err := decodeBoth(t, decode, data); err == nil {
			require.LessOrEqual(t, x.BitLen(), 435412+4*len(text)) // the bits of 131,072 digits
		}
		return
	}
	var want *big.Int
	if decimalForm.MatchString(text) {
		if r, _ := new(big.Rat).SetString(text); r.IsInt() {
			want = r.Num()
		}
	}
	requireDecodes(t, decode, data, want)
}

// parsed is ParseInt as an oracle. FuzzParse checks it in turn.
func parsed(s string) *big.Int {
	if x, err := natural.ParseInt(s); err == nil {
		return x.Big()
	}
	return nil
}

func addSeeds(f *testing.F, seeds ...string) {
	for _, s := range append(seeds, "", "0", "-0", "+7", "18446744073709551616", "-1.50e2", "100e-2", "1e99999", "0x_ff", "1_000", " 5\n") {
		f.Add(s)
	}
}

func FuzzUnmarshalText(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, s string) {
		requireDecodes(t, unmarshaler.UnmarshalText, s, parsed(strings.Trim(s, " \t\r\n")))
	})
}

func FuzzScan(f *testing.F) {
	addSeeds(f, "5.00  ", "NaN", ".5e1")
	f.Fuzz(func(t *testing.T, s string) { checkScientific(t, scanBytes, s, strings.TrimRight(s, " ")) })
}

func FuzzUnmarshalBinary(f *testing.F) {
	addSeeds(f, "\x02", "\x03", "\x03\x00\x00", "\x02\x00\x01", "\x03123456789", "\x04\x01", "\x00")
	f.Fuzz(func(t *testing.T, s string) {
		want := new(big.Int)
		if want.GobDecode([]byte(s)) != nil {
			want = nil
		}
		requireDecodes(t, unmarshaler.UnmarshalBinary, s, want)
		requireDecodes(t, unmarshaler.GobDecode, s, want)
	})
}

func FuzzFromBytes(f *testing.F) {
	addSeeds(f, "\x80", "\xff\xff\x7f", "\xff\x00\x00\x00\x00\x00\x00\x00\x00")
	f.Fuzz(func(t *testing.T, s string) {
		b := []byte(s)
		want := new(big.Int).SetBytes(b)
		a := natural.IntFromBig(want).Abs()
		if s != "" && s[0] >= 0x80 {
			want.Sub(want, new(big.Int).Lsh(bigOne, uint(8*len(s))))
		}
		x := natural.IntFromBig(want)
		require.Equal(t, []nat{a, a}, []nat{natural.FromBytes(b), natural.FromBytesLE(reversed(b))})
		require.Equal(t, ints{x, x}, ints{natural.IntFromSignedBytes(b), natural.IntFromSignedBytesLE(reversed(b))})
		require.Equal(t, s, filled(len(s), a.FillBytes))
	})
}
