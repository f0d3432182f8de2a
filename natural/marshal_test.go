package natural_test

import (
	"bytes"
	"encoding/gob"
	"encoding/json"
	"encoding/xml"
	flags "flag"
	"io"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

type jsonRecord struct {
	A       nat
	X       natural.Int
	Bare    natural.Bare
	BareInt natural.BareInt `json:",omitzero"`
	Omitted nat             `json:",omitzero"`
	Pointer *nat
	Keys    map[natural.Int]nat
}

func TestJSONOfAStructByValue(t *testing.T) {
	minus := natural.NewInt(-5)
	record := jsonRecord{A: pow2(64), X: minus, Bare: natural.Bare{Natural: pow2(64)}, Keys: map[natural.Int]nat{minus: one}}
	data := encoded(json.Marshal(record))
	assert.Equal(t, `{"A":"18446744073709551616","X":"-5","Bare":18446744073709551616,"Pointer":null,"Keys":{"-5":"1"}}`, data)
	var back jsonRecord
	require.NoError(t, json.Unmarshal([]byte(data), &back))
	assert.Equal(t, record, back)

	require.NoError(t, json.Unmarshal([]byte(`{"A":null,"X":null,"Bare":null}`), &back))
	assert.Equal(t, record, back)
}

func TestJSONStrings(t *testing.T) {
	for data, want := range map[string]*big.Int{
		`"0x1e5"`: big.NewInt(0x1e5), `"-1_000"`: big.NewInt(-1000), `"1e\u002B2"`: big.NewInt(100), ` "+7" `: big.NewInt(7),
		`"null"`: nil, `" 5"`: nil, `"5`: nil, `"\5"`: nil, `0x10`: nil, `{}`: nil,
	} {
		requireDecodes(t, unmarshaler.UnmarshalJSON, data, want)
	}
}

func TestMissingDataIsZero(t *testing.T) {
	var record jsonRecord
	require.NoError(t, json.Unmarshal([]byte(`{}`), &record))
	assert.Equal(t, "1 0", record.A.Inc().String()+" "+record.X.Neg().String())
	requireDecodes(t, unmarshaler.UnmarshalBinary, "", new(big.Int))
	requireDecodes(t, unmarshaler.GobDecode, "", new(big.Int))
}

func TestNegativeIntoNatural(t *testing.T) {
	var a nat
	for _, err := range []error{a.UnmarshalText([]byte("-5")), a.UnmarshalJSON([]byte("-5e0")), a.GobDecode([]byte{3, 5}), a.Scan(int64(-5))} {
		assert.ErrorIs(t, err, natural.ErrNegative)
	}
	assert.NoError(t, a.UnmarshalJSON([]byte("-0.0")))
}

func TestXML(t *testing.T) {
	type account struct {
		ID      nat `xml:"id,attr"`
		Balance natural.Int
	}
	want := account{pow2(64), natural.NewInt(-5)}
	assert.Equal(t, `<account id="18446744073709551616"><Balance>-5</Balance></account>`, encoded(xml.Marshal(want)))
	var got account
	require.NoError(t, xml.Unmarshal([]byte("<account id='18446744073709551616'><Balance>\n\t-5\n</Balance></account>"), &got))
	assert.Equal(t, want, got)

	var e *natural.ParseError
	require.ErrorAs(t, xml.Unmarshal([]byte("<account><Balance>  1.000</Balance></account>"), &got), &e)
	assert.Equal(t, 3, e.Offset)
}

func TestFlags(t *testing.T) {
	var a, unset nat
	var x natural.Int
	set := flags.NewFlagSet("", flags.ContinueOnError)
	set.SetOutput(io.Discard)
	set.TextVar(&a, "a", one, "")
	set.TextVar(&unset, "unset", one, "")
	set.TextVar(&x, "x", natural.Int{}, "")
	require.NoError(t, set.Parse([]string{"-a", "0x1_0000_0000_0000_0000", "-x", "-010"}))
	assert.Equal(t, ints{pow2(64).Int(), one.Int(), natural.NewInt(-10)}, ints{a.Int(), unset.Int(), x})
	assert.ErrorContains(t, set.Parse([]string{"-a="}), "empty input")
}

type (
	bigRecord struct{ A, X, Zero *big.Int }
	ourRecord struct {
		A, Zero nat
		X       natural.Int
	}
)

func regob[From, To bigRecord | ourRecord](t *testing.T, from From) (to To) {
	var stream bytes.Buffer
	require.NoError(t, gob.NewEncoder(&stream).Encode(from))
	require.NoError(t, gob.NewDecoder(&stream).Decode(&to))
	return to
}

func TestGobStreamsPassToAndFromMathBig(t *testing.T) {
	ours := ourRecord{A: pow2(200), X: natural.NewInt(-5)}
	assert.Equal(t, ours, regob[bigRecord, ourRecord](t, bigRecord{ours.A.Big(), ours.X.Big(), new(big.Int)}))
	assert.Equal(t, ours, regob[ourRecord, ourRecord](t, ours))
	// Gob leaves out a field that is zero, so its pointer stays nil.
	assert.Equal(t, bigRecord{A: ours.A.Big(), X: ours.X.Big()}, regob[ourRecord, bigRecord](t, ours))
}
