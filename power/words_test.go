package power

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/internal/window"
)

func TestWordsAgainstBitByBit(t *testing.T) {
	src := testwords.New(1)
	for range testwords.Rounds(200) {
		e, width := Words(src.Words(src.IntN(5))), 1+src.IntN(maxWindowWidth)
		plain := testwords.Big(e)
		require.Equal(t, plain.BitLen(), e.BitLen())
		var wantValue, wantLow int
		for i := range 64*len(e) + 70 {
			require.Equal(t, plain.Bit(i), e.Bit(i))
			if plain.Bit(i) == 1 {
				wantValue, wantLow = windowAt(plain, i, width)
			}
			value, low := window.Next(e, i+1, width)
			require.Equal(t, [2]int{wantValue, wantLow}, [2]int{value, low})
		}
	}
}

// wrapping adds modulo 2^64, so that a power is a product.
type wrapping struct{ runs *int }

func (wrapping) One() uint64            { return 0 }
func (wrapping) Mul(x, y uint64) uint64 { return x + y }
func (w wrapping) SquareRun(x uint64, n int) uint64 {
	*w.runs++
	return x << n
}

func TestWindowSquaresInRuns(t *testing.T) {
	var runs int
	got, count := Window(wrapping{&runs}, 3, Words{1<<40 | 1<<10, 1})
	require.Equal(t, uint64(3*(1<<40|1<<10)), got)
	require.Equal(t, Count{Squarings: 64, Multiplications: 2}, count)
	require.Equal(t, 3, runs)
}

// windowAt is the oracle for window.Next. It returns the longest odd number of at
// most width bits that starts at bit top of e, which must be 1, and the position of its lowest bit.
func windowAt(e Exponent, top, width int) (value, low int) {
	value = 1
	for low = top; low > max(top-width+1, 0); low-- {
		value = value<<1 | int(e.Bit(low-1))
	}
	for ; value&1 == 0; low++ {
		value >>= 1
	}
	return value, low
}
