package natural_test

import (
	"bytes"
	"encoding/gob"
	"encoding/json"
	"encoding/xml"
	flags "flag"
	"fmt"
	"io"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func TestMissingDataIsZero(t *testing.T) {
	var record jsonRecord
	require.NoError(t, json.Unmarshal([]byte(`{}`), &record))
	assert.Equal(t, "1 0", record.A.Inc().String()+" "+record.X.Neg().String())
	requireDecodes(t, unmarshaler.UnmarshalBinary, "", new(big.Int))
	requireDecodes(t, unmarshaler.GobDecode, "", new(big.Int))
}

func TestNegativeIntoNatural(t *testing.T) {
	var a nat
	for _, err := range []error{a.UnmarshalText([]byte("-5")), a.UnmarshalJSON([]byte("-5e0")), a.GobDecode([]byte{3, 5}), a.Scan(int64(-5)), a.UnmarshalCBOR([]byte{0x24})} {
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

// The docs warn of this. Nothing in the library can prevent it.
func TestEmbeddingLosesTheOtherFields(t *testing.T) {
	type price struct {
		natural.Natural
		Currency string
	}
	assert.Equal(t, `"1"`, encoded(json.Marshal(price{one, "EUR"})))
	var stream bytes.Buffer
	var got price
	require.NoError(t, gob.NewEncoder(&stream).Encode(price{one, "EUR"}))
	require.NoError(t, gob.NewDecoder(&stream).Decode(&got))
	assert.True(t, got == price{Natural: one})
}

// encoded returns the bytes of an encoder that cannot fail.
func encoded(b []byte, err error) string {
	if err != nil {
		panic(err)
	}
	return string(b)
}

func init() {
	register(
		op("GobEncode, MarshalText", func(v in) nat {
			return text(encoded(v.x.GobEncode()) + encoded(v.b.GobEncode()) + encoded(v.y.MarshalText()))
		},
			func(v bigIn) *big.Int {
				return bigText(encoded(v.x.GobEncode()) + encoded(v.b.GobEncode()) + encoded(v.y.MarshalText()))
			}).upTo(5000),
		operation{
			name: "CBOR, BSON", maxBits: 5000,
			ours: func(v in) ints {
				got := make(ints, 2)
				return append(got, flag(got[0].UnmarshalCBOR([]byte(encoded(v.x.MarshalCBOR()))) == nil &&
					unmarshalBSON(&got[1], []byte(bsonValue(v.x.MarshalBSONValue()))) == nil))
			},
			oracle: func(v bigIn) bigs { return bigs{v.x, v.x, bigOne} },
		},
		operation{
			name: "decoders", maxBits: 5000,
			ours: func(v in) ints {
				got, x := make(ints, 5), v.x.Big()
				scaled := fmt.Sprintf("%d.0e%d", x, v.n%50)
				var err error
				got[4], err = natural.ReadInt(strings.NewReader(wrap(x.String(), 2+int(v.n%70), "\\\r\n")))
				return append(got, flag(err == nil && got[0].GobDecode([]byte(encoded(x.GobEncode()))) == nil &&
					got[1].UnmarshalText([]byte(x.String())) == nil && got[2].UnmarshalJSON([]byte(scaled)) == nil && got[3].Scan(scaled) == nil))
			},
			oracle: func(v bigIn) bigs {
				v.z.Mul(v.x, v.z.Exp(bigOf(10), bigOf(v.n%50), nil))
				return bigs{v.x, v.x, v.z, v.z, v.x, bigOne}
			},
		},
	)
}
