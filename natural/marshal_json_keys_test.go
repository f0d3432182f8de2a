//go:build go1.27 && goexperiment.jsonv2

package natural_test

import (
	"encoding/json"
	jsonv2 "encoding/json/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func init() {
	jsonCodecs["json/v2"] = jsonCodec{
		func(v any) ([]byte, error) { return jsonv2.Marshal(v) },
		func(data []byte, v any) error { return jsonv2.Unmarshal(data, v) },
	}
}

// Go 1.26's encoding/json gives a key to UnmarshalJSON, which cannot tell it from a value.
func TestKeysAreReadAsText(t *testing.T) {
	for name, c := range jsonCodecs {
		for _, key := range []string{"1e3", "5.0", " 5", "5\\n", "-0"} {
			checkKeyIsReadAsText[nat](t, name, c, key)
			checkKeyIsReadAsText[natural.Int](t, name, c, key)
			checkKeyIsReadAsText[natural.Bare](t, name, c, key)
			checkKeyIsReadAsText[natural.BareInt](t, name, c, key)
		}
	}
}

// wei has JSON methods of its own, which those that it inherits must not displace.
type wei struct{ natural.Bare }

func (w wei) MarshalJSON() ([]byte, error) { return json.Marshal([]nat{w.Natural}) }

func (w *wei) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, &[1]*nat{&w.Natural}) }

func TestAnEmbeddingTypeKeepsItsJSONMethods(t *testing.T) {
	want := map[string]wei{"fee": {natural.Bare{Natural: one}}}
	for name, c := range jsonCodecs {
		data := encoded(c.marshal(want))
		assert.Equal(t, `{"fee":["1"]}`, data, name)
		var got map[string]wei
		require.NoError(t, c.unmarshal([]byte(data), &got), name)
		assert.Equal(t, want, got, name)
	}
}

// optional embeds a pointer that may be nil, through which json/v2 calls our methods first.
type optional struct{ *natural.Bare }

func (o optional) MarshalJSON() ([]byte, error) { return json.Marshal(o.Bare) }

func (o *optional) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, &o.Bare) }

func TestAnEmbeddedNilPointerIsNotFollowed(t *testing.T) {
	for name, c := range jsonCodecs {
		var list []optional
		require.NoError(t, c.unmarshal([]byte("[null,5]"), &list), name)
		assert.Equal(t, "[null,5]", encoded(c.marshal(list)), name)
	}
}
