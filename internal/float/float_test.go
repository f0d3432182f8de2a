package float

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	tw "example.com/bignum/internal/test/testwords"
)

func (x Value) exactly() *big.Float {
	f := new(big.Float).SetInt(tw.Big(x.Words))
	return f.SetMantExp(f, int(x.Shift))
}

func someValue(src tw.Source) Value {
	return Value{src.Trimmed(1 + src.IntN(1<<src.IntN(7))), src.Int64N(400) - 200}
}

// nudged returns x, or a number a little above or below it.
func nudged(src tw.Source, x Value) Value {
	shift := 1 + src.Int64N(300)
	words := tw.Big(x.Words)
	words.Lsh(words, uint(shift)).Add(words, big.NewInt(src.Int64N(3)-1))
	return Value{tw.FromBig(words), x.Shift - shift}
}

// precisionNear is often one at which x is exact, or halfway between two numbers.
func precisionNear(src tw.Source, x Value) int64 {
	length := x.Exponent() - x.LowestBit()
	return max([]int64{length - 1, length, length + src.Int64N(200), src.Int64N(length)}[src.IntN(4)], 1)
}

// requireStandIn rounds got in every mode, and wants what the operation gives in math/big.
func requireStandIn(t *testing.T, got Value, prec int64, operation func(z *big.Float)) {
	t.Helper()
	for mode := range big.ToPositiveInf + 1 {
		want := new(big.Float).SetPrec(uint(prec)).SetMode(mode)
		operation(want)
		rounded := got.exactly().SetMode(mode).SetPrec(uint(prec))
		require.True(t, rounded.Cmp(want) == 0 && rounded.Acc() == want.Acc(), "%d bits, %v", prec, mode)
	}
}

func TestStandInsRoundAsTheExactResults(t *testing.T) {
	src, j := tw.New(1), job.Start()
	defer j.Finish()
	for range tw.Rounds(10000) {
		mark := j.Mark()
		tw.Soil(j)
		x, y := someValue(src), someValue(src)
		product := x.Times(j, y)
		prec := precisionNear(src, product)
		requireStandIn(t, Mul(j, x, y, prec), prec, func(z *big.Float) { z.Mul(x.exactly(), y.exactly()) })
		require.Zero(t, product.Nearest(j, prec).exactly().Cmp(product.exactly().SetPrec(uint(prec))))

		dividend := nudged(src, product)
		prec = precisionNear(src, x)
		requireStandIn(t, Quo(j, dividend, y, prec), prec, func(z *big.Float) { z.Quo(dividend.exactly(), y.exactly()) })
		j.Release(mark)
	}
}

// With one more bit than the precision, the floor of a stand-in is that of the root, and is exact only if that is.
func TestARootLiesBetweenTheSameNeighboursAsItsStandIn(t *testing.T) {
	src, j := tw.New(2), job.Start()
	defer j.Finish()
	for range tw.Rounds(10000) {
		mark := j.Mark()
		root := someValue(src)
		x := nudged(src, root.Times(j, root)).Lsh(src.Int64N(4) / 3)
		prec := precisionNear(src, root)
		below, exact := Sqrt(j, x, prec).Resized(j, prec+1)
		above := Value{tw.FromBig(new(big.Int).Add(tw.Big(below.Words), big.NewInt(1))), below.Shift}
		order := below.Times(j, below).exactly().Cmp(x.exactly())
		require.True(t, order < 0 && !exact || order == 0 && exact)
		require.Positive(t, above.Times(j, above).exactly().Cmp(x.exactly()))
		j.Release(mark)
	}
}
