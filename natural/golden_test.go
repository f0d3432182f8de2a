package natural_test

import (
	"database/sql/driver"
	"encoding"
	"encoding/gob"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

// These bytes are stored in people's files and databases. Never change a row.
var golden = []struct{ text, binary, signed, bytes, cbor string }{
	{"0", "02", "00", "", "00"},
	{"1", "0201", "01", "01", "01"},
	{"-1", "0301", "ff", "01", "20"},
	{"127", "027f", "7f", "7f", "187f"},
	{"128", "0280", "0080", "80", "1880"},
	{"-128", "0380", "80", "80", "387f"},
	{"-129", "0381", "ff7f", "81", "3880"},
	{"258", "020102", "0102", "0102", "190102"},
	{"18446744073709551615", "02ffffffffffffffff", "00ffffffffffffffff", "ffffffffffffffff", "1bffffffffffffffff"},
	{"18446744073709551616", "02010000000000000000", "010000000000000000", "010000000000000000", "c249010000000000000000"},
	{"-18446744073709551616", "03010000000000000000", "ff0000000000000000", "010000000000000000", "3bffffffffffffffff"},
	{"-4759477275222530853130", "030102030405060708090a", "fefdfcfbfaf9f8f7f6f6", "0102030405060708090a", "c34a01020304050607080909"},
}

type encoder interface {
	encoding.TextMarshaler
	encoding.TextAppender
	encoding.BinaryMarshaler
	encoding.BinaryAppender
	gob.GobEncoder
	json.Marshaler
	driver.Valuer
	MarshalCBOR() ([]byte, error)
	MarshalBSONValue() (byte, []byte, error)
}

func unhex(t *testing.T, s string) []byte {
	b, err := hex.DecodeString(s)
	require.NoError(t, err)
	return b
}

func checkGolden[T any, P interface {
	*T
	encoder
	unmarshaler
	fmt.Stringer
}](t *testing.T, x P, text, binary, cbor string) {
	assert.Equal(t, text, encoded(x.MarshalText()))
	assert.Equal(t, "="+text, encoded(x.AppendText([]byte("="))))
	assert.Equal(t, `"`+text+`"`, encoded(x.MarshalJSON()))
	assert.Equal(t, binary, encoded(x.MarshalBinary()))
	assert.Equal(t, binary, encoded(x.GobEncode()))
	assert.Equal(t, "="+binary, encoded(x.AppendBinary([]byte("=???")[:1])))
	assert.Equal(t, cbor, encoded(x.MarshalCBOR()))
	assert.Equal(t, bsonString(text), bsonValue(x.MarshalBSONValue()))
	value, err := x.Value()
	require.NoError(t, err)
	assert.Equal(t, text, value)

	for _, c := range []struct {
		decode decoding
		data   string
	}{
		{unmarshaler.UnmarshalText, text}, {unmarshaler.UnmarshalJSON, text}, {unmarshaler.UnmarshalJSON, `"` + text + `"`},
		{unmarshaler.UnmarshalBinary, binary}, {unmarshaler.GobDecode, binary}, {scanBytes, text}, {unmarshalBSON, bsonString(text)},
		{unmarshaler.UnmarshalCBOR, cbor}, {unmarshaler.UnmarshalCBOR, string(rune(0x40+len(binary))) + binary},
	} {
		got := P(new(T))
		require.NoError(t, c.decode(got, []byte(c.data)), c.data)
		assert.Equal(t, text, got.String(), c.data)
	}
}

func TestGoldenBytes(t *testing.T) {
	for _, g := range golden {
		x, binary, signed, bytes := natural.MustParseInt(g.text), string(unhex(t, g.binary)), unhex(t, g.signed), unhex(t, g.bytes)
		cbor := string(unhex(t, g.cbor))
		checkGolden(t, &x, g.text, binary, cbor)
		checkGolden(t, accumulatorOf(x), g.text, binary, cbor)
		assert.Equal(t, g.text, encoded(json.Marshal(natural.BareInt{Int: x})))
		if a, ok := x.Natural(); ok {
			checkGolden(t, &a, g.text, binary, cbor)
			assert.Equal(t, g.text, encoded(json.Marshal(natural.Bare{Natural: a})))
		}
		assert.Equal(t, [][]byte{signed, reversed(signed), bytes, reversed(bytes)},
			[][]byte{x.SignedBytes(), x.SignedBytesLE(), x.Abs().Bytes(), x.Abs().BytesLE()})
		assert.Equal(t, ints{x, x}, ints{natural.IntFromSignedBytes(signed), natural.IntFromSignedBytesLE(reversed(signed))})
		assert.Equal(t, []nat{x.Abs(), x.Abs()}, []nat{natural.FromBytes(bytes), natural.FromBytesLE(reversed(bytes))})
	}
	assert.Equal(t, []uint64{0x030405060708090a, 0x0102}, natural.MustParse("4759477275222530853130").Words())
}

func TestFixedWidthFields(t *testing.T) {
	value := unhex(t, "0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f")
	x := natural.FromBytes(value)
	assert.Equal(t, "\x00"+string(value), filled(32, x.FillBytes))
	assert.Equal(t, string(reversed(value))+"\x00", filled(32, x.FillBytesLE))
	assert.Equal(t, "\xff\xff\xfe", filled(3, natural.NewInt(-2).FillSignedBytes))
	assert.Equal(t, "\xfe\xff\xff", filled(3, natural.NewInt(-2).FillSignedBytesLE))
	assert.ErrorIs(t, x.FillBytes(make([]byte, 30)), natural.ErrTooLarge)
	assert.ErrorIs(t, natural.NewInt(128).FillSignedBytes(make([]byte, 1)), natural.ErrTooLarge)
	assert.Zero(t, natural.IntFromSignedBytes(nil))
}
