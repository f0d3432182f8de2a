package radix

import (
	"math"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestFormatWordAroundEveryPower(t *testing.T) {
	for base := 2; base <= MaxBase; base++ {
		values := []uint64{math.MaxUint64}
		for n := range Of(base).chunkDigits + 1 {
			power := Of(base).wordPower(n)
			values = append(values, power-1, power, power+1)
		}
		for _, v := range values {
			room := make([]byte, 64)
			require.Equal(t, new(big.Int).SetUint64(v).Text(base), string(room[Of(base).FormatWord(room, v):]), "base %d", base)
		}
	}
}

func TestDecimalWord(t *testing.T) {
	texts := []string{"", "99999999999999999999", strings.Repeat("9", 24), "1" + strings.Repeat("0", 23)}
	for delta := range int64(40) { // across 2^64, and the next multiple of ten
		texts = append(texts, new(big.Int).Add(new(big.Int).SetUint64(math.MaxUint64-20), big.NewInt(delta)).String())
	}
	const digits = "12345678909876543210"
	for n := range len(digits) {
		for _, c := range []string{"0", "9", "/", ":", "\xb0", "\xff"} {
			texts = append(texts, digits[:n]+c, digits[:n]+c+digits[n+1:])
		}
	}
	for _, s := range texts {
		want, err := strconv.ParseUint(s, 10, 64)
		got, ok := DecimalWord(s)
		require.Equal(t, err == nil, ok, "%q", s)
		if ok {
			require.Equal(t, want, got)
		}
	}
}
