package fft

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/floatmode"
)

// A circle gives its n roots of unity as products of two precise ones.
type circle struct {
	n            int
	coarse, fine []precise
}

func newCircle(n int) circle {
	c, step := circle{n: n}, int(math.Sqrt(float64(n)))+1
	for k := range step {
		c.coarse, c.fine = append(c.coarse, preciseRoot(k*step, n)), append(c.fine, preciseRoot(k, n))
	}
	return c
}

// distance returns how far a twiddle lies from root k. The result is good to many more digits than the test needs.
func (c circle) distance(w number, k int) float64 {
	k %= c.n
	want := c.coarse[k/len(c.fine)].times(c.fine[k%len(c.fine)])
	off := func(got float64, want *big.Int) float64 {
		mantissa, exponent := math.Frexp(got)
		scaled := new(big.Int).Lsh(big.NewInt(int64(mantissa*0x1p53)), uint(preciseBits-53+exponent))
		f, _ := scaled.Sub(scaled, want).Float64()
		return math.Ldexp(f, -preciseBits)
	}
	return math.Hypot(off(w.Re, want.re), off(w.Im, want.im))
}

// worstTwiddle walks the tree of one length from its root, x^points − i.
func worstTwiddle(k *kernels, l length) (worst float64) {
	t, c := k.newTables(l), newCircle(4*l.points())
	note := func(twiddles []float64, radix, angle int) {
		for p := 1; p < radix; p++ {
			worst = max(worst, c.distance(powersIn(twiddles)(p), p*angle))
		}
	}
	var walk func(depth, node, angle int)
	walk = func(depth, node, angle int) {
		if depth == len(t.levels) {
			own := t.inTiles[node*k.tailTwiddles():]
			note(own, k.lanes, angle/k.lanes)
			note(own[k.tailTwiddles()/2:], k.lanes, angle/k.tile())
			return
		}
		radix := t.levels[depth].radix
		note(t.levels[depth].of(node, 1), radix, angle/radix)
		for j := range radix {
			walk(depth+1, node*radix+j, angle/radix+j*c.n/radix)
		}
	}
	walk(0, 0, c.n/4)
	for point := range k.tile() {
		at := plain(k.lanes).place(point)
		angle := point / k.lanes * (point % k.lanes) * (c.n / k.tile())
		worst = max(worst, c.distance(number{Re: t.perLane[at], Im: t.perLane[at+k.lanes]}, angle))
	}
	return worst
}

// The tables come from integer arithmetic, so checking every entry here proves them on every platform.
func TestEveryTwiddleIsWithinItsBound(t *testing.T) {
	worst := 0.0
	for _, k := range layouts {
		for l := range lengthFor(mostTestedPoints()) + 1 {
			worst = max(worst, worstTwiddle(k, l))
		}
	}
	t.Logf("the largest error is %.4f units", worst/unit)
	assert.Less(t, worst*(1+1e-9), twiddleError)
}

func TestScalesAreNearest(t *testing.T) {
	for l := range length(lengthCount) {
		assert.Equal(t, approximately(big.NewRat(1, int64(l.points()))), reciprocal(l.points()))
	}
}

func TestTablesIgnoreTheFloatingPointMode(t *testing.T) {
	all := func() (tables []*tables) {
		for l := range length(12) {
			tables = append(tables, layouts[0].newTables(l))
		}
		return tables
	}
	want := all()
	floatmode.Each(t, func(t *testing.T) {
		require.Equal(t, want, all())
		require.Equal(t, cutters, newCutters())
	})
}

func TestLengthForIsTheFirstThatFits(t *testing.T) {
	for l := range length(lengthCount) {
		assert.Equal(t, l, lengthFor(l.points()))
		assert.Equal(t, l+1, lengthFor(l.points()+1))
	}
	assert.Zero(t, lengthFor(1))
}

// docs/budgets.md states how much memory the tables of both transforms can take. Those of the other need half a MiB.
func TestAllTablesTogetherAreSmall(t *testing.T) {
	for _, k := range layouts {
		floats := 0
		for l := range length(lengthCount) {
			tables := k.newTables(l)
			floats += cap(tables.inTiles) + cap(tables.perLane)
			for _, level := range tables.levels {
				floats += cap(level.twiddles)
			}
		}
		assert.Less(t, 8*floats, 7<<20/2, k.name)
	}
}
