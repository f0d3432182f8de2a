package interop

import (
	"encoding/asn1"
	"math/big"
	"reflect"
	"testing"

	burntsushi "github.com/BurntSushi/toml"
	"github.com/fxamacker/cbor/v2"
	pelletier "github.com/pelletier/go-toml/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/vmihailenco/msgpack/v5"
	"go.mongodb.org/mongo-driver/v2/bson"
	"go.yaml.in/yaml/v3"
	kubernetes "sigs.k8s.io/yaml"

	"example.com/bignum/natural"
)

// These are the rows of the table of codecs in docs/formats.md.

type codec struct {
	marshal   func(any) ([]byte, error)
	unmarshal func([]byte, any) error
}

var codecs = map[string]codec{
	"YAML":            {yaml.Marshal, yaml.Unmarshal},
	"Kubernetes YAML": {kubernetes.Marshal, func(data []byte, v any) error { return kubernetes.Unmarshal(data, v) }},
	"BurntSushi TOML": {burntsushi.Marshal, burntsushi.Unmarshal},
	"pelletier TOML":  {pelletier.Marshal, pelletier.Unmarshal},
	"CBOR":            {cbor.Marshal, cbor.Unmarshal},
	"msgpack":         {msgpack.Marshal, msgpack.Unmarshal},
	"BSON":            {bson.Marshal, bson.Unmarshal},
}

// A field is the least that every codec takes as a document.
type field[T any] struct{ A T }

func (c codec) encode(t *testing.T, v any) []byte {
	data, err := c.marshal(v)
	require.NoError(t, err)
	return data
}

func decode[T any](c codec, data []byte) (T, error) {
	var f field[T]
	err := c.unmarshal(data, &f)
	return f.A, err
}

func requireRoundTrip[T any](t *testing.T, c codec, want T) {
	t.Helper()
	got, err := decode[T](c, c.encode(t, field[T]{want}))
	require.NoError(t, err)
	require.Equal(t, want, got)
}

func eachCodec(t *testing.T, test func(t *testing.T, name string, c codec)) {
	for name, c := range codecs {
		t.Run(name, func(t *testing.T) { test(t, name, c) })
	}
}

func TestEveryCodecKeepsEveryValue(t *testing.T) {
	eachCodec(t, func(t *testing.T, name string, c codec) {
		for _, x := range append(large, ten.Pow(1000).Dec()) {
			requireRoundTrip(t, c, x)
			requireRoundTrip(t, c, x.Abs())
			requireRoundTrip(t, c, &x)
			if name != "Kubernetes YAML" {
				requireRoundTrip(t, c, natural.BareInt{Int: x})
				requireRoundTrip(t, c, natural.Bare{Natural: x.Abs()})
			}
		}
		requireRoundTrip(t, c, large)
		requireRoundTrip(t, c, (*natural.Natural)(nil))
		if name != "BurntSushi TOML" { // whose keys must be strings
			requireRoundTrip(t, c, map[natural.Natural]natural.Int{thirty: one.Neg()})
		}
		_, err := decode[natural.Natural](c, c.encode(t, field[natural.Int]{one.Neg()}))
		assert.ErrorContains(t, err, "natural")
	})
}

func TestEveryCodecTreatsAnAccumulatorAsAnInt(t *testing.T) {
	eachCodec(t, func(t *testing.T, _ string, c codec) {
		var f field[natural.Accumulator]
		f.A.SetInt(thirty.Int().Neg())
		want := c.encode(t, field[natural.Int]{f.A.Int()})
		assert.Equal(t, want, c.encode(t, &f))
		assert.Equal(t, want, c.encode(t, reflect.ValueOf(&f).Elem().Interface()), "by value")

		list, err := decode[[]natural.Accumulator](c, c.encode(t, field[[]natural.Int]{large}))
		require.NoError(t, err)
		require.Len(t, list, len(large))
		for i := range list {
			list[i].AddWord(1)
			assert.Equal(t, large[i].Inc(), list[i].Int())
		}
	})
}

func TestEveryCodecWritesAResidueAsItsNaturalAndReadsNone(t *testing.T) {
	m, err := natural.NewModulus(thirty.Square().Inc())
	require.NoError(t, err)
	eachCodec(t, func(t *testing.T, _ string, c codec) {
		var f field[natural.Residue]
		f.A.Set(m.Residue(thirty))
		want := c.encode(t, field[natural.Natural]{thirty})
		assert.Equal(t, want, c.encode(t, &f))
		assert.Equal(t, want, c.encode(t, reflect.ValueOf(&f).Elem().Interface()), "by value")
		_, err := decode[*natural.Residue](c, want)
		assert.Error(t, err)
	})
}

// A codec that judged emptiness by the exported fields would drop every number.
func TestOmitEmptyKeepsWhatIsNotZero(t *testing.T) {
	type optional[T any] struct {
		A T `json:",omitempty" yaml:",omitempty" toml:",omitempty" msgpack:",omitempty" bson:",omitempty"`
	}
	eachCodec(t, func(t *testing.T, name string, c codec) {
		documents := []any{optional[natural.Natural]{thirty}, optional[natural.Int]{thirty.Int()}}
		total := new(optional[natural.Accumulator])
		total.A.Set(thirty)
		if name == "BurntSushi TOML" { // as at any struct that has unexported fields and no ==
			assert.Panics(t, func() { c.encode(t, total) })
		} else {
			documents = append(documents, total)
		}
		for _, document := range documents {
			got, err := decode[natural.Natural](c, c.encode(t, document))
			require.NoError(t, err)
			assert.Equal(t, thirty, got, "%T", document)
		}
	})
}

func TestTextCodecsWriteAString(t *testing.T) {
	for name, want := range map[string]string{
		"YAML": `a: "258"`, "Kubernetes YAML": `A: "258"`, "BurntSushi TOML": `A = "258"`, "pelletier TOML": `A = '258'`,
	} {
		assert.Equal(t, want+"\n", string(codecs[name].encode(t, field[natural.Natural]{natural.New(258)})))
	}
}

func TestBareNumbersInTextCodecs(t *testing.T) {
	const refused = ""
	for bare, want := range map[string][3]string{ // in YAML, Kubernetes YAML and TOML
		"9223372036854775807":    {"9223372036854775807", "9223372036854775807", "9223372036854775807"},
		"0xff":                   {"255", "255", "255"},
		thirtyDigits:             {thirtyDigits, refused, refused},
		"1.2345678901234568e+29": {refused, refused, refused},
		"18446744073709551617":   {"18446744073709551617", "18446744073709552000", refused}, // rounded, and nothing shows it
	} {
		for name, c := range map[string]struct{ lead, want string }{
			"YAML": {"a: ", want[0]}, "Kubernetes YAML": {"a: ", want[1]}, "BurntSushi TOML": {"A = ", want[2]}, "pelletier TOML": {"A = ", want[2]},
		} {
			got, err := decode[natural.Natural](codecs[name], []byte(c.lead+bare+"\n"))
			if c.want == refused {
				assert.Error(t, err, "%s: %s", name, bare)
			} else if assert.NoError(t, err, "%s: %s", name, bare) {
				assert.Equal(t, c.want, got.String(), name)
			}
		}
	}
	c := codecs["Kubernetes YAML"]
	_, err := decode[natural.Bare](c, c.encode(t, field[natural.Bare]{natural.Bare{Natural: thirty}}))
	assert.ErrorContains(t, err, "probably rounded")
}

// The docs warn of these, in which the library never calls a method of ours, or rounds first.
func TestLossesThatCannotBeDetected(t *testing.T) {
	for name, data := range map[string]string{"YAML": "a: {v: 5}", "pelletier TOML": "A = {v = 5}"} {
		got, err := decode[natural.Natural](codecs[name], []byte(data))
		require.NoError(t, err, name)
		assert.Zero(t, got, name)
	}
	data, err := kubernetes.YAMLToJSON([]byte(thirtyDigits + ": x"))
	require.NoError(t, err)
	assert.Equal(t, `{"1.2345679e+29":"x"}`, string(data))
}

// A stored is what the hexadecimal documents in these tests hold. They were written
// by the library at commit 492e137. Never change them.
type stored struct {
	A    natural.Natural
	X    natural.Int
	Zero natural.Natural
	Nil  *natural.Natural
}

var storedValue = stored{A: thirty, X: natural.NewInt(-129)}

func TestMsgpackKeepsItsBytes(t *testing.T) {
	c, data := codecs["msgpack"], unhex(t, "84a141c40e02018ee90ff6c373e0ee4e3f0ad2a158c4020381a45a65726fc40102a34e696cc0")
	assert.Equal(t, data, c.encode(t, storedValue))
	var got stored
	require.NoError(t, c.unmarshal(data, &got))
	assert.Equal(t, storedValue, got)

	_, err := decode[natural.Natural](c, c.encode(t, field[int]{258}))
	assert.Error(t, err, "an integer")
}

func TestASN1NeedsABigInt(t *testing.T) {
	c := codec{asn1.Marshal, func(data []byte, v any) error { _, err := asn1.Unmarshal(data, v); return err }}
	for _, x := range large {
		_, err := c.marshal(field[natural.Int]{x})
		assert.Error(t, err)
		data := c.encode(t, field[*big.Int]{x.Big()})
		_, err = decode[natural.Int](c, data)
		assert.Error(t, err)
		got, err := decode[*big.Int](c, data)
		require.NoError(t, err)
		assert.Equal(t, x, natural.IntFromBig(got))
	}
}
