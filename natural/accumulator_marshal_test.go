package natural_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log/slog"
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

// byValue returns what p points to as a codec receives it, which go vet would report.
func byValue[T any](p *T) any { return reflect.ValueOf(p).Elem().Interface() }

func TestAccumulatorPrintsAsAnInt(t *testing.T) {
	for _, x := range (ints{{}, natural.NewInt(255), pow2(70).Int().Neg()}) {
		a := accumulatorOf(x)
		for _, layout := range []string{"%b", "%o", "%O", "%d", "%x", "%#X", "%s", "%v", "%+v", "%#v", "%q", "%08.3d", "%-9x", "%f"} {
			assert.Equal(t, fmt.Sprintf(layout, x), fmt.Sprintf(layout, a), layout)
			assert.Equal(t, fmt.Sprintf(layout, x), fmt.Sprintf(layout, byValue(a)), layout)
		}
	}
	assert.Equal(t, "ff 0 <nil>", fmt.Sprintf("%x %x %x", accumulatorOf(natural.NewInt(255)), new(acc), (*acc)(nil)))

	var out bytes.Buffer
	slog.New(slog.NewJSONHandler(&out, nil)).Info("", "total", accumulatorOf(natural.NewInt(-5)))
	assert.Contains(t, out.String(), `"total":"-5"`)
}

func TestAccumulatorInAStructByValue(t *testing.T) {
	var ledger struct {
		Total, Unused acc
		Omitted       acc `json:",omitzero"`
	}
	ledger.Total.AddWord(255)
	ledger.Omitted.Reset()
	for name, c := range jsonCodecs {
		assert.Equal(t, `{"Total":"255","Unused":"0"}`, encoded(c.marshal(&ledger)), name)
		assert.Equal(t, `{"Total":"255","Unused":"0"}`, encoded(c.marshal(byValue(&ledger))), name)
	}
}

func TestACopyNeverShowsALaterAccumulatorInTheSamePlace(t *testing.T) {
	var a acc
	a.AddWord(100)
	copied := copyByValue(&a)
	a = acc{}
	a.AddWord(200)
	requirePanic(t, natural.ErrArgument, func() { _, _ = copied.MarshalJSON() })
}

func TestDecodedAccumulatorsMayMove(t *testing.T) {
	for name, c := range jsonCodecs {
		const data = `["1","-2","18446744073709551616","4","5","0"]`
		var list []acc // it grows, and so moves, while it is decoded
		require.NoError(t, c.unmarshal([]byte(data), &list), name)
		assert.Equal(t, data, encoded(c.marshal(list)), name)
		copied := copyByValue(&list[2])
		for i := range list {
			assert.Equal(t, i == 5, list[i].IsZero())
			list[i].AddAcc(&list[i])
		}
		copied.AddWord(1)
		assert.Equal(t, `["2","-4","36893488147419103232","8","10","0"]`, encoded(c.marshal(list)), name)
		assert.Equal(t, "18446744073709551617", copied.String(), name)
	}
}

func TestAFailedDecodingLeavesAnAccumulator(t *testing.T) {
	a := accumulatorOf(natural.NewInt(-47))
	assert.ErrorContains(t, json.Unmarshal([]byte("{}"), a), "never stored")
	assert.ErrorIs(t, a.Scan(1.5), natural.ErrSyntax)
	require.NoError(t, a.UnmarshalJSON([]byte("null")))
	assert.Equal(t, "-47", a.String())
	require.NoError(t, a.UnmarshalJSON([]byte("5")))
	assert.Equal(t, "5", a.String())
}
