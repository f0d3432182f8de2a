package bench

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/measure/paired"
	fast "example.com/bignum/natural/big"
)

// seriesOfE is series with natural/big, on one goroutine.
func seriesOfE(a, b int64) (p, q *fast.Int) {
	if b-a == 1 {
		return fast.NewInt(1), fast.NewInt(b)
	}
	p, q = seriesOfE(a, (a+b)/2)
	p2, q2 := seriesOfE((a+b)/2, b)
	return p.Add(p.Mul(p, q2), p2), q.Mul(q, q2)
}

// digitsOfE returns the same program with its last steps on Floats, and on Ints. If the series is
// left out, it has only those steps.
func digitsOfE(tb testing.TB, digits int, withSeries bool) []paired.Contender {
	const guardDigits = 10 // Text rounds, where Quo truncates
	terms, _ := eSeries(source{}, digits+guardDigits).y.Uint64()
	p, q := seriesOfE(0, int64(terms))
	fraction := func() (num, den *fast.Int) {
		if withSeries {
			p, q = seriesOfE(0, int64(terms))
		}
		return new(fast.Int).Add(p, q), q
	}
	var byFloats, byInts string
	floats := paired.Repeating("floats", 1, func() {
		num, den := fraction()
		e := new(fast.Float).SetPrec(uint(float64(digits+guardDigits) * math.Log2(10)))
		byFloats = e.Quo(new(fast.Float).SetInt(num), new(fast.Float).SetInt(den)).Text('f', digits+guardDigits)
	})
	ints := paired.Repeating("ints", 1, func() {
		num, den := fraction()
		e := new(fast.Int).Exp(fast.NewInt(10), fast.NewInt(int64(digits)), nil)
		byInts = e.Quo(e.Mul(e, num), den).String()
	})
	floats.Run(1)
	ints.Run(1)
	require.True(tb, strings.HasPrefix(byFloats, "2."+byInts[1:]))
	return []paired.Contender{floats, ints}
}

func BenchmarkDigitsOfE(b *testing.B) {
	for _, withSeries := range []bool{true, false} {
		b.Run(fmt.Sprint("series=", withSeries), func(b *testing.B) { paired.Compare(b, digitsOfE(b, 1_000_000, withSeries)...) })
	}
}

func TestDigitsOfEAgree(t *testing.T) { digitsOfE(t, 30_000, false) }
