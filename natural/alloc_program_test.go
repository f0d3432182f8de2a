//go:build !race

package natural_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func TestGrownAccumulatorNeverAllocates(t *testing.T) {
	for _, words := range []int{1, 2, 30, 300, 3000} {
		t.Run(fmt.Sprint(words, " words"), func(t *testing.T) {
			x, y := randomNatural(1, 2*words).Int().Neg(), randomNatural(2, words)
			a, other := new(acc), accumulatorOf(y.Int())
			operations := map[string]func(){
				"products": func() { a.SetInt(x); a.AddMul(y, y); a.SubMulAcc(other, a); a.SubMulWord(y, 7); a.AddMulAccWord(a, 7) },
				"shifts":   func() { a.SetInt(x); a.Lsh(1000); a.Neg(); a.Rsh(77) },
				"readings": func() { intSink = natural.IntFrom(a.Cmp(y) + a.CmpWord(1) + a.CmpAcc(other) + a.BitLen()) },
			}
			for _, c := range accumulations {
				operations[c.name] = func() {
					a.SetInt(x)
					c.natural(a, y)
					c.int(a, x)
					c.word(a, 12345)
					c.acc(a, other)
				}
			}
			assertAllocations(t, 0, operations)
		})
	}
}

func TestOneWordEncodingsNeverAllocate(t *testing.T) {
	x, buffer, digits, scaled, stored := natural.NewInt(-12345), make([]byte, 32), []byte("-12345"), []byte(`"-12.0e3"`), []byte{3, 1, 2}
	item := []byte{0x39, 1, 2}
	assertAllocations(t, 0, map[string]func(){
		"appenders":       func() { _, _ = x.AppendText(buffer[:0]); _, _ = x.AppendBinary(buffer[:0]) },
		"signed bytes":    func() { _ = x.FillSignedBytes(buffer); intSink = natural.IntFromSignedBytes(buffer) },
		"UnmarshalText":   func() { require.NoError(t, intSink.UnmarshalText(digits)) },
		"UnmarshalJSON":   func() { require.NoError(t, intSink.UnmarshalJSON(scaled)) },
		"UnmarshalBinary": func() { require.NoError(t, intSink.UnmarshalBinary(stored)) },
		"UnmarshalCBOR":   func() { require.NoError(t, intSink.UnmarshalCBOR(item)) },
		"floats":          func() { f, _ := x.Float64(); intSink, _ = natural.IntFromFloat64(f) },
	})
}
