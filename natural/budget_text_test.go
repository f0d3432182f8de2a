package natural_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
)

// A request body is safe with three limits: on its size, on each number, and on time.
func ExampleBudget_ParseJSON() {
	budget := natural.Budget{MaxBits: 256, Workers: 1}
	total := func(w http.ResponseWriter, r *http.Request) (natural.Natural, error) {
		ctx, cancel := context.WithTimeout(r.Context(), time.Minute)
		defer cancel()
		var request struct{ Amounts []json.RawMessage } // not []natural.Natural, which knows no Budget
		if err := json.NewDecoder(http.MaxBytesReader(w, r.Body, 64<<10)).Decode(&request); err != nil {
			return natural.Natural{}, err
		}
		var amounts []natural.Natural
		for _, raw := range request.Amounts {
			amount, err := budget.ParseJSON(ctx, raw)
			if err != nil {
				return natural.Natural{}, err
			}
			amounts = append(amounts, amount)
		}
		return budget.Sum(ctx, amounts...)
	}

	for _, body := range []string{
		`{"amounts": [1e30, "12", 5.0]}`,
		`{"amounts": [` + strings.Repeat("1e131071,", 7000) + `0]}`,
		`{"amounts": [` + strings.Repeat("1,", 1<<20) + `0]}`,
	} {
		fmt.Println(total(httptest.NewRecorder(), httptest.NewRequest(http.MethodPost, "/", strings.NewReader(body))))
	}
	// Output:
	// 1000000000000000000000000000017 <nil>
	// 0 natural: parsing "1e131071": number of more than 256 bits at offset 0
	// 0 http: request body too large
}

func TestBudgetDecodesJSONAsUnmarshalDoes(t *testing.T) {
	for _, data := range []string{
		`0`, `-0`, ` 12 `, `"12"`, `-7`, `"-0x10"`, `"1_000"`, `"\u0031"`, `1.50e2`, `0.001e3`, `1200e-2`, `1e131071`, `null`,
		``, `1.5`, `1e131072`, `true`, `[1]`, `"x"`, `"`,
	} {
		var want nat
		wantErr := want.UnmarshalJSON([]byte(data))
		got, err := budget{}.ParseJSON(t.Context(), []byte(data))
		assert.True(t, got == want, data)
		assert.Equal(t, wantErr, err, data)

		var wantInt natural.Int
		wantErr = wantInt.UnmarshalJSON([]byte(data))
		gotInt, err := budget{}.ParseIntJSON(t.Context(), []byte(data))
		assert.True(t, gotInt == wantInt, data)
		assert.Equal(t, wantErr, err, data)
	}
}

func TestDecodingLimitIsExact(t *testing.T) {
	for _, data := range []string{"1e60", "15e59", "1.7e60", "3e1", `"0xff_ff"`, "1000.00", "12000e-2", strings.Repeat("9", 200)} {
		var want nat
		require.NoError(t, want.UnmarshalJSON([]byte(data)))
		for _, decode := range []func(budget) (nat, error){
			func(b budget) (nat, error) { return b.ParseJSON(t.Context(), []byte(data)) },
			func(b budget) (nat, error) { return b.Read(t.Context(), strings.NewReader(want.String())) },
		} {
			got, err := decode(budget{MaxBits: want.BitLen()})
			assert.True(t, got == want && err == nil, data)
			_, err = decode(budget{MaxBits: want.BitLen() - 1})
			assert.ErrorIs(t, err, natural.ErrTooLarge, data)
		}
	}
}

func TestDecodingRefusesBeforeTheWork(t *testing.T) {
	b := budget{MaxBits: 256}
	for _, data := range [][]byte{
		[]byte("1e131071"), []byte(`"` + strings.Repeat("1_", 1<<20) + `1"`), []byte(strings.Repeat("7", 1<<20) + ".5"),
	} {
		_, _ = b.ParseJSON(t.Context(), data) // it may make a Job
		assert.Less(t, testwords.AllocatedBy(func() {
			_, err := b.ParseJSON(t.Context(), data)
			require.Error(t, err)
		}), uint64(1<<14))
	}
}

// endless gives one byte for ever, and calls a function at each read.
type endless struct {
	b    byte
	read func()
}

func (e endless) Read(p []byte) (int, error) {
	e.read()
	for i := range p {
		p[i] = e.b
	}
	return len(p), nil
}

func TestBudgetStopsAnEndlessStream(t *testing.T) {
	reads := 0
	_, err := budget{MaxBits: 1000}.Read(t.Context(), endless{'7', func() { reads++ }})
	var parseError *natural.ParseError
	require.ErrorAs(t, err, &parseError)
	assert.ErrorIs(t, err, natural.ErrTooLarge)
	assert.LessOrEqual(t, reads, 3)

	for _, b := range []byte("0 \n") { // these never make a number too long
		ctx, cancel := context.WithCancel(t.Context())
		_, err := budget{MaxBits: 1000}.ReadInt(ctx, endless{b, cancel})
		assert.Equal(t, context.Canceled, err)
	}
}

func TestBudgetReadReturnsErrors(t *testing.T) {
	broken := errors.New("broken")
	_, err := budget{}.Read(t.Context(), io.MultiReader(strings.NewReader("123"), iotest.ErrReader(broken)))
	assert.Equal(t, broken, err)
	_, err = budget{}.Read(t.Context(), strings.NewReader("-1"))
	assert.ErrorIs(t, err, natural.ErrNegative)
	_, err = budget{MaxBits: -1}.Read(t.Context(), strings.NewReader("1"))
	assert.ErrorIs(t, err, natural.ErrArgument)
}

// Zeros are dropped only from the front, wherever the pieces of a long stream end.
func TestReadKeepsZerosWithinALongNumber(t *testing.T) {
	x, err := natural.Read(strings.NewReader("0x" + strings.Repeat("0", 100_000) + "1" + strings.Repeat("0", 200_000) + "1"))
	require.NoError(t, err)
	assert.True(t, x == pow2(4*200_001).Inc())
}
